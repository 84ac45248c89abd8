package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.stats.Adjustments;
import org.trialbook.analysis.stats.BayesianSignedRankTest;
import org.trialbook.analysis.stats.KeelSignedRankTest;
import org.trialbook.analysis.stats.SignedRankTest;

/** Tests the reference against each other column across all rows, and ranks the columns. */
final class AcrossTests {
  private static final int MOST_FOR_EXACT = 50;
  private static final long SEED = 1;
  private static final int FULL_DRAWS = 50_000;
  private static final int FEWEST_DRAWS = 2_000;

  /** The random weights that the Bayesian tests of one comparison may draw together. */
  private static final long MOST_WEIGHTS = 6_000_000;

  private final CostMatrix costs;
  private final Selection selection;
  private final Findings findings;

  AcrossTests(List<Row> rows, Selection selection, Findings findings) {
    this.costs = new CostMatrix(rows, selection.columns(), selection.options());
    this.selection = selection;
    this.findings = findings;
  }

  @Nullable AcrossProblems run() {
    Map<Integer, List<Integer>> sharedRows = new LinkedHashMap<>();
    for (int column : selection.rivals()) {
      sharedRows.put(column, costs.sharedRows(List.of(selection.reference(), column)));
    }
    sharedRows.values().removeIf(List::isEmpty);
    Rankings rankings = new RankingTests(costs, selection, findings).run();
    if (sharedRows.isEmpty()) {
      return rankings == null ? null : new AcrossProblems(List.of(), Double.NaN, rankings);
    }
    int draws = draws(sharedRows.values().stream().mapToLong(rows -> rows.size() + 1L).sum());
    List<AcrossProblems.SignedRanks> tests = new ArrayList<>();
    sharedRows.forEach((column, rows) -> tests.add(signedRanks(column, rows, draws)));
    double[] pValues = tests.stream().mapToDouble(AcrossProblems.SignedRanks::p).toArray();
    return new AcrossProblems(tests, Adjustments.combined(pValues), rankings);
  }

  private int draws(long weightsPerDraw) {
    int draws = (int) Math.min(FULL_DRAWS, MOST_WEIGHTS / weightsPerDraw / 1000 * 1000);
    if (draws < FEWEST_DRAWS) {
      findings.note(
          "The Bayesian signed-rank test is left out for so many cells; choose fewer algorithms or"
              + " problems to get it.");
      return 0;
    }
    if (draws < FULL_DRAWS) {
      findings.note(
          "For so many cells the Bayesian signed-rank test takes %s draws instead of %s."
              .formatted(Prose.number(draws), Prose.number(FULL_DRAWS)));
    }
    return draws;
  }

  private AcrossProblems.SignedRanks signedRanks(int column, List<Integer> rows, int draws) {
    List<double[]> pairs =
        rows.stream().map(row -> costs.costs(row, List.of(selection.reference(), column))).toList();
    double[] reference = pairs.stream().mapToDouble(pair -> pair[0]).toArray();
    double[] rival = pairs.stream().mapToDouble(pair -> pair[1]).toArray();
    SignedRankTest test = new SignedRankTest(rival, reference, SignedRankTest.Zeros.DROP);
    RankSums sums = selection.options().keel() ? keel(reference, rival) : textbook(test);
    return new AcrossProblems.SignedRanks(
        column,
        rows,
        test.positives(),
        test.zeros(),
        test.negatives(),
        sums.plus(),
        sums.minus(),
        sums.exactP(),
        sums.asymptoticP(),
        draws == 0 ? null : bayesian(reference, rival, draws));
  }

  private record RankSums(double plus, double minus, double exactP, double asymptoticP) {}

  private static RankSums textbook(SignedRankTest test) {
    boolean small = test.positives() + test.negatives() <= MOST_FOR_EXACT;
    double exactP = small ? test.exact().twoSided() : Double.NaN;
    return new RankSums(test.rPlus(), test.rMinus(), exactP, test.asymptotic(true).twoSided());
  }

  private static RankSums keel(double[] reference, double[] rival) {
    KeelSignedRankTest test = new KeelSignedRankTest(reference, rival);
    double exactP = test.size() <= MOST_FOR_EXACT ? test.exactP() : Double.NaN;
    return new RankSums(test.rPlus(), test.rMinus(), exactP, test.asymptoticP());
  }

  private AcrossProblems.Bayesian bayesian(double[] reference, double[] rival, int draws) {
    BayesianSignedRankTest.Regions probabilities =
        new BayesianSignedRankTest(reference, rival, selection.options().rope())
            .sample(draws, SEED)
            .probabilities();
    return new AcrossProblems.Bayesian(
        probabilities.left(), probabilities.rope(), probabilities.right(), draws, SEED);
  }
}
