package org.trialbook.suites.cec;

import java.util.Arrays;
import org.trialbook.core.kernel.LinearMap;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Terms;
import org.trialbook.suites.common.Workspace;

/** The three formulas of CEC2019's 100-digit challenge that no other year has. */
final class DigitFormulas {
  private static final int SAMPLES_PER_UNIT = 144;
  private static final double EDGE = 1.2;

  /** The Chebyshev polynomial T_8 at the edge. */
  private static final double LEAST_AT_EDGE = 72.66066688;

  private static final int HILBERT_ORDER = 4;

  private static final double LEAST_ENERGY = -12.7120622568;
  private static final double CLOSEST = 1e-10;
  private static final double COLLISION = 1e20;

  private DigitFormulas() {}

  /**
   * How far the polynomial with these coefficients leaves [-1, 1] on [-1, 1], and whether it is too
   * low at 1.2. The organisers' program then adds its square, not that of the shortfall.
   */
  static void chebyshev(Batch z, Workspace workspace, double[] results) {
    double[] heights = workspace.perPoint(z);
    Arrays.fill(results, 0, z.count(), 0);
    for (int k = -SAMPLES_PER_UNIT; k <= SAMPLES_PER_UNIT; k++) {
      polynomial(z, (double) k / SAMPLES_PER_UNIT, heights);
      for (int n = 0; n < z.count(); n++) {
        double excess = Math.max(0, Math.abs(heights[n]) - 1);
        results[n] += excess * excess;
      }
    }
    polynomial(z, EDGE, heights);
    for (int n = 0; n < z.count(); n++) {
      results[n] += heights[n] < LEAST_AT_EDGE ? 2 * heights[n] * heights[n] : 0;
    }
  }

  /** Horner's rule, with the highest coefficient first. */
  private static void polynomial(Batch coefficients, double y, double[] heights) {
    Arrays.fill(heights, 0, coefficients.count(), 0);
    for (int j = 0; j < coefficients.dimension(); j++) {
      for (int n = 0; n < coefficients.count(); n++) {
        heights[n] = y * heights[n] + coefficients.get(j, n);
      }
    }
  }

  /** Σ |H Z - I|, where H is Hilbert's matrix and the point fills Z row by row. */
  static Formula inverseHilbert() {
    int size = HILBERT_ORDER * HILBERT_ORDER;
    double[][] timesHilbert = new double[size][size];
    double[] identity = new double[size];
    for (int entry = 0; entry < size; entry++) {
      int row = entry / HILBERT_ORDER;
      int column = entry % HILBERT_ORDER;
      identity[entry] = row == column ? 1 : 0;
      for (int k = 0; k < HILBERT_ORDER; k++) {
        timesHilbert[entry][k * HILBERT_ORDER + column] = 1.0 / (row + k + 1);
      }
    }
    LinearMap product = LinearMap.timesColumn(timesHilbert);
    return (z, workspace, results) -> {
      Batch residuals = workspace.spare(z);
      product.apply(z, residuals);
      Rows.shift(residuals, identity, 1, residuals);
      Terms.magnitudes(residuals);
      Rows.sum(residuals, results);
    };
  }

  /** The energy of atoms with three coordinates each, above the least that six can have. */
  static void lennardJones(Batch z, Workspace workspace, double[] results) {
    Arrays.fill(results, 0, z.count(), 0);
    for (int first = 0; first < z.dimension(); first += 3) {
      for (int second = first + 3; second < z.dimension(); second += 3) {
        addPair(z, first, second, results);
      }
    }
    for (int n = 0; n < z.count(); n++) {
      // The organisers' constant is rounded, which puts the optimum 9e-12 below it.
      results[n] = Math.max(0, results[n] - LEAST_ENERGY);
    }
  }

  private static void addPair(Batch z, int first, int second, double[] energies) {
    for (int n = 0; n < z.count(); n++) {
      double dx = z.get(first, n) - z.get(second, n);
      double dy = z.get(first + 1, n) - z.get(second + 1, n);
      double dz = z.get(first + 2, n) - z.get(second + 2, n);
      double square = dx * dx + dy * dy + dz * dz;
      double sixthPower = square * square * square;
      energies[n] += sixthPower <= CLOSEST ? COLLISION : (1 / sixthPower - 2) / sixthPower;
    }
  }
}
