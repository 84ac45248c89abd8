package org.trialbook.analysis.comparison;

import java.util.List;
import java.util.stream.IntStream;
import org.trialbook.analysis.stats.Significance;

/**
 * The rankings of several columns over the rows on which all of them have a result.
 *
 * @param columns those ranked: all that have any result and repeat no other
 * @param friedman its test has no tie correction, as in KEEL
 * @param friedmanTieCorrected as in SciPy and R
 * @param criticalDifference Nemenyi's, of Friedman's mean ranks, at the options' alpha
 * @param pairs all pairs of columns; empty if there are too many, which a note then says
 */
public record Rankings(
    List<Integer> columns,
    List<Integer> rows,
    Ranking friedman,
    Significance friedmanTieCorrected,
    Significance imanDavenport,
    Ranking aligned,
    Ranking quade,
    double criticalDifference,
    List<Pair> pairs) {

  /**
   * One way to rank.
   *
   * @param meanRanks in the order of {@link Rankings#columns()}; lower is better
   * @param postHoc each other column against the reference
   * @param bonferroniDunnDifference the least significant difference from the reference's rank
   */
  public record Ranking(
      double[] meanRanks,
      Significance test,
      List<PostHoc> postHoc,
      double bonferroniDunnDifference) {
    public Ranking {
      postHoc = List.copyOf(postHoc);
    }
  }

  /**
   * One column against the reference, with the p-value and its four adjustments.
   *
   * @param z positive if the column ranks worse
   */
  public record PostHoc(
      int column,
      double z,
      double p,
      double bonferroniDunn,
      double holm,
      double hochberg,
      double finner) {}

  /**
   * Two columns by Friedman's mean ranks, with the p-value and its three adjustments.
   *
   * @param z positive if the second ranks worse
   */
  public record Pair(
      int first, int second, double z, double p, double nemenyi, double holm, double shaffer) {}

  public Rankings {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    pairs = List.copyOf(pairs);
  }

  /**
   * Whether not even the same order on every problem would be significant. By chance that happens
   * with probability k!^(1 - N), though the tests' approximations can give a smaller p.
   */
  public boolean hasTooFewProblems(double alpha) {
    double orders =
        IntStream.rangeClosed(1, columns.size())
            .asDoubleStream()
            .reduce(1, (product, factor) -> product * factor);
    return StrictMath.pow(orders, 1.0 - rows.size()) >= alpha;
  }

  /** Whether an algorithm that is always first could not be told from one that is always last. */
  public boolean cannotSeparateAnyPair(double alpha) {
    return hasTooFewProblems(alpha) || criticalDifference > columns.size() - 1;
  }
}
