package org.trialbook.suites.bbob;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trialbook.core.kernel.LinearMap;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Oscillation;
import org.trialbook.suites.common.Workspace;

/** One of Gallagher's functions of a rotated point: the upper envelope of Gaussian peaks. */
record Peaks(Peak[] all) implements Formula {
  private static final double HIGHEST = 10;
  private static final double LARGEST_CONDITION = 1000;
  private static final long SEEDS_PER_PEAK = 1000;

  /**
   * How many peaks there are.
   *
   * @param halfWidth of the cube that holds them
   * @param firstCondition the condition number of the highest
   */
  record Layout(int count, double halfWidth, double firstCondition) {
    static final Layout MANY = new Layout(101, 5, Math.sqrt(1000));
    static final Layout FEW = new Layout(21, 4.9, 1000);
  }

  /**
   * One Gaussian peak.
   *
   * @param centre already rotated
   * @param logHeight the logarithm of its share of the highest peak's height
   */
  record Peak(double[] centre, double[] axisWeights, double logHeight) {}

  static Peaks generate(Layout layout, int dimension, long seed, LinearMap rotation) {
    double[][] centres = centres(layout, dimension, seed, rotation);
    int[] ranks = Generator.permutation(layout.count() - 1, seed);
    List<Peak> peaks = new ArrayList<>();
    peaks.add(new Peak(centres[0], axisWeights(layout.firstCondition(), dimension, seed), 0));
    double steps = layout.count() - 2;
    for (int k = 1; k < layout.count(); k++) {
      double condition = StrictMath.pow(LARGEST_CONDITION, ranks[k - 1] / steps);
      double[] weights = axisWeights(condition, dimension, seed + SEEDS_PER_PEAK * k);
      double height = 1.1 + 8 * (k - 1) / steps;
      peaks.add(new Peak(centres[k], weights, StrictMath.log(height / HIGHEST)));
    }
    return new Peaks(peaks.toArray(Peak[]::new));
  }

  /** The peaks are compared by their logarithms, so a point costs one exponential. */
  @Override
  public void evaluate(Batch z, Workspace workspace, double[] results) {
    Batch offsets = workspace.spare(z);
    double[] squares = workspace.perPoint(z);
    double decay = -0.5 / z.dimension();
    int count = z.count();
    Arrays.fill(results, 0, count, Double.NEGATIVE_INFINITY);
    for (Peak peak : all) {
      Rows.shift(z, peak.centre(), 1, offsets);
      Rows.weightedSumOfSquares(offsets, peak.axisWeights(), squares);
      for (int n = 0; n < count; n++) {
        results[n] = Math.max(results[n], peak.logHeight() + decay * squares[n]);
      }
    }
    for (int n = 0; n < count; n++) {
      results[n] = -HIGHEST * StrictMath.expm1(results[n]);
    }
    Oscillation.applyToPositive(results, count);
    for (int n = 0; n < count; n++) {
      results[n] *= results[n];
    }
  }

  private static double[][] centres(Layout layout, int dimension, long seed, LinearMap rotation) {
    double[] uniform = Generator.uniform(dimension * layout.count(), seed);
    double[][] centres = new double[layout.count()][dimension];
    for (int k = 0; k < centres.length; k++) {
      for (int j = 0; j < dimension; j++) {
        double position = layout.halfWidth() * (2 * uniform[k * dimension + j] - 1);
        centres[k][j] = k == 0 ? 0.8 * position : position;
      }
    }
    Batch rotated = new Batch(dimension);
    rotation.apply(Batch.of(centres), rotated);
    for (int k = 0; k < centres.length; k++) {
      rotated.copyPoint(k, centres[k]);
    }
    return centres;
  }

  private static double[] axisWeights(double condition, int dimension, long seed) {
    return Arrays.stream(Generator.permutation(dimension, seed))
        .mapToDouble(rank -> StrictMath.pow(condition, (double) rank / (dimension - 1) - 0.5))
        .toArray();
  }
}
