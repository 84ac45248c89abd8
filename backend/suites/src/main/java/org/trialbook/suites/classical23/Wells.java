package org.trialbook.suites.classical23;

import java.util.Arrays;
import org.trialbook.core.kernel.Elementwise;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Workspace;

/** The values of F14 and F19 to F23, each of which is a plain with wells at given points. */
final class Wells {
  static final Formula HARTMANN_3 =
      hartmann(
          new double[][] {{3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}},
          new double[][] {
            {0.3689, 0.117, 0.2673},
            {0.4699, 0.4387, 0.747},
            {0.1091, 0.8732, 0.5547},
            {0.03815, 0.5743, 0.8828}
          });

  /** The classical set has 0.1415 in the third centre, where other sources have 0.1451. */
  static final Formula HARTMANN_6 =
      hartmann(
          new double[][] {
            {10, 3, 17, 3.5, 1.7, 8},
            {0.05, 10, 17, 0.1, 8, 14},
            {3, 3.5, 1.7, 10, 17, 8},
            {17, 8, 0.05, 10, 0.1, 14}
          },
          new double[][] {
            {0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
            {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
            {0.2348, 0.1415, 0.3522, 0.2883, 0.3047, 0.665},
            {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}
          });

  private static final double[] HARTMANN_C = {1, 1.2, 3, 3.2};

  private static final double[][] SHEKEL_A = {
    {4, 4, 4, 4}, {1, 1, 1, 1}, {8, 8, 8, 8}, {6, 6, 6, 6}, {3, 7, 3, 7},
    {2, 9, 2, 9}, {5, 5, 3, 3}, {8, 1, 8, 1}, {6, 2, 6, 2}, {7, 3.6, 7, 3.6}
  };
  private static final double[] SHEKEL_C = {0.1, 0.2, 0.2, 0.4, 0.4, 0.6, 0.3, 0.7, 0.5, 0.5};

  private static final double[] FOXHOLE_GRID = {-32, -16, 0, 16, 32};

  private Wells() {}

  /** 1 / (1/500 + Σ 1 / (j + Σ (z - hole_j)⁶)), over a grid of 25 holes. */
  static void foxholes(Batch z, Workspace workspace, double[] results) {
    Arrays.fill(results, 0, z.count(), 0);
    int j = 0;
    for (double q : FOXHOLE_GRID) {
      for (double p : FOXHOLE_GRID) {
        j++;
        for (int n = 0; n < z.count(); n++) {
          results[n] += 1 / (j + sixthPower(z.get(0, n) - p) + sixthPower(z.get(1, n) - q));
        }
      }
    }
    for (int n = 0; n < z.count(); n++) {
      results[n] = 1 / (1.0 / 500 + results[n]);
    }
  }

  private static double sixthPower(double x) {
    double square = x * x;
    return square * square * square;
  }

  /** -Σ c_i exp(-Σ a_ij (z_j - p_ij)²). */
  private static Formula hartmann(double[][] a, double[][] p) {
    return (z, workspace, results) -> {
      Batch offsets = workspace.spare(z);
      double[] terms = workspace.perPoint(z);
      Arrays.fill(results, 0, z.count(), 0);
      for (int i = 0; i < p.length; i++) {
        Rows.shift(z, p[i], 1, offsets);
        Rows.weightedSumOfSquares(offsets, a[i], terms);
        for (int n = 0; n < z.stride(); n++) {
          terms[n] = -terms[n];
        }
        Elementwise.exp(terms, terms, z.stride());
        for (int n = 0; n < z.count(); n++) {
          results[n] -= HARTMANN_C[i] * terms[n];
        }
      }
    };
  }

  /** -Σ 1 / (c_i + |z - a_i|²), over the first so many wells. */
  static Formula shekel(int wells) {
    return (z, workspace, results) -> {
      Batch offsets = workspace.spare(z);
      double[] squares = workspace.perPoint(z);
      Arrays.fill(results, 0, z.count(), 0);
      for (int i = 0; i < wells; i++) {
        Rows.shift(z, SHEKEL_A[i], 1, offsets);
        Rows.sumOfSquares(offsets, squares);
        for (int n = 0; n < z.count(); n++) {
          results[n] -= 1 / (SHEKEL_C[i] + squares[n]);
        }
      }
    };
  }
}
