package org.trialbook.analysis.stats;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/**
 * A sample's size, mean and standard deviation.
 *
 * @param deviation with n - 1 in the denominator; NaN for one value, or if any is not finite
 */
public record Moments(int size, double mean, double deviation) {
  /**
   * Values are rescaled by a power of two first, so 1e-300 and subnormals keep their digits. Short
   * decimals are averaged as written, so that equal means tie.
   */
  public static Moments of(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    if (!Double.isFinite(largest)) {
      return new Moments(values.length, Mean.of(values).getAsDouble(), Double.NaN);
    }
    int exponent = Math.getExponent(largest);
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, index -> Math.scalb(values[index], -exponent));
    double deviation = Math.scalb(StandardDeviation.of(scaled).getAsDouble(), exponent);
    double mean =
        ShortDecimals.mean(values)
            .orElseGet(() -> Math.scalb(Mean.of(scaled).getAsDouble(), exponent));
    return new Moments(values.length, mean, values.length < 2 ? Double.NaN : deviation);
  }

  /** The root of the summed squares about the mean. */
  double rootSquares() {
    return size == 1 ? 0 : Math.sqrt(size - 1.0) * deviation;
  }
}
