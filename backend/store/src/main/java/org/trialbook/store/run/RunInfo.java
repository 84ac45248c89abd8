package org.trialbook.store.run;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunStatus;

/**
 * A stored run, without its trace.
 *
 * @param result the error if {@code isError}, else the objective value; null until it is finished
 * @param failure why it failed; else empty
 */
public record RunInfo(
    long id,
    String fingerprint,
    Origin origin,
    RunStatus status,
    Configuration configuration,
    ProblemKey problem,
    String suiteVersion,
    long budget,
    @Nullable Double target,
    int repetition,
    @Nullable Long seed,
    @Nullable Double result,
    boolean isError,
    @Nullable Double optimum,
    long evaluations,
    long generations,
    List<String> series,
    String traceSha256,
    String failure,
    Provenance provenance,
    RunConditions conditions) {

  /**
   * Who asked for a run, and what computed it. Text that is not known is empty.
   *
   * @param copyOf for a run that came in a bundle, its fingerprint in the lab that made it
   */
  public record Provenance(
      String createdBy,
      Instant createdAt,
      @Nullable Instant finishedAt,
      String release,
      String jvm,
      String host,
      String worker,
      @Nullable Double cpuSeconds,
      @Nullable String copyOf) {}

  /** What a run that we compute is a function of. */
  public RunDefinition toDefinition() {
    return toSetup().toDefinition();
  }

  public RunSetup toSetup() {
    return new RunSetup(configuration, problem, suiteVersion, budget, target, repetition, seed);
  }

  public RunResult toResult() {
    return new RunResult(
        status, failure, result, isError, optimum, evaluations, generations, traceSha256);
  }
}
