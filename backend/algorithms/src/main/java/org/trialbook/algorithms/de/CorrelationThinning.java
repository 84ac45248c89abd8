package org.trialbook.algorithms.de;

import org.trialbook.algorithms.operator.Members;
import org.trialbook.algorithms.operator.Points;

/**
 * RCLDE's sample. From best to worst, a member is kept if its correlation with each member already
 * kept is at most α. The correlation is Pearson's, signed, between the coordinates of two members,
 * and 1 if either is constant.
 */
final class CorrelationThinning {
  private final double alpha;
  private final int[] kept;

  /** Each kept member, centred and of length 1; NaN for a constant one. */
  private final double[][] directions;

  CorrelationThinning(int NP, int dimension, double alpha) {
    this.alpha = alpha;
    kept = new int[NP];
    directions = new double[NP][dimension];
  }

  /** Thins the members, and says how many of {@link #kept()} there are. */
  int thin(Members members, int[] ranking) {
    int count = 0;
    for (int rank = 0; rank < members.size(); rank++) {
      standardise(members.member(ranking[rank]), directions[count]);
      if (differsFromAllBefore(count)) {
        kept[count++] = ranking[rank];
      }
    }
    return count;
  }

  int[] kept() {
    return kept;
  }

  private boolean differsFromAllBefore(int candidate) {
    for (int earlier = 0; earlier < candidate; earlier++) {
      double product = Points.dot(directions[candidate], directions[earlier]);
      double correlation = product < 1 ? product : 1;
      if (correlation > alpha) {
        return false;
      }
    }
    return true;
  }

  /** Going by the first coordinate makes a constant member exactly zero. */
  private static void standardise(double[] member, double[] direction) {
    for (int j = 0; j < member.length; j++) {
      direction[j] = member[j] - member[0];
    }
    double mean = Points.mean(direction);
    double unit = Points.unitScale(Points.largestMagnitude(direction));
    for (int j = 0; j < member.length; j++) {
      direction[j] = (direction[j] - mean) * unit;
    }
    Points.scale(direction, 1 / Math.sqrt(Points.dot(direction, direction)));
  }
}
