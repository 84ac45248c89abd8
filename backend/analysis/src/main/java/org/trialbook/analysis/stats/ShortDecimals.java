package org.trialbook.analysis.stats;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Arithmetic on numbers that were written with a few decimals. A double holds 0.1 only roughly, so
 * binary sums of such numbers can differ where the written numbers agree.
 */
public final class ShortDecimals {
  /** Any decimal of this many digits can be read back from its double. */
  private static final int MOST_DIGITS = 15;

  /** So few digits that a computed value hardly ever has them by chance. */
  private static final int MOST_DIGITS_OF_A_VALUE = 10;

  /** How far round-off may take a result below an optimum of size 1 or less. */
  private static final double ROUND_OFF = 1e-8;

  private ShortDecimals() {}

  /** The mean of the values as they were written; empty unless all are short decimals. */
  public static OptionalDouble mean(double... values) {
    BigDecimal sum = BigDecimal.ZERO;
    for (double value : values) {
      Optional<BigDecimal> written = written(value, MOST_DIGITS);
      if (written.isEmpty()) {
        return OptionalDouble.empty();
      }
      sum = sum.add(written.get());
    }
    return values.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            sum.divide(BigDecimal.valueOf(values.length), MathContext.DECIMAL128).doubleValue());
  }

  /**
   * The error without the round-off of subtracting the optimum from a written value: 0.1 in place
   * of -449.9 + 450 = 0.10000000000002274. Any other error stays as it is.
   */
  public static double cleanError(double error, double optimum) {
    double value = optimum + error;
    if (value - optimum != error) {
      return error;
    }
    return written(value, MOST_DIGITS_OF_A_VALUE)
        .flatMap(minuend -> written(optimum, MOST_DIGITS).map(minuend::subtract))
        .map(BigDecimal::doubleValue)
        .orElse(error);
  }

  /**
   * Whether an error is more negative than round-off explains. That includes the rounding of a
   * written value: -12569.5 does not lie below the optimum -12569.4866.
   *
   * @param optimum 0 if it is not known
   */
  public static boolean isBelowOptimum(double error, double optimum) {
    if (error < -ROUND_OFF * Math.max(1, Math.abs(optimum))) {
      return -error
          > written(optimum + error, MOST_DIGITS_OF_A_VALUE)
              .map(ShortDecimals::halfOfLastDigit)
              .orElse(0.0);
    }
    return false;
  }

  private static double halfOfLastDigit(BigDecimal number) {
    return BigDecimal.valueOf(5, Math.max(0, number.scale()) + 1).doubleValue();
  }

  private static Optional<BigDecimal> written(double value, int mostDigits) {
    if (!Double.isFinite(value)) {
      return Optional.empty();
    }
    // Jackson's writer gives the shortest digits on every JDK, and fast.
    BigDecimal shortest = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    return shortest.precision() <= mostDigits ? Optional.of(shortest) : Optional.empty();
  }
}
