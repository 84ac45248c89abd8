package org.trialbook.api;

import org.trialbook.core.BadInputException;

/** The most that a spec may ask for. Each is a setting under {@code trialbook.limits}. */
public record Limits(int specBytes, int runs, int dimension, long budget, int nesting) {
  public static final Limits DEFAULT = new Limits(1_000_000, 1_000_000, 1_000, 1_000_000_000L, 100);

  /** Bad input if a problem of this dimension is over the limit. */
  public void checkDimension(int wanted) {
    if (wanted > dimension) {
      throw new BadInputException(
          "Dimension %s is over the limit of %s (trialbook.limits.dimension)."
              .formatted(wanted, dimension));
    }
  }

  /** Bad input if an upload of this size is over the limit. */
  public static void checkUpload(long bytes, long limit) {
    if (bytes > limit) {
      throw new BadInputException(
          "The upload is over the limit of " + limit + " bytes (trialbook.limits.upload-bytes).");
    }
  }
}
