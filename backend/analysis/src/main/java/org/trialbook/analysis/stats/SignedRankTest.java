package org.trialbook.analysis.stats;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Wilcoxon's signed-rank test of the paired differences x - y. NaN is the largest value. If no pair
 * differs, every p is 1. Differences whose sizes agree but for round-off tie.
 */
public final class SignedRankTest {
  /** What becomes of differences that are zero. */
  public enum Zeros {
    /** They are dropped before ranking: Wilcoxon's rule, and the default of R and SciPy. */
    DROP,
    /** They are ranked, then their ranks are ignored. */
    PRATT,
    /** They are ranked, and each side gets half of their ranks. */
    SPLIT
  }

  private final Zeros rule;
  private final int zeros;
  private final double[] positive;
  private final double[] negative;
  private final double[] zeroRanks;

  public SignedRankTest(double[] x, double[] y, Zeros rule) {
    this(Levels.signed(Difference.of(x, y)), rule);
  }

  SignedRankTest(double[] differences, Zeros rule) {
    this.rule = rule;
    double[] above = Arrays.stream(differences).filter(value -> value > 0).toArray();
    double[] below = Arrays.stream(differences).filter(value -> value < 0).map(Math::abs).toArray();
    int signed = above.length + below.length;
    zeros = differences.length - signed;
    double[] ranks = Ranks.of(above, below, new double[rule == Zeros.DROP ? 0 : zeros]);
    positive = Arrays.copyOfRange(ranks, 0, above.length);
    negative = Arrays.copyOfRange(ranks, above.length, signed);
    zeroRanks = Arrays.copyOfRange(ranks, signed, ranks.length);
  }

  public int zeros() {
    return zeros;
  }

  /** The pairs in which x is larger. */
  public int positives() {
    return positive.length;
  }

  /** The pairs in which x is smaller. */
  public int negatives() {
    return negative.length;
  }

  public double rPlus() {
    return sum(positive) + shareOfZeros();
  }

  public double rMinus() {
    return sum(negative) + shareOfZeros();
  }

  /** The normal approximation, corrected for ties. */
  public Tails asymptotic(boolean continuity) {
    double squares = Ranks.squaresAbout(0, signedRanks());
    if (rule == Zeros.SPLIT && squares > 0) {
      squares += Ranks.squaresAbout(0, zeroRanks);
    }
    return Tails.normal((rPlus() - rMinus()) / 2, squares / 4, continuity);
  }

  /** Over all choices of signs for the observed ranks. The work grows with the cube of n. */
  public Tails exact() {
    int[] doubled = Arrays.stream(signedRanks()).mapToInt(rank -> (int) (2 * rank)).toArray();
    return Tails.counted(subsetSums(doubled), (int) (2 * sum(positive)));
  }

  /** The ranks of the differences that are not zero. */
  double[] signedRanks() {
    return DoubleStream.concat(Arrays.stream(positive), Arrays.stream(negative)).toArray();
  }

  /** For each sum from 0 up, the subsets of the terms that give it. */
  static double[] subsetSums(int[] terms) {
    double[] ways = new double[Arrays.stream(terms).sum() + 1];
    ways[0] = 1;
    for (int term : terms) {
      for (int sum = ways.length - 1; sum >= term; sum--) {
        ways[sum] += ways[sum - term];
      }
    }
    return ways;
  }

  private double shareOfZeros() {
    return rule == Zeros.SPLIT ? sum(zeroRanks) / 2 : 0;
  }

  private static double sum(double[] ranks) {
    return Ranks.sum(ranks, 0, ranks.length);
  }
}
