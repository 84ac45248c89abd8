package org.trialbook.analysis.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.stats.Adjustments;

/**
 * The tests over all rows, on each cell's mean or median.
 *
 * @param signedRanks the reference against each column that shares a row with it
 * @param combinedP 1 - prod(1 - p) over the signed-rank tests
 * @param rankings null unless two columns share a row
 */
public record AcrossProblems(
    List<SignedRanks> signedRanks, double combinedP, @Nullable Rankings rankings) {

  /**
   * Wilcoxon's signed-rank test of the reference against one column, in KEEL's form if the options
   * say so.
   *
   * @param rows those on which both have a result
   * @param wins the rows on which the reference has the better value
   * @param rPlus the rank sum of the reference's wins
   * @param exactP NaN above 50 differences
   * @param bayesian null where it was not computed, which a note then says
   */
  public record SignedRanks(
      int column,
      List<Integer> rows,
      int wins,
      int ties,
      int losses,
      double rPlus,
      double rMinus,
      double exactP,
      double asymptoticP,
      @Nullable Bayesian bayesian) {
    public SignedRanks {
      rows = List.copyOf(rows);
    }

    /** The exact p if there is one, else the asymptotic. */
    public double p() {
      return Double.isNaN(exactP) ? asymptoticP : exactP;
    }
  }

  /** The posterior probabilities of the Bayesian signed-rank test. They sum to 1. */
  public record Bayesian(
      double referenceBetter, double equivalent, double columnBetter, int draws, long seed) {}

  public AcrossProblems {
    signedRanks = List.copyOf(signedRanks);
  }

  /** The tests' p-values with Holm's correction. */
  public static double[] holmAdjusted(List<SignedRanks> tests) {
    return Adjustments.holm(tests.stream().mapToDouble(SignedRanks::p).toArray());
  }
}
