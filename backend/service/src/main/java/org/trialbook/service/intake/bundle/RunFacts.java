package org.trialbook.service.intake.bundle;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Sha256;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunStatus;
import org.trialbook.store.run.ForeignRuns;
import org.trialbook.store.run.RunInfo;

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

  RunStatus statusOfCopy() {
    return ForeignRuns.statusHere(RunStatus.parse(status));
  }

  ProblemKey problem() {
    return new ProblemKey(suite, function, instance, dimension);
  }

  /**
   * The fingerprint of a copy in another lab. No spec leads to it, so the copy never stands in for
   * a run computed there. It is equal exactly for equal facts, so no copy is stored twice.
   */
  String fingerprintOfCopy() {
    Sha256 hash =
        new Sha256().add("bundled").add(fingerprint).add(origin).add(statusOfCopy().toString());
    hash.add(configuration).add(suite).add(suiteVersion).add(function).add(instance).add(dimension);
    hash.add(budget).add(bits(target)).add(repetition).add(String.valueOf(seed));
    hash.add(bits(result)).add(String.valueOf(isError)).add(bits(optimum));
    return hash.add(evaluations).add(generations).add(traceSha256).hex();
  }

  private static double[] bits(@Nullable Double number) {
    return number == null ? new double[0] : new double[] {number};
  }
}
