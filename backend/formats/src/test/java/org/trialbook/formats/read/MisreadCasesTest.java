package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.run.RunStatus;

/**
 * Tables with the layouts of real files that release 0.1.0 misread or refused. The figures are
 * invented.
 */
class MisreadCasesTest extends LayoutFixture {
  private static Path input(String name) {
    return resource("cases/" + name);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          array-cell-over-lines/experiment_details.csv | Heron 5 = 1.5 x2; Otter 5 = 4.5 x2
          bare-matrix-sheet-per-algorithm/result-d=30.xlsx | Heron 1 D30 = 2 x3; Heron 2 D30 = 20 x3; Heron 3 D30 = 3 x3; Otter 1 D30 = 5 x3; Otter 2 D30 = 11 x3; Otter 3 D30 = 7 x3
          copies-pooled/results | Heron 5 D10 = 2 x3; Otter 5 D10 = 5 x3
          curve-rows-as-functions/convergence | Heron 10 = 2 x3; Otter 10 = 5 x3
          file-per-algorithm-function-columns/best_fit | Heron 1 = 2 x3; Heron 2 = 20 x3; Heron 3 = 200 x3; Otter 1 = 5 x3; Otter 2 = 11 x3; Otter 3 = 101 x3
          file-per-function-run-index/by_function | Heron 1 = 2 x3; Heron 2 = 200 x3; Otter 1 = 5 x3; Otter 2 = 500 x3
          iterations-as-columns/experiment_details.csv | Heron sphere = 2 x3; Heron ridge = 20 x3; Otter sphere = 5 x3; Otter ridge = 11 x3
          latex-mean-sub-sd/table.tex | Heron P1 = 0.0133 ± 0.0016; Heron P2 = 0.25 ± 0.03; Otter P1 = 0.00935 ± 0.00074; Otter P2 = 0.31 ± 0.02
          markdown-wlt-row/plain.md | Heron 1 = 2.5 ± 0.5; Heron 2 = 30 ± 8; Otter 1 = 4.5 ± 1.5; Otter 2 = 20 ± 6
          markdown-wlt-row/with-totals.md | Heron 1 = 2.5 ± 0.5; Heron 2 = 30 ± 8; Otter 1 = 4.5 ± 1.5; Otter 2 = 20 ± 6
          milestone-log | Heron 1 D10 = 1.5 x2; Otter 1 D10 = 4.5 x2
          nevergrad-columns/bench.csv | Heron sphere = 2 x3; Otter sphere = 5 x3
          platemo-header/igd.xlsx | Heron DTLZ1 D7 = 0.020712 ± 0.000121; Otter DTLZ1 D7 = 0.0291 ± 0.0031; Heron DTLZ2 D12 = 0.069 ± 0.0022; Otter DTLZ2 D12 = 0.0545 ± 1e-5
          sheet-name-dimension-lost/table.xlsx | Heron 1 D30 = 2.5 ± 0.5; Otter 1 D30 = 4.5 ± 1.5; Heron 2 D30 = 30.5 ± 8; Otter 2 D30 = 20.5 ± 6
          sheet-per-statistic/stats.xlsx | Heron 1 = 2.5 ± 0.5; Otter 1 = 5 ± 1; Heron 2 = 20.5 ± 4.5; Otter 2 = 12 ± 3
          sheet-per-statistic/folder | Heron 1 = 2.5 ± 0.5; Otter 1 = 5 ± 1; Heron 2 = 20.5 ± 4.5; Otter 2 = 12 ± 3
          statistics-as-algorithms/french.csv | french 1 = 2 ± 0.5; french 2 = 20 ± 4
          statistics-as-algorithms/rows.csv | rows Bowl = 2 ± 0.5; rows Valley = 20 ± 4
          statistics-as-algorithms/short.csv | short 1 D10 = 2; short 2 D10 = 20
          statistics-as-algorithms/suffix.csv | suffix 1 D10 = 2 ± 0.5; suffix 2 D10 = 20 ± 4
          summary-with-best-error/summary.csv | Heron 1 D20 = 10 ± 6; Otter 1 D20 = 4 ± 1; Heron 2 D20 = 200 ± 90; Otter 2 D20 = 80 ± 10
          two-level-header-best-avg/results.xlsx | Heron g1 = 11.5; Heron g2 = 25.5; Otter g1 = 12.5; Otter g2 = 22.5
          unknown-long-headings/scores.csv | Heron set1 = 0.86 x1; Heron set2 = 0.87 x1; Otter set1 = 0.71 x1; Otter set2 = 0.72 x1; Wren set1 = 0.51 x1; Wren set2 = 0.52 x1
          """)
  void eachIsReadWithoutOptionsAndAgainByItsSavedLayout(String name, String cells) {
    Read read = read(input(name));
    String[] saved =
        read.findings().layout().entrySet().stream().map(Object::toString).toArray(String[]::new);

    assertThat(cells(read)).containsExactlyInAnyOrder(listed(cells));
    assertThat(cells(read(input(name), saved))).containsExactlyInAnyOrder(listed(cells));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          milestone-log | 2 algorithms, 1 function at D = 10, 2 runs each, from the column 'error' of 2 tables.
          summary-with-best-error/summary.csv | 2 algorithms, 2 functions at D = 20, means of 30 runs, from the column 'mean_error'.
          nevergrad-columns/bench.csv | 2 algorithms, 1 function, 3 to 4 runs each, from the column 'loss'.
          copies-pooled/results | 2 algorithms, 1 function at D = 10, 3 runs each, from CEC matrices.
          """)
  void aReadingEndsInOneSentence(String name, String sentence) {
    assertThat(read(input(name)).findings().description()).isEqualTo(sentence);
  }

  @Test
  void anEmptyLossIsAFailedRun() {
    assertThat(read(input("nevergrad-columns/bench.csv")).runs())
        .filteredOn(run -> run.status() == RunStatus.FAILED)
        .map(RunRecord::algorithm)
        .containsExactly("Otter");
  }

  @Test
  void stepsThatAreNoEvaluationsMakeACurveOnlyWithABudget() {
    Read without = read(input("milestone-log"));
    Read with = read(input("milestone-log"), "budget=10000*D");

    assertThat(without.runs()).allMatch(run -> run.curve().size() == 0);
    assertThat(without.proposals()).contains("budget=");
    assertThat(with.runs().get(0).curve())
        .isEqualTo(curve(1_000, 199, 10_000, 181, 50_000, 101, 100_000, 1));
  }
}
