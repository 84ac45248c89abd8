package org.trialbook.api.catalog;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Names;

/**
 * One value for each point.
 *
 * @param noise absent for a function that has none
 * @param warning absent unless noise was left out
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Values(double[] values, @Nullable NoiseUse noise, @Nullable String warning) {

  /** What became of the function's noise. */
  public enum NoiseUse {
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
      return new Values(values, noisy ? NoiseUse.INCLUDED : null, null);
    }
    return new Values(
        values,
        NoiseUse.LEFT_OUT,
        "This function is noisy, but these values have no noise. Send a new 'noiseSeed' with each request to meet the same problem as Trialbook's own runs.");
  }
}
