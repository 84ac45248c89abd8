package org.trialbook.algorithms.operator;

import org.trialbook.core.Names;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.problem.Box;
import org.trialbook.core.random.RandomStream;

/** Ways to bring each coordinate that has left the box back into it. */
public enum Repair {
  /** Mirrored at the crossed bound, but no farther than the opposite one. */
  REFLECT,
  /** Halfway between the crossed bound and the target. */
  MIDPOINT,
  /** Uniform between the bounds. */
  REDRAW,
  /** Onto the crossed bound. */
  CLAMP;

  /**
   * Repairs the point in place, unless the problem has no bounds. A NaN counts as below the box.
   *
   * @param target the member that the point competes with; only {@link #MIDPOINT} reads it
   */
  public void apply(Search search, double[] target, double[] point) {
    Box box = search.box();
    if (box.allows(point)) {
      return;
    }
    double[] lower = box.lower();
    double[] upper = box.upper();
    for (int j = 0; j < point.length; j++) {
      if (!(point[j] >= lower[j] && point[j] <= upper[j])) {
        point[j] = repaired(search.random(), point[j], target[j], lower[j], upper[j]);
      }
    }
  }

  private double repaired(
      RandomStream random, double value, double target, double lower, double upper) {
    double crossed = value > upper ? upper : lower;
    double moved =
        switch (this) {
          case REFLECT -> 2 * crossed - value;
          case MIDPOINT -> (crossed + target) / 2;
          case REDRAW -> random.uniform(lower, upper);
          case CLAMP -> crossed;
        };
    return moved >= lower ? Math.min(moved, upper) : lower;
  }

  /** Clamps a point that competes with no member. */
  public static void clamp(Search search, double[] point) {
    CLAMP.apply(search, point, point);
  }

  /** Repairs the mutant, then turns it into a trial by the binomial crossover. */
  public void thenCross(Search search, double CR, double[] target, double[] mutant) {
    apply(search, target, mutant);
    Crossover.BIN.cross(search.random(), CR, target, mutant);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
