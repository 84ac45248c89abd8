package org.trialbook.service.intake.bundle;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunStatus;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.RunResult;
import org.trialbook.store.run.RunSetup;

/**
 * What a run is and what came of it, in any lab. This is a stored format.
 *
 * @param fingerprint the run's in the lab that made it
 * @param configuration its fingerprint
 */
record RunFacts(
    String fingerprint,
    String origin,
    String status,
    String configuration,
    String suite,
    String suiteVersion,
    String function,
    int instance,
    int dimension,
    long budget,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double target,
    int repetition,
    @JsonSetter(nulls = Nulls.SET) @Nullable Long seed,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double result,
    boolean isError,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double optimum,
    long evaluations,
    long generations,
    String traceSha256) {

  static RunFacts of(RunInfo run, String fingerprint) {
    ProblemKey problem = run.problem();
    return new RunFacts(
        fingerprint,
        run.origin().toString(),
        run.status().toString(),
        run.configuration().fingerprint(),
        problem.suite(),
        run.suiteVersion(),
        problem.function(),
        problem.instance(),
        problem.dimension(),
        run.budget(),
        run.target(),
        run.repetition(),
        run.seed(),
        run.result(),
        run.isError(),
        run.optimum(),
        run.evaluations(),
        run.generations(),
        run.traceSha256());
  }

  boolean finished() {
    return RunStatus.parse(status) == RunStatus.FINISHED;
  }

  ProblemKey problem() {
    return new ProblemKey(suite, function, instance, dimension);
  }

  RunSetup toSetup(Configuration itsConfiguration) {
    return new RunSetup(
        itsConfiguration, problem(), suiteVersion, budget, target, repetition, seed);
  }

  RunResult toResult(String failure) {
    return new RunResult(
        RunStatus.parse(status),
        failure,
        result,
        isError,
        optimum,
        evaluations,
        generations,
        traceSha256);
  }
}
