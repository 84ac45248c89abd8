package org.trialbook.analysis.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The signed-rank test as the KEEL software computes it, to match published tables. R+ belongs to
 * the pairs in which x is smaller. It is not the textbook test: its asymptotic p is too small, and
 * both p-values are 1 when x clearly loses.
 */
public final class KeelSignedRankTest {
  private final SignedRankTest ranked;
  private final int size;

  /** Zero differences are split between the sides, after one is dropped if their number is odd. */
  public KeelSignedRankTest(double[] x, double[] y) {
    double[] signed =
        Arrays.stream(Levels.signed(Difference.of(y, x))).filter(value -> value != 0).toArray();
    size = x.length - (x.length - signed.length) % 2;
    ranked = new SignedRankTest(Arrays.copyOf(signed, size), SignedRankTest.Zeros.SPLIT);
  }

  /** The differences that were ranked. */
  public int size() {
    return size;
  }

  public double rPlus() {
    return ranked.rPlus();
  }

  public double rMinus() {
    return ranked.rMinus();
  }

  /** From the distribution of untied ranks, averaged over both neighbours of a half-integer. */
  public double exactP() {
    double[] ways = SignedRankTest.subsetSums(IntStream.rangeClosed(1, size).toArray());
    double lower = Tails.counted(ways, (int) Math.floor(rMinus())).less();
    double upper = Tails.counted(ways, (int) Math.ceil(rMinus())).less();
    return Math.min(1, lower + upper);
  }

  public double asymptoticP() {
    double[] ranks = ranked.signedRanks();
    if (ranks.length == 0) {
      return 1;
    }
    double count = ranks.length;
    double tieTerm = count * count * count - count - 12 * Ranks.spread(Ranks.of(ranks));
    return asymptoticP(size, rMinus(), tieTerm);
  }

  /**
   * KEEL's formula, which takes the tie term from the deviation instead of the variance.
   *
   * @param tieTerm Σ(t³ - t) over the groups of tied non-zero differences
   * @return NaN where the ties leave no positive deviation
   */
  public static double asymptoticP(int size, double rMinus, double tieTerm) {
    double mean = size * (size + 1.0) / 4;
    double deviation = Math.sqrt(mean * (2.0 * size + 1) / 6) - tieTerm / 48;
    if (deviation <= 0) {
      return Double.NaN;
    }
    return Math.min(1, 2 * Tails.NORMAL.cumulativeProbability((rMinus - 0.5 - mean) / deviation));
  }
}
