package org.trialbook.analysis.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trialbook.analysis.stats.RankSumTest;

/** Whether two cells have runs enough for the rank-sum test to find any difference. */
final class RankSumPower {
  private final ComparisonOptions options;
  private final int corrections;
  private final Map<List<Integer>, Double> leastP = new HashMap<>();

  /** For a column that is tested on so many problems. */
  RankSumPower(ComparisonOptions options, int problems) {
    this.options = options;
    this.corrections = options.holm() ? problems : 1;
  }

  /** Whether samples of these sizes that do not overlap pass the chosen test. */
  boolean suffices(int referenceRuns, int rivalRuns) {
    double p =
        leastP.computeIfAbsent(
            List.of(referenceRuns, rivalRuns), sizes -> separated(referenceRuns, rivalRuns));
    return corrections * p < options.alpha();
  }

  private double separated(int referenceRuns, int rivalRuns) {
    double[] low = IntStream.range(-referenceRuns, 0).asDoubleStream().toArray();
    double[] high = IntStream.range(0, rivalRuns).asDoubleStream().toArray();
    RankSumTest test = new RankSumTest(low, high);
    boolean exact = options.rankSum() == ComparisonOptions.RankSum.EXACT && test.allowsExact();
    return (exact ? test.exact() : test.asymptotic(true)).twoSided();
  }
}
