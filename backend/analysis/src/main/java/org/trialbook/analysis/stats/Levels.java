package org.trialbook.analysis.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers rising differences 1, 2, 3 and so on, for ranking. Differences share a level if one
 * number lies within the round-off of them all, so ties do not depend on the results' units.
 */
final class Levels {
  private int level;
  private double ceiling = Double.NEGATIVE_INFINITY;

  /** The level of each difference's size, with the difference's sign; 0 for a zero. */
  static double[] signed(List<Difference> differences) {
    List<Integer> bySize =
        IntStream.range(0, differences.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> differences.get(index).size().value()))
            .toList();
    Levels levels = new Levels();
    double[] signed = new double[differences.size()];
    for (int index : bySize) {
      Difference difference = differences.get(index);
      signed[index] = Math.signum(difference.value()) * levels.next(difference.size());
    }
    return signed;
  }

  /** The level of a difference that is not below the one before. */
  int next(Difference difference) {
    if (difference.value() - difference.roundOff() > ceiling) {
      return nextApart(difference);
    }
    ceiling = Math.min(ceiling, difference.value() + difference.roundOff());
    return level;
  }

  /** A new level, for a difference that is known to be larger than those before. */
  int nextApart(Difference difference) {
    ceiling = difference.value() + difference.roundOff();
    return ++level;
  }
}
