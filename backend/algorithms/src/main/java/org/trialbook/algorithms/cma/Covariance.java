package org.trialbook.algorithms.cma;

import java.util.Arrays;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.SymmetricEigen;
import org.trialbook.core.kernel.PointAlgebra;
import org.trialbook.core.random.RandomStream;

/** The matrix C = B·diag(d²)·Bᵀ of CMA-ES, kept with its largest eigenvalue at 1. */
final class Covariance {
  static final double LARGEST_CONDITION = 1e14;

  private final double[][] C;
  private final double[][] addition;
  private final double[] d;
  private final double[] origin;
  private final SymmetricEigen eigen;
  private final PointAlgebra algebra;
  private double condition;

  Covariance(int dimension) {
    C = new double[dimension][dimension];
    addition = new double[dimension][dimension];
    d = new double[dimension];
    origin = new double[dimension];
    eigen = new SymmetricEigen(dimension);
    algebra = new PointAlgebra(dimension);
    reset();
  }

  /** C ← I. */
  void reset() {
    Points.setIdentity(C);
    eigen.reset();
    Arrays.fill(d, 1);
    condition = 1;
  }

  /** C ← decay·C + Σ weight·step·stepᵀ. Call {@link #decompose} next. */
  void learn(double decay, double[][] steps, double[] weights) {
    algebra.outerProducts(steps, steps.length, origin, weights, addition);
    for (int row = 0; row < C.length; row++) {
      Points.addScaled(addition[row], decay, C[row], C[row]);
    }
  }

  /**
   * Decomposes C, limits its condition, and divides it by its largest eigenvalue.
   *
   * @return that eigenvalue; NaN if C is of no use and must be reset
   */
  double decompose() {
    boolean solved = eigen.decompose(C);
    double[] values = eigen.values();
    double largest = values[0];
    double smallest = values[0];
    for (double value : values) {
      largest = Math.max(largest, value);
      smallest = Math.min(smallest, value);
    }
    if (!solved || largest < Double.MIN_NORMAL) {
      return Double.NaN;
    }
    condition = smallest > 0 ? largest / smallest : Double.POSITIVE_INFINITY;
    double lift = Math.max(0, 1 / LARGEST_CONDITION - smallest / largest);
    for (int k = 0; k < values.length; k++) {
      Points.scale(C[k], 1 / largest);
      C[k][k] += lift;
      d[k] = Math.sqrt(values[k] / largest + lift);
    }
    return largest;
  }

  /** Fills each step with scale·B·diag(d)·z, for a fresh standard normal z. */
  void sample(RandomStream random, double scale, double[][] steps) {
    for (double[] step : steps) {
      for (int k = 0; k < d.length; k++) {
        step[k] = scale * d[k] * random.normal();
      }
    }
    algebra.multiply(steps, steps.length, eigen.vectors(), steps);
  }

  /** sum ← sum + scale·B·diag(1/d)·Bᵀ·step. */
  void addWhitened(double scale, double[] step, double[] sum) {
    for (int k = 0; k < d.length; k++) {
      Points.addScaled(sum, scale * Points.dot(axis(k), step) / d[k], axis(k), sum);
    }
  }

  /** Eigenvector k. */
  double[] axis(int k) {
    return eigen.vectors()[k];
  }

  /** d_k. */
  double length(int k) {
    return d[k];
  }

  /** √C_jj. */
  double deviation(int j) {
    return Math.sqrt(C[j][j]);
  }

  /** The ratio of the extreme eigenvalues, before it was limited. */
  double condition() {
    return condition;
  }
}
