package org.trialbook.analysis.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The result of a subtraction, and how far round-off may have moved it. In binary, 1.2 - 1.1 is not
 * 0.9 - 0.8, but the two lie within their round-off of each other.
 *
 * @param value always finite, so that it can be ranked and added
 */
record Difference(double value, double roundOff) {
  private static final double LARGEST = Double.MAX_VALUE / 4;

  /** Enough for operands that were read from decimals, rescaled and averaged. */
  private static final double ROUND_OFF_OF_OPERANDS = 4 * Math.ulp(1.0);

  /** Keeps a tiny difference of large operands from tying with ones of quite another size. */
  private static final double LARGEST_SHARE = 1e-3;

  /** x - y, where NaN counts as positive infinity and equal infinities do not differ. */
  static Difference of(double x, double y) {
    double first = Double.isNaN(x) ? Double.POSITIVE_INFINITY : x;
    double second = Double.isNaN(y) ? Double.POSITIVE_INFINITY : y;
    double value = first == second ? 0 : Math.max(-LARGEST, Math.min(LARGEST, first - second));
    double operand = Math.max(Math.abs(first), Math.abs(second));
    double roundOff = Math.min(ROUND_OFF_OF_OPERANDS * operand, LARGEST_SHARE * Math.abs(value));
    return new Difference(value, Double.isFinite(operand) ? roundOff : 0);
  }

  static List<Difference> of(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values cannot pair with " + y.length);
    }
    return IntStream.range(0, x.length).mapToObj(index -> of(x[index], y[index])).toList();
  }

  /** The largest value minus the least. */
  static Difference range(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return of(sorted[sorted.length - 1], sorted[0]);
  }

  Difference size() {
    return new Difference(Math.abs(value), roundOff);
  }
}
