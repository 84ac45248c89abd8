package org.trialbook.core.run;

import org.trialbook.core.kernel.Coordinates;
import org.trialbook.core.problem.Box;

/** Counts the evaluated points that a problem does not allow. */
final class PointCheck {
  private final double[] lower;
  private final double[] upper;
  private long outsideBox;
  private long atNaN;

  PointCheck(Box box) {
    // Only NaN falls outside infinite bounds, so one test serves both kinds of problem.
    Box allowed =
        box.bounded()
            ? box
            : Box.cube(box.dimension(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    lower = allowed.lower();
    upper = allowed.upper();
  }

  void check(double[][] points, int first, int count) {
    for (int index = first; index < first + count; index++) {
      if (!Coordinates.between(points[index], lower, upper)) {
        countInvalid(points[index]);
      }
    }
  }

  InvalidEvaluations counts() {
    return new InvalidEvaluations(outsideBox, atNaN);
  }

  private void countInvalid(double[] point) {
    for (int j = 0; j < lower.length; j++) {
      if (Double.isNaN(point[j])) {
        atNaN++;
        return;
      }
    }
    outsideBox++;
  }
}
