package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.core.run.Origin;

class CurvesTest {
  private final Lab lab =
      new Lab("lab")
          .column("A", "dcma-ea-2012", Map.of(), Map.of())
          .with(run -> run.origin(Origin.COMPUTED).cpuSeconds(2.0))
          .traced("A", 1, 1, 500, 100, 0.01, 400, 0)
          .traced("A", 1, 1, 300, 50, 10, 300, 0.001)
          .traced("A", 1, 1, 400, 900, 1);

  @Test
  void successIsMeasuredAtTheSuitesTarget() {
    // Hits at 100 and 300, and one miss: SP = 200 / (2/3), ERT = (100 + 300 + 1000) / 2.
    assertThat(lab.compare().cell(0, 0).success())
        .isEqualTo(new Cell.Success(2, 2.0 / 3, 300, 700));
    assertThat(lab.compare("target=-1").cell(0, 0).success())
        .isEqualTo(new Cell.Success(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
  }

  @Test
  void withoutCurvesOnlyTheSuccessRateIsKnown() {
    Cell cell =
        new Lab("lab").with(run -> run.budget(1000)).cell("A", 1, 0, 5).compare().cell(0, 0);
    assertThat(cell.success()).isEqualTo(new Cell.Success(1, 0.5, Double.NaN, Double.NaN));
    assertThat(cell.convergence()).isNull();
  }

  @Test
  void convergenceAndCheckpointsReadEveryCurve() {
    Cell cell = lab.compare().cell(0, 0);
    Convergence convergence = cell.convergence();
    int at = Arrays.binarySearch(convergence.evaluations(), 100);
    assertThat(convergence.median()).startsWith(400).endsWith(0.001);
    assertThat(convergence.median()[at]).isEqualTo(10);
    assertThat(convergence.upperQuartile()[at]).isEqualTo(205);
    assertThat(convergence.mean()).startsWith(400);
    assertThat(convergence.medianRun()).startsWith(300);
    assertThat(cell.checkpoints())
        .extracting(checkpoint -> checkpoint.statistics().worst())
        .containsExactly(400.0, 1.0);
  }

  @Test
  void runTimesArePooledByFunctionClass() {
    Comparison comparison = lab.traced("A", 3, 1, 1000).compare();
    assertThat(comparison.profiles())
        .extracting(Profile::group)
        .containsExactly("", "Easy", "Hard");
    // Of the 51 targets from 100 down, the errors 0, 0.001, 1 and 1000 hit 51, 26, 11 and none.
    Runtimes all = comparison.profiles().get(0).lines().get(0).runtimes();
    assertThat(all.ecdf()).startsWith(0).endsWith(88.0 / (4 * 51));
    assertThat(all.ert()).endsWith(400 + 3 * 1000);
    assertThat(comparison.profiles().get(1).lines().get(0).runtimes().ecdf())
        .endsWith(88.0 / (3 * 51));
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "10%", "50*D"})
  void resultsCanBeReadAtASmallerBudget(String budget) {
    Comparison comparison = lab.compare("budget=" + budget);
    Cell cell = comparison.cell(0, 0);
    assertThat(cell.results()).containsExactly(0.01, 10, 400);
    assertThat(cell.budget()).isEqualTo(100);
    assertThat(cell.success().ert()).isEqualTo(300);
    assertThat(cell.convergence().evaluations()).endsWith(100);
    assertThat(cell.checkpoints()).extracting(Cell.Checkpoint::evaluations).containsExactly(100L);
    assertThat(Lab.warnings(comparison, Warning.Kind.BUDGET))
        .singleElement()
        .asString()
        .contains("schedule");
  }

  @Test
  void aBudgetBeyondEveryRunIsRefused() {
    assertThatThrownBy(() -> lab.compare("budget=2000"))
        .hasMessage("budget must be at most the runs' own (1,000 evaluations), but is '2000'.");
  }

  @Test
  void checkpointOnlyCurvesSayWhatTheyCannotTell() {
    Lab sparse = new Lab("file").traced("A", 1, 100, 9, 500, 4, 1000, 2);
    assertThat(sparse.compare().cell(0, 0).convergence().evaluations()).startsWith(100);
    assertThat(sparse.compare("budget=500").warnings()).isEmpty();
    assertThat(Lab.warnings(sparse.compare("budget=700"), Warning.Kind.BUDGET))
        .singleElement()
        .asString()
        .contains("may lag");
    Comparison tooEarly = sparse.compare("budget=50");
    assertThat(tooEarly.cell(0, 0).omitted()).isEqualTo(1);
    assertThat(Lab.warnings(tooEarly, Warning.Kind.BUDGET))
        .singleElement()
        .asString()
        .contains("not recorded");
  }

  @Test
  void aCurveLoggedFromStepZeroStartsAtTheFirstEvaluation() {
    Cell cell = new Lab("file").traced("A", 1, 0, 0.001).compare().cell(0, 0);
    assertThat(cell.convergence().evaluations()).startsWith(1, 2);
    assertThat(cell.success().ert()).isEqualTo(1);
    assertThat(cell.runtimes().ert()).startsWith(1);
  }

  @Test
  void risingCurvesSucceedAtOrAboveTheTarget() {
    Cell cell =
        new Lab("file")
            .traced("A", 1, 1, 0.5, 200, 0.9)
            .compare("maximize=true", "target=0.9")
            .cell(0, 0);
    assertThat(cell.success()).isEqualTo(new Cell.Success(1, 1, 200, 200));
    assertThat(cell.convergence().median()).startsWith(0.5).endsWith(0.9);
    assertThat(cell.runtimes()).isNull();
  }

  @Test
  void runTimeIsGivenAsARatioToTheReferences() {
    lab.with(run -> run.cpuSeconds(3.0)).cell("B", 1, 1);
    assertThat(lab.compare().cell(0, 1).time().meanSeconds()).isEqualTo(3);
    assertThat(lab.compare().cell(0, 1).time().ratio()).isEqualTo(1.5);
  }
}
