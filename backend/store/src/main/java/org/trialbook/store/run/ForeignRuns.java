package org.trialbook.store.run;

import org.trialbook.core.run.RunStatus;

/** What holds for every run from elsewhere, be it from another tool's file or from a bundle. */
public final class ForeignRuns {
  private ForeignRuns() {}

  /** A run that was still to be finished there will never be finished here, so it is lost. */
  public static RunStatus statusHere(RunStatus there) {
    return there == RunStatus.FINISHED || there == RunStatus.FAILED ? there : RunStatus.LOST;
  }
}
