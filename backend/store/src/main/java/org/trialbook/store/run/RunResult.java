package org.trialbook.store.run;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.RunStatus;

/**
 * Where a run stands, and what has come of it.
 *
 * @param failure why it failed or was lost; else empty
 * @param value the error if {@code isError}, else the objective value; null if there is none
 * @param traceSha256 empty until it is finished
 */
public record RunResult(
    RunStatus status,
    String failure,
    @Nullable Double value,
    boolean isError,
    @Nullable Double optimum,
    long evaluations,
    long generations,
    String traceSha256) {
  static final RunResult QUEUED = new RunResult(RunStatus.QUEUED, "", null, true, null, 0, 0, "");

  /** A run that was still to be finished elsewhere will never be finished here, so it is lost. */
  RunStatus statusOfImport() {
    return status == RunStatus.FINISHED || status == RunStatus.FAILED ? status : RunStatus.LOST;
  }
}
