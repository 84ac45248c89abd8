package org.trialbook.suites.cec;

import java.util.Arrays;
import org.trialbook.core.kernel.LinearMap;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Noise;
import org.trialbook.suites.common.Asymmetry;
import org.trialbook.suites.common.Oscillation;
import org.trialbook.suites.common.Step;
import org.trialbook.suites.common.Workspace;

/** The transformations of CEC2013, as the organisers' program computes them. */
enum Stage {
  FIRST_MATRIX,
  SECOND_MATRIX,
  /** Λ(10). */
  CONDITION_10,
  /** Λ(100). */
  CONDITION_100,
  /** T_osz, of the first and the last coordinate alone. */
  OSCILLATE,
  /** T_asy with β = 0.2. */
  SKEW_WEAKLY,
  /** T_asy with β = 0.5. */
  SKEW,
  /** Rounds each coordinate above ½ in size to a multiple of ½. Ties go up. */
  ROUND;

  boolean isMatrix() {
    return this == FIRST_MATRIX || this == SECOND_MATRIX;
  }

  /** It may keep scratch space, so each run builds its own. */
  Step build(Placement placement) {
    int dimension = placement.dimension();
    return switch (this) {
      case FIRST_MATRIX -> times(placement.matrix());
      case SECOND_MATRIX -> times(placement.ofComponent(placement.component() + 1).matrix());
      case CONDITION_10 -> condition(10, dimension);
      case CONDITION_100 -> condition(100, dimension);
      case OSCILLATE -> oscillateEnds();
      case SKEW_WEAKLY -> skew(0.2, dimension);
      case SKEW -> skew(0.5, dimension);
      case ROUND -> Stage::round;
    };
  }

  private static Step times(double[][] matrix) {
    LinearMap map = LinearMap.timesColumn(matrix);
    return (x, z, workspace) -> map.apply(x, z);
  }

  private static Step condition(double alpha, int dimension) {
    double[] factors = new double[dimension];
    Arrays.setAll(factors, j -> StrictMath.pow(alpha, j / (dimension - 1.0) / 2));
    return (x, z, workspace) -> Rows.scale(x, factors, z);
  }

  private static Step oscillateEnds() {
    Workspace ofEnds = new Workspace(2, Noise.OFF);
    return (x, z, workspace) -> {
      Batch ends = ofEnds.shifted(x);
      Batch rippled = ofEnds.rotated(x);
      int last = x.dimension() - 1;
      copyRow(x, 0, ends, 0);
      copyRow(x, last, ends, 1);
      Oscillation.apply(ends, rippled, ofEnds);
      System.arraycopy(x.data(), 0, z.data(), 0, x.length());
      copyRow(rippled, 0, z, 0);
      copyRow(rippled, 1, z, last);
    };
  }

  private static void copyRow(Batch from, int fromRow, Batch to, int toRow) {
    int stride = from.stride();
    System.arraycopy(from.data(), fromRow * stride, to.data(), toRow * stride, stride);
  }

  /**
   * Where x is not positive, the organisers' program writes nothing. So z keeps what it holds,
   * which in a {@link Chain} is the input of the stage before.
   */
  private static Step skew(double beta, int dimension) {
    double[] strengths = new double[dimension];
    Arrays.setAll(strengths, j -> beta * j / (dimension - 1));
    Step asymmetry = new Asymmetry(strengths);
    return (x, z, workspace) -> {
      Batch skewed = workspace.altered(x);
      asymmetry.apply(x, skewed, workspace);
      double[] in = x.data();
      double[] positive = skewed.data();
      double[] out = z.data();
      int length = x.length();
      for (int i = 0; i < length; i++) {
        out[i] = in[i] <= 0 ? out[i] : positive[i];
      }
    };
  }

  private static void round(Batch x, Batch z, Workspace workspace) {
    double[] in = x.data();
    double[] out = z.data();
    int length = x.length();
    for (int i = 0; i < length; i++) {
      out[i] = Math.abs(in[i]) > 0.5 ? Math.floor(2 * in[i] + 0.5) / 2 : in[i];
    }
  }
}
