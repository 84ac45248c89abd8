package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.List;
import org.trialbook.analysis.stats.Adjustments;

/** What a signed-rank test of the reference against one column supports. */
public enum Conclusion {
  REFERENCE_BETTER,
  COLUMN_BETTER,
  NO_DIFFERENCE,
  /** Not even winning every problem on which the two differ would be significant. */
  TOO_FEW_PROBLEMS;

  /** Of one test alone, at this level. */
  public static Conclusion alone(AcrossProblems.SignedRanks test, double alpha, boolean keel) {
    return afterHolm(List.of(test), alpha, keel).get(0);
  }

  /** Of each test, with Holm's correction over them all. The summary sentence rests on these. */
  public static List<Conclusion> afterHolm(
      List<AcrossProblems.SignedRanks> tests, double alpha, boolean keel) {
    double[] pValues = tests.stream().mapToDouble(AcrossProblems.SignedRanks::p).toArray();
    double[] adjusted = Adjustments.holm(pValues);
    List<Conclusion> conclusions = new ArrayList<>();
    for (int index = 0; index < adjusted.length; index++) {
      AcrossProblems.SignedRanks test = tests.get(index);
      if (adjusted[index] < alpha) {
        conclusions.add(test.rPlus() > test.rMinus() ? REFERENCE_BETTER : COLUMN_BETTER);
      } else {
        double[] atBest = pValues.clone();
        atBest[index] = leastP(test, keel);
        conclusions.add(Adjustments.holm(atBest)[index] < alpha ? NO_DIFFERENCE : TOO_FEW_PROBLEMS);
      }
    }
    return conclusions;
  }

  /**
   * The p of winning every problem. The textbook test drops ties, so they do not count, unless
   * there is nothing else: columns that tie on many problems do not differ.
   */
  private static double leastP(AcrossProblems.SignedRanks test, boolean keel) {
    int differing = test.wins() + test.losses();
    return Math.min(1, Math.scalb(2.0, keel || differing == 0 ? -test.rows().size() : -differing));
  }
}
