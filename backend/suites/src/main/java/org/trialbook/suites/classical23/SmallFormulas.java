package org.trialbook.suites.classical23;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.trialbook.core.kernel.Elementwise;
import org.trialbook.core.problem.Batch;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Workspace;

/** The values of F15 to F18, which treat each of their few coordinates differently. */
final class SmallFormulas {
  static final Formula CAMEL = inThePlane(SmallFormulas::camel);
  static final Formula BRANIN = inThePlane(SmallFormulas::branin);
  static final Formula GOLDSTEIN_PRICE = inThePlane(SmallFormulas::goldsteinPrice);

  private static final double[] KOWALIK_A = {
    0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246
  };
  private static final double[] KOWALIK_INVERSE_B = {0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16};

  private SmallFormulas() {}

  /** The squared residuals of a rational fit. It has poles inside its range. */
  static void kowalik(Batch z, Workspace workspace, double[] results) {
    Arrays.fill(results, 0, z.count(), 0);
    for (int i = 0; i < KOWALIK_A.length; i++) {
      double b = 1 / KOWALIK_INVERSE_B[i];
      for (int n = 0; n < z.count(); n++) {
        double numerator = z.get(0, n) * (b * b + b * z.get(1, n));
        double denominator = b * b + b * z.get(2, n) + z.get(3, n);
        results[n] += square(KOWALIK_A[i] - numerator / denominator);
      }
    }
  }

  private static Formula inThePlane(DoubleBinaryOperator value) {
    return (z, workspace, results) -> {
      for (int n = 0; n < z.count(); n++) {
        results[n] = value.applyAsDouble(z.get(0, n), z.get(1, n));
      }
    };
  }

  private static double camel(double x, double y) {
    double xx = x * x;
    double yy = y * y;
    return xx * (4 - 2.1 * xx + xx * xx / 3) + x * y + 4 * yy * (yy - 1);
  }

  private static double branin(double x, double y) {
    double valley = y - 5.1 * x * x / (4 * Math.PI * Math.PI) + 5 * x / Math.PI - 6;
    return square(valley) + 10 * (1 - 1 / (8 * Math.PI)) * Elementwise.cos(x) + 10;
  }

  private static double goldsteinPrice(double x, double y) {
    double u = 19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y;
    double v = 18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y;
    return (1 + square(x + y + 1) * u) * (30 + square(2 * x - 3 * y) * v);
  }

  private static double square(double x) {
    return x * x;
  }
}
