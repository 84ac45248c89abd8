package org.trialbook.api.campaign;

/**
 * How many runs are in each state.
 *
 * @param failed lost runs too
 */
public record RunCounts(
    long total, long queued, long running, long finished, long failed, long cancelled) {
  public static final RunCounts NONE = new RunCounts(0, 0, 0, 0, 0, 0);

  /** Those that are queued or running. */
  public long pending() {
    return queued + running;
  }

  /** These runs, and as many finished ones as make up this number. */
  public RunCounts withRestFinished(long all) {
    return new RunCounts(all, queued, running, finished + all - total, failed, cancelled);
  }

  public RunCounts plus(RunCounts other) {
    return new RunCounts(
        total + other.total,
        queued + other.queued,
        running + other.running,
        finished + other.finished,
        failed + other.failed,
        cancelled + other.cancelled);
  }
}
