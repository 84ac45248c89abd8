package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.core.random.RandomStream;

/** The same results must give the same tests in any unit. */
class RoundOffTest {
  private static final double[] HERON = {12, 9, 18, 8, 6, 16, 18, 11};
  private static final double[] OTTER = {11, 8, 17, 7, 5, 15, 15, 12};

  /** Seven differences tie at rank 4, and 8 of the 256 signings have a rank sum of at most 4. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 1e3, 3, 1e30})
  void equalDifferencesTie(double unit) {
    Lab lab =
        new Lab("lab")
            .singleRuns("Heron", divided(HERON, unit))
            .singleRuns("Otter", divided(OTTER, unit));
    AcrossProblems.SignedRanks test = lab.compare().across().signedRanks().get(0);
    assertThat(List.of(test.rPlus(), test.rMinus(), test.exactP()))
        .containsExactly(4.0, 32.0, 0.0625);
  }

  /** Whole multiples of 12 have exact means and differences, so they are the reference. */
  @ParameterizedTest
  @ValueSource(strings = {"keel=false", "keel=true", "statistic=median", "maximize=true"})
  void noTestDependsOnTheUnit(String option) {
    for (int seed = 0; seed < 6; seed++) {
      Comparison whole = randomLab(seed, 1).compare(option, "rope=6");
      Comparison hundredths = randomLab(seed, 100).compare(option, "rope=0.06");
      assertThat(outcomes(hundredths)).as("seed " + seed).isEqualTo(outcomes(whole));
    }
  }

  @Test
  void tinyErrorsStillDiffer() {
    Lab lab =
        new Lab("lab")
            .singleRuns("A", 1e-30, 0, 5, 500)
            .singleRuns("B", 2e-30, 2e-30, 4, Math.nextUp(500.0));
    AcrossProblems.SignedRanks test = lab.compare().across().signedRanks().get(0);
    assertThat(List.of(test.wins(), test.ties(), test.losses())).containsExactly(3, 0, 1);
    assertThat(test.rPlus()).isEqualTo(1 + 2 + 3);
    // Untied ranks 1 to 4 have the variance 7.5, and SciPy's wilcoxon gives this p for them.
    assertThat(test.asymptoticP()).isCloseTo(0.8551321405847059, within(1e-12));
  }

  @Test
  void tinyErrorsKeepTheirAlignedRanksBesideALargeOne() {
    Lab lab = new Lab("lab").singleRuns("A", 2e-30).singleRuns("B", 1e-30).singleRuns("C", 1);
    assertThat(lab.compare().across().rankings().aligned().meanRanks()).containsExactly(2, 1, 3);
  }

  @Test
  void equalMeansOfDecimalsTie() {
    Comparison comparison =
        new Lab("lab").cell("A", 1, 0.1, 0.2).cell("B", 1, 0.15, 0.15).compare();
    assertThat(comparison.rows().get(0).cells()).allMatch(Cell::best);
    assertThat(comparison.across().signedRanks().get(0).ties()).isEqualTo(1);
  }

  @Test
  void aValueTiesWithTheErrorThatItStandsFor() {
    Lab lab =
        new Lab("lab")
            .cell("errors", 1, 0.1)
            .with(run -> run.isError(false).optimum(-450.0))
            .cell("values", 1, -449.9);
    assertThat(lab.compare().cell(0, 1).results()).containsExactly(0.1);
  }

  @Test
  void anErrorOfOneBitOfTheOptimumStaysAsItIs() {
    double bit = Math.ulp(450.0);
    assertThat(
            new Lab("lab")
                .with(run -> run.optimum(-450.0))
                .cell("A", 1, bit)
                .compare()
                .cell(0, 0)
                .results())
        .containsExactly(bit);
  }

  private static Lab randomLab(int seed, double unit) {
    RandomStream random = new RandomStream(seed);
    Lab lab = new Lab("lab");
    for (int function = 1; function <= 10; function++) {
      int offset = 12 * (random.index(3) == 0 ? -2 : random.index(900));
      for (String label : List.of("A", "B", "C")) {
        lab.cell(
            label,
            function,
            (offset + 12 * random.index(4)) / unit,
            (offset + 12 * random.index(4)) / unit);
      }
    }
    return lab;
  }

  private static List<String> outcomes(Comparison comparison) {
    return comparison.testResults().stream()
        .map(test -> test.method() + " " + test.subject() + " " + test.statistic() + " " + test.p())
        .toList();
  }

  private static double[] divided(double[] values, double unit) {
    return Arrays.stream(values).map(value -> value / unit).toArray();
  }
}
