package org.trialbook.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.Figures;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTables;
import org.trialbook.analysis.table.Part;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOptions;
import org.trialbook.analysis.table.Tables;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.Exports;
import org.trialbook.formats.Studies;

/** Five runs that all lie beyond five others differ at p = 0.012; equal samples do not differ. */
class ResultsTableTest {
  private static Dataset twoAlgorithms() {
    return Studies.dataset(
        Stream.of(
                Studies.runs("A", "1", 1, 2, 3, 4, 5),
                Studies.runs("B", "1", 11, 12, 13, 14, 15),
                Studies.runs("A", "2", 0, 0, 0, 0, 0),
                Studies.runs("B", "2", 0, 0, 0, 0))
            .flatMap(List::stream)
            .toList());
  }

  @Test
  void textShowsMarksTotalsAndAShortCell() {
    assertThat(Exports.text(Studies.compare(twoAlgorithms(), Map.of()), "table=results"))
        .startsWith(
            """
            Mean ± standard deviation of the error over 5 runs on lab (D = 5) after 1,000 evaluations.
            -----------------------------------------------------------------
            Function   A                      B
            -----------------------------------------------------------------
            F1         3.00E+00 ± 1.58E+00 *  1.30E+01 ± 1.58E+00 −
            F2         0.00E+00 ± 0.00E+00 *  0.00E+00 ± 0.00E+00 ≈ (n = 4) *
            +/≈/−                             0/1/1
            Mean rank  1.25                   1.75
            -----------------------------------------------------------------
            * marks the best mean of each problem.
            Marks +, ≈ and −: the algorithm is better than,\
            """);
  }

  @Test
  void optionsChangeTheSenseOfPlusTheStatisticAndTheDigits() {
    Comparison comparison =
        Studies.compare(twoAlgorithms(), Map.of("plus", "reference", "statistic", "median"));

    assertThat(Exports.text(comparison, "format=md&digits=2&effect=cohen-d"))
        .contains(
            "| F1 | **3.0E+00 (2.0E+00)** | 1.3E+01 (2.0E+00) + \\[-6.32\\] |",
            "| +/≈/− |  | 1/1/0 |",
            "A is better than,");
  }

  @Test
  void anOverviewGivesEachWarningOnceAndLatexKeepsItUnderTheTable() {
    Comparison comparison = Studies.compare(twoAlgorithms(), Map.of());

    assertThat(Exports.text(comparison, "")).containsOnlyOnce("The numbers of runs differ");
    assertThat(Exports.text(comparison, "format=latex"))
        .containsOnlyOnce("The numbers of runs differ");
  }

  @Test
  void eachResultKnowsItsCellAndTotalsAreThoseOfTheComparison() {
    Comparison comparison = Studies.real();
    Table table = Tables.build(comparison, TableKind.RESULTS, TableOptions.DEFAULT);
    List<TableCell> results =
        table.rows().stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> cell.place() != null)
            .toList();

    assertThat(results)
        .hasSize(6 * 4)
        .allSatisfy(
            cell -> {
              double mean =
                  comparison.cell(cell.place().row(), cell.place().column()).statistics().mean();
              assertThat(((Part.Quantity) cell.parts().get(0)).value()).isEqualTo(mean);
            });
    List<TableCell> overall = table.rows().get(table.rows().size() - 2).cells();
    assertThat(comparison.totals())
        .filteredOn(total -> total.group().isEmpty())
        .hasSize(3)
        .allSatisfy(
            total ->
                assertThat(overall.get(1 + total.column()).fullText(3))
                    .isEqualTo(total.better() + "/" + total.same() + "/" + total.worse()));
  }

  /** Wang et al. (2014) print 7.26E+04 ± 5.64E+04 for CoBiDE on F3, and a misprint on F10. */
  @Test
  void quotedFiguresAreMarkedAndGetNoMoreDigitsThanThePaperHas() {
    PublishedTable published = PublishedTables.find("wang2014-table1").orElseThrow();
    Dataset ours = Studies.computed(List.of(Studies.column("jde")), List.of(1), 30, 2, 300_000);
    String text = Exports.text(Studies.compare(ours, Map.of(), published), "digits=6");

    assertThat(text)
        .contains(
            "CoBiDE†",
            "7.26E+04 ± 5.64E+04",
            "4.41E+01 ± 1.29E+01 ‡",
            "Quoted figures are over 25 runs.",
            "† Quoted from Wang et al. (2014), not run here.");
    assertThat(text).containsPattern("(?m)^F1 +2 .* both solved$");
  }

  @Test
  void aSweepOf121SettingsHasARowForEachAndFitsATerminal() {
    String text = Exports.text(Studies.sweep(11, List.of(1, 9), 200), "table=results");

    assertThat(text.lines()).filteredOn(line -> line.matches("DE F=.* ± .*")).hasSize(121);
    assertThat(text.lines()).allMatch(line -> line.length() <= 140);
  }

  @Test
  void eachDimensionHasItsOwnSectionAndTotals() {
    List<RunRecord> runs = new ArrayList<>(twoAlgorithms().runs());
    for (RunRecord run : twoAlgorithms().runs()) {
      ProblemKey larger = new ProblemKey("lab", run.problem().function(), 1, 30);
      runs.add(run.toBuilder().problem(larger).result(-run.result()).build());
    }
    String csv =
        Exports.text(Studies.compare(Studies.dataset(runs), Map.of()), "format=csv&table=results");

    assertThat(csv.lines())
        .filteredOn(line -> line.contains("+/≈/−"))
        .containsExactly(
            "lab (D = 5),'+/≈/−,,0/1/1",
            "lab (D = 30),'+/≈/−,,1/1/0",
            "All problems,'+/≈/−,,1/2/1");
  }

  /** Six wins out of six have the exact p 2/64, and Holm doubles it for two such tests. */
  @Test
  void theWilcoxonTableHasRankSumsAndWinners() {
    List<RunRecord> runs = new ArrayList<>();
    for (int function = 1; function <= 6; function++) {
      runs.addAll(Studies.runs("A", "F" + function, 10));
      runs.addAll(Studies.runs("B", "F" + function, 10 + function));
      runs.addAll(Studies.runs("C", "F" + function, 10 - function));
    }

    assertThat(
            Exports.text(
                Studies.compare(Studies.dataset(runs), Map.of()), "format=csv&table=wilcoxon"))
        .containsPattern("\nB,6/0/0,21,0,0.03125,[\\d.]+,A,A,0.0625,too few problems\n")
        .containsPattern("\nC,0/0/6,0,21,0.03125,[\\d.]+,C,C,0.0625,too few problems\n");
  }

  @Test
  void everyTableAndFigureSaysOnceThatResultsAreReadEarly() {
    Comparison comparison = Studies.compare(twoAlgorithms(), Map.of("budget", "10%"));

    assertThat(Tables.available(comparison))
        .contains(TableKind.RANKS, TableKind.WILCOXON)
        .allSatisfy(
            kind ->
                assertThat(Exports.text(comparison, "table=" + kind))
                    .containsOnlyOnce("at a budget of 10%"));
    assertThat(Figures.available(comparison))
        .contains(FigureKind.BOX, FigureKind.CRITICAL_DIFFERENCE)
        .allSatisfy(
            kind ->
                assertThat(Exports.text(comparison, "figure=" + kind))
                    .containsOnlyOnce("at a budget of 10%"));
  }

  @Test
  void checkpointsAreThoseOfTheSuitesProtocol() {
    assertThat(Exports.text(Studies.real(), "format=csv&table=checkpoints").lines())
        .filteredOn(line -> line.startsWith("JADE,F9,"))
        .extracting(line -> line.split(",")[2])
        .containsExactly("1000", "10000", "12000");
  }
}
