package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.stats.Adjustments;
import org.trialbook.analysis.stats.AlignedRanksTest;
import org.trialbook.analysis.stats.FriedmanTest;
import org.trialbook.analysis.stats.MeanRanks;
import org.trialbook.analysis.stats.NemenyiTest;
import org.trialbook.analysis.stats.QuadeTest;
import org.trialbook.analysis.stats.Significance;

/** Ranks the columns over the rows that all of them share, with the post-hoc tests. */
final class RankingTests {
  private static final int MOST_FOR_ALL_PAIRS = 40;

  private final CostMatrix costs;
  private final Selection selection;
  private final Findings findings;
  private final List<Integer> columns;

  RankingTests(CostMatrix costs, Selection selection, Findings findings) {
    this.costs = costs;
    this.selection = selection;
    this.findings = findings;
    columns =
        IntStream.range(0, selection.size())
            .filter(selection::isOriginal)
            .filter(column -> !costs.sharedRows(List.of(column)).isEmpty())
            .boxed()
            .toList();
  }

  @Nullable Rankings run() {
    if (columns.size() < 2) {
      return null;
    }
    List<Integer> rows = costs.sharedRows(columns);
    if (rows.size() < costs.rows().size()) {
      findings.warn(
          Warning.Kind.MISSING,
          "Rankings need a result from every algorithm, so they cover %s of the %s."
              .formatted(rows.size(), Prose.count(costs.rows().size(), "problem")));
    }
    return rows.isEmpty() ? null : rank(rows);
  }

  private Rankings rank(List<Integer> rows) {
    double[][] matrix =
        rows.stream().map(row -> costs.costs(row, columns)).toArray(double[][]::new);
    FriedmanTest friedman = new FriedmanTest(matrix);
    AlignedRanksTest aligned = new AlignedRanksTest(matrix);
    QuadeTest quade = new QuadeTest(matrix);
    return new Rankings(
        columns,
        rows,
        ranking(friedman.meanRanks(), friedman.chiSquare()),
        friedman.chiSquareTieCorrected(),
        friedman.imanDavenport(),
        ranking(aligned.meanRanks(), aligned.chiSquare()),
        ranking(quade.meanRanks(), quade.fisher()),
        NemenyiTest.criticalDifference(columns.size(), rows.size(), selection.options().alpha()),
        allPairs(friedman.meanRanks()));
  }

  private Rankings.Ranking ranking(MeanRanks ranks, Significance test) {
    int control = columns.indexOf(selection.reference());
    return new Rankings.Ranking(
        ranks.values(),
        test,
        control < 0 ? List.of() : postHoc(ranks, control),
        ranks.bonferroniDunnDifference(selection.options().alpha()));
  }

  private List<Rankings.PostHoc> postHoc(MeanRanks ranks, int control) {
    int[] others = IntStream.range(0, columns.size()).filter(other -> other != control).toArray();
    double[] pValues =
        Arrays.stream(others).mapToDouble(other -> ranks.p(other, control)).toArray();
    double[] bonferroni = Adjustments.bonferroni(pValues);
    double[] holm = Adjustments.holm(pValues);
    double[] hochberg = Adjustments.hochberg(pValues);
    double[] finner = Adjustments.finner(pValues);
    List<Rankings.PostHoc> tests = new ArrayList<>();
    for (int index = 0; index < others.length; index++) {
      tests.add(
          new Rankings.PostHoc(
              columns.get(others[index]),
              ranks.z(others[index], control),
              pValues[index],
              bonferroni[index],
              holm[index],
              hochberg[index],
              finner[index]));
    }
    return tests;
  }

  private List<Rankings.Pair> allPairs(MeanRanks ranks) {
    int count = columns.size();
    if (count > MOST_FOR_ALL_PAIRS) {
      findings.note(
          "The tests of all pairs are left out for more than "
              + MOST_FOR_ALL_PAIRS
              + " algorithms.");
      return List.of();
    }
    double[] pValues = ranks.pOfAllPairs();
    double[] holm = Adjustments.holm(pValues);
    double[] shaffer = Adjustments.shaffer(pValues, count);
    List<Rankings.Pair> pairs = new ArrayList<>();
    for (int first = 0; first < count; first++) {
      for (int second = first + 1; second < count; second++) {
        int index = pairs.size();
        double z = ranks.z(second, first);
        pairs.add(
            new Rankings.Pair(
                columns.get(first),
                columns.get(second),
                z,
                pValues[index],
                NemenyiTest.p(z, count),
                holm[index],
                shaffer[index]));
      }
    }
    return pairs;
  }
}
