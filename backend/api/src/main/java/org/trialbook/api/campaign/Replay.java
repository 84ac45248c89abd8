package org.trialbook.api.campaign;

import org.trialbook.core.Names;

/**
 * The outcome of computing a stored run again.
 *
 * @param replayedSha256 empty if it was not computed
 */
public record Replay(
    long runId, Outcome outcome, String message, String storedSha256, String replayedSha256) {

  /** Only {@link #DIFFERENT} is a mismatch. */
  public enum Outcome {
    IDENTICAL,
    DIFFERENT,
    /** Another version of the algorithm or the suite made it. */
    OTHER_VERSION,
    /** It is not finished, or we did not compute it. */
    NOT_REPLAYABLE;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }
}
