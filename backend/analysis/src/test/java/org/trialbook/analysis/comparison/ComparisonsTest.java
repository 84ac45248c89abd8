package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.ProblemKey;

/** Expected p-values are those of scipy.stats; the rest is worked out in the comments. */
class ComparisonsTest {
  private static final double[] LOW = {1, 2, 3, 4, 5};
  private static final double[] HIGH = {6, 7, 8, 9, 10};

  private final Lab separated = new Lab("lab").cell("A", 1, LOW).cell("B", 1, HIGH);

  @Test
  void aCellIsDescribedAndTestedAgainstTheReference() {
    Comparison comparison = separated.compare();
    assertThat(comparison.cell(0, 0).statistics())
        .isEqualTo(new Descriptives(5, 3, Math.sqrt(2.5), 3, 1, 5, 2, 4));
    assertThat(comparison.rows().get(0).cells())
        .extracting(Cell::best)
        .containsExactly(true, false);
    assertThat(comparison.cell(0, 0).versus()).isNull();
    PairwiseResult versus = comparison.cell(0, 1).versus();
    assertThat(versus.verdict()).isEqualTo(Verdict.WORSE);
    assertThat(versus.p()).isCloseTo(0.012185780355344813, within(1e-12));
    assertThat(versus.cohensD()).isCloseTo(-Math.sqrt(10), within(1e-12));
    assertThat(versus.a12()).isZero();
    assertThat(comparison.rows().get(0).kruskalWallis().p())
        .isCloseTo(0.009023438818080334, within(1e-12));
    assertThat(comparison.warnings()).isEmpty();
  }

  @Test
  void optionsChangeTheTest() {
    assertThat(separated.compare("rankSum=exact").cell(0, 1).versus().p())
        .isCloseTo(2.0 / 252, within(1e-15));
    assertThat(separated.compare("alpha=0.01").cell(0, 1).versus().verdict())
        .isEqualTo(Verdict.SAME);
    assertThat(separated.compare("reference=b").cell(0, 0).versus().verdict())
        .isEqualTo(Verdict.BETTER);
    assertThat(separated.compare("pooling=population").cell(0, 1).versus().cohensD())
        .isCloseTo(-5 / Math.sqrt(2), within(1e-12));
  }

  @Test
  void maximisingTurnsTheVerdictButNotTheEffectSizes() {
    Cell cell = separated.compare("maximize=true").cell(0, 1);
    assertThat(cell.statistics()).isEqualTo(new Descriptives(5, 8, Math.sqrt(2.5), 8, 10, 6, 7, 9));
    assertThat(cell.best()).isTrue();
    assertThat(cell.versus().verdict()).isEqualTo(Verdict.BETTER);
    assertThat(cell.versus().a12()).isZero();
  }

  @Test
  void theVerdictFollowsTheRanksWhereAnOutlierTurnsTheMean() {
    Lab lab =
        new Lab("lab").cell("A", 1, 1, 1, 1, 1, 1, 1, 1, 1000).cell("B", 1, 2, 2, 2, 2, 2, 2, 2, 2);
    assertThat(lab.compare().cell(0, 1).versus().verdict()).isEqualTo(Verdict.WORSE);
    assertThat(lab.compare().cell(0, 1).best()).isTrue();
    assertThat(lab.compare("statistic=median").cell(0, 1).best()).isFalse();
  }

  @Test
  void twoSolvedCellsAreTheSame() {
    Lab lab =
        new Lab("lab").cell("A", 1, new double[5]).cell("B", 1, 1e-9, 1e-9, 1e-10, 1e-300, 1e-20);
    assertThat(lab.compare().cell(0, 1).versus().verdict()).isEqualTo(Verdict.WORSE);
    PairwiseResult zeroed = lab.compare("zero=1e-8").cell(0, 1).versus();
    assertThat(zeroed.verdict()).isEqualTo(Verdict.SAME);
    assertThat(zeroed.p()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 5"})
  void notANumberIsTheWorstResult(boolean maximize, double best) {
    double[] failures = new double[5];
    Arrays.fill(failures, Double.NaN);
    Comparison comparison =
        separated
            .cell("C", 1, failures)
            .cell("D", 1, 1, Double.NaN, 5)
            .compare("maximize=" + maximize);
    assertThat(comparison.cell(0, 2).versus().verdict()).isEqualTo(Verdict.WORSE);
    assertThat(comparison.cell(0, 3).statistics().best()).isEqualTo(best);
    assertThat(comparison.cell(0, 3).statistics().median()).isEqualTo(6 - best);
    assertThat(comparison.cell(0, 3).statistics().worst()).isNaN();
    assertThat(Lab.warnings(comparison, Warning.Kind.NOT_FINITE))
        .singleElement()
        .asString()
        .contains("C on Toy F1 (D = 2), 5 runs");
  }

  @Test
  void infiniteResultsKeepTheirQuartiles() {
    double infinity = Double.POSITIVE_INFINITY;
    Descriptives described =
        new Lab("lab").cell("A", 1, 1, 2, infinity, infinity).compare().cell(0, 0).statistics();
    assertThat(described)
        .isEqualTo(
            new Descriptives(4, infinity, Double.NaN, infinity, 1, infinity, 1.75, infinity));
  }

  @Test
  void totalsAreCountedByClassAndHolmCorrectsThem() {
    Lab lab = winsOn(6).cell("A", 7, HIGH).cell("B", 7, LOW).cell("A", 8, LOW).cell("B", 8, LOW);
    assertThat(lab.compare().totals())
        .containsExactly(
            new Total(1, "", 1, 1, 6),
            new Total(1, "Easy", 0, 0, 2),
            new Total(1, "Hard", 1, 1, 4));
    Comparison corrected = lab.compare("holm=true");
    assertThat(corrected.cell(0, 1).versus().adjustedP())
        .isCloseTo(8 * 0.012185780355344813, within(1e-12));
    assertThat(corrected.totals().get(0)).isEqualTo(new Total(1, "", 0, 8, 0));
  }

  /** Five separated runs a side give p = 0.0122, or exactly 0.0079. */
  @ParameterizedTest
  @CsvSource({
    "alpha=0.05, holm=false, 0",
    "alpha=0.01, holm=false, 1",
    "alpha=0.01, rankSum=exact, 0",
    "alpha=0.05, holm=true, 1",
    "alpha=0.1, holm=true, 0"
  })
  void tooFewRunsForTheChosenTestGetAWarning(String level, String form, int warnings) {
    Comparison comparison = winsOn(5).compare(level, form);
    assertThat(Lab.warnings(comparison, Warning.Kind.SMALL_SAMPLE)).hasSize(warnings);
    assertThat(comparison.totals().get(0).same()).isEqualTo(5 * warnings);
  }

  @Test
  void winningEveryProblemShowsInEveryTestAcrossProblems() {
    Comparison comparison = winsOn(8).compare();
    AcrossProblems.SignedRanks test = comparison.across().signedRanks().get(0);
    assertThat(List.of(test.wins(), test.rPlus(), test.rMinus(), test.p()))
        .isEqualTo(List.of(8, 36.0, 0.0, 2.0 / 256));
    assertThat(test.bayesian().referenceBetter()).isGreaterThan(0.99);
    Rankings rankings = comparison.across().rankings();
    assertThat(rankings.friedman().meanRanks()).containsExactly(1, 2);
    assertThat(rankings.friedman().postHoc().get(0).z()).isCloseTo(Math.sqrt(8), within(1e-12));
    assertThat(rankings.pairs().get(0).z()).isCloseTo(Math.sqrt(8), within(1e-12));
    assertThat(comparison.summary())
        .isEqualTo(
            "Across 8 problems, A is significantly better than B (signed-rank test on the means, α = 0.05).");
    assertThat(winsOn(8).compare("reference=B").summary())
        .contains("B is significantly worse than A");
  }

  @Test
  void fewProblemsSupportNoClaimAcrossThem() {
    assertThat(winsOn(3).compare().summary())
        .startsWith("A is significantly better in 3 and worse in 0 of 3 comparisons with B")
        .endsWith("3 problems are too few for a claim across problems.");
    assertThat(winsOn(3).compare("holm=true").summary()).contains("test with Holm's correction");
  }

  @Test
  void theMethodsSayIfSomeProblemsLackAnAlgorithm() {
    Comparison gapped = winsOn(3).cell("B", 4, 1, 2).compare();

    assertThat(gapped.methods())
        .anyMatch(
            passage ->
                passage
                    .text()
                    .contains("Results from every algorithm exist for 3 of these 4 problems."));
    assertThat(winsOn(3).compare().methods())
        .noneMatch(passage -> passage.text().contains("exist for"));
  }

  @Test
  void aSingleRunOrAlgorithmOrNothingAtAllStillCompares() {
    Comparison alone = new Lab("lab").cell("A", 1, 7).compare();
    assertThat(alone.cell(0, 0).statistics())
        .isEqualTo(new Descriptives(1, 7, Double.NaN, 7, 7, 7, 7, 7));
    assertThat(alone.across()).isNull();
    assertThat(alone.summary()).isEqualTo("A is the only algorithm, so nothing is tested.");
    assertThat(new Lab("lab").compare().summary())
        .isEqualTo("There are no results to compare yet.");
  }

  @Test
  void aWideTableWithoutSuiteOrDimensionIsRanked() {
    Lab lab = new Lab("wide.csv");
    for (String function : List.of("sphere", "f02")) {
      lab.with(run -> run.problem(new ProblemKey("", function, 1, 0)).isError(false))
          .cell("A", 0, 1)
          .cell("B", 0, 2);
    }
    Comparison comparison = lab.compare();
    assertThat(comparison.rows()).extracting(Row::label).containsExactly("F2", "sphere");
    assertThat(comparison.across().rankings().friedman().meanRanks()).containsExactly(1, 2);
    assertThat(comparison.cell(0, 1).success()).isNull();
    assertThat(comparison.warnings())
        .extracting(Warning::kind)
        .containsExactly(Warning.Kind.SMALL_SAMPLE);
    assertThat(comparison.summary()).doesNotContain("significantly");
  }

  @Test
  void columnsAndRowsCanBeChosen() {
    Comparison comparison = winsOn(5).cell("C", 2, LOW).compare("algorithms=c,A", "functions=F2-3");
    assertThat(comparison.columns()).extracting(Column::label).containsExactly("C", "A");
    assertThat(comparison.rows()).extracting(Row::function).containsExactly("2", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      reference=Z   | Unknown reference 'Z'. Allowed: A, B.
      algorithms=Z  | Unknown algorithm 'Z'. Allowed: A, B.
      functions=9   | There are no results for function 9, only for 1.
      dimensions=30 | There are no results for dimension 30, only for 2.
      """)
  void aChoiceThatTheSourcesLackIsRefused(String option, String message) {
    assertThatThrownBy(() -> separated.compare(option))
        .isInstanceOf(BadInputException.class)
        .hasMessage(message);
  }

  @Test
  void unsetOptionsTakeTheSourcesProposals() {
    Dataset proposing =
        new Dataset("lab", List.of(), separated.dataset().runs(), true, "B", 2.5, List.of());
    assertThat(Lab.compare(List.of(proposing), List.of()).options().toParameters())
        .isEqualTo(Map.of("reference", "B", "zero", "2.5", "maximize", "true"));
    assertThat(Lab.compare(List.of(proposing), List.of(), "zero=none").cell(0, 0).results())
        .containsExactly(LOW);
  }

  @Test
  void aLargeSweepIsRankedAndSaysWhatItLeavesOut() {
    Lab lab = new Lab("sweep");
    IntStream.range(0, 121 * 7).forEach(cell -> lab.cell("p" + cell / 7, 1 + cell % 7, cell));
    Comparison comparison = lab.compare();
    assertThat(comparison.across().rankings().friedman().meanRanks())
        .hasSize(121)
        .startsWith(1, 2)
        .endsWith(121);
    assertThat(comparison.across().rankings().pairs()).isEmpty();
    assertThat(String.join(" ", comparison.notes()))
        .contains("all pairs are left out", "6,000 draws instead of 50,000");
  }

  @Test
  void testResultsCarryTheirInputsAndOptions() {
    TestResult result = separated.compare("zero=1e-8").testResults().get(0);
    assertThat(List.of(result.method(), result.subject()))
        .containsExactly("rank-sum", "A vs B on Toy F1 (D = 2)");
    assertThat(result.options())
        .containsEntry("zero", "1e-8")
        .containsEntry("rankSum", "asymptotic");
    assertThat(result.inputs().get("B")).containsExactly(HIGH);
    assertThat(result.p()).isCloseTo(0.012185780355344813, within(1e-12));
    List<TestResult> all = winsOn(8).compare("holm=true").testResults();
    assertThat(all).extracting(TestResult::fingerprint).doesNotHaveDuplicates();
    assertThat(all)
        .extracting(TestResult::method)
        .contains(
            "rank-sum/holm",
            "kruskal-wallis",
            "signed-rank",
            "bayesian-signed-rank",
            "combined-p",
            "iman-davenport",
            "quade/finner",
            "all-pairs/shaffer");
  }

  private static Lab winsOn(int functions) {
    Lab lab = new Lab("lab");
    IntStream.rangeClosed(1, functions)
        .forEach(function -> lab.cell("A", function, LOW).cell("B", function, HIGH));
    return lab;
  }
}
