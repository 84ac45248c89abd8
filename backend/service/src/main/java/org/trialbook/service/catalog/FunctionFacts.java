package org.trialbook.service.catalog;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;

/**
 * A function's range and optimum in words. Both are of its first instance, or of the one that the
 * function stands for.
 *
 * @param range empty if the suite cannot be opened here, as is {@code optimum}
 */
public record FunctionFacts(SuiteFunction function, int dimension, String range, String optimum) {
  /** At this dimension, or else at the function's least. */
  public static FunctionFacts of(Suite suite, SuiteFunction function, int wantedDimension) {
    Dimensions allowed = function.dimensions();
    int dimension = allowed.allows(wantedDimension) ? wantedDimension : allowed.least();
    if (!suite.reproducible() || suite.unavailable().isPresent()) {
      return new FunctionFacts(function, dimension, "", "");
    }
    int instance = suite.poolsInstances() ? 1 : suite.lastInstance();
    try (Problem problem =
        suite.create(suite.problem(function.id(), instance, dimension), Noise.OFF)) {
      OptionalDouble optimum = problem.optimum();
      return new FunctionFacts(
          function,
          dimension,
          describe(problem.box()),
          optimum.isPresent() ? number(optimum.getAsDouble()) : "not known");
    }
  }

  private static String describe(Box box) {
    DoubleSummaryStatistics lower = Arrays.stream(box.lower()).summaryStatistics();
    DoubleSummaryStatistics upper = Arrays.stream(box.upper()).summaryStatistics();
    String interval = "[" + number(lower.getMin()) + ", " + number(upper.getMax()) + "]";
    boolean isCube = lower.getMin() == lower.getMax() && upper.getMin() == upper.getMax();
    String range = isCube ? interval : "by coordinate, within " + interval;
    return box.bounded() ? range : "unbounded; starts in " + range;
  }

  private static String number(double value) {
    double rounded = new BigDecimal(value).round(MathContext.DECIMAL32).doubleValue();
    return Decimals.exact(rounded).replace('-', '−');
  }
}
