package org.trialbook.api.catalog;

import org.trialbook.core.Names;

/**
 * One value for each point.
 *
 * @param warning empty unless noise was left out
 */
public record Values(double[] values, NoiseUse noise, String warning) {

  /** What became of the function's noise. */
  public enum NoiseUse {
    /** The function has none. */
    NONE,
    INCLUDED,
    LEFT_OUT;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** The values of a function that is noisy or not, for a request with or without a seed. */
  public static Values of(double[] values, boolean noisy, boolean seeded) {
    if (!noisy || seeded) {
      return new Values(values, noisy ? NoiseUse.INCLUDED : NoiseUse.NONE, "");
    }
    return new Values(
        values,
        NoiseUse.LEFT_OUT,
        "This function is noisy, but these values have no noise. Send a new 'noiseSeed' with each request to meet the same problem as Trialbook's own runs.");
  }
}
