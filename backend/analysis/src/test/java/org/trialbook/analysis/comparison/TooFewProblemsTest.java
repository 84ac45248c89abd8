package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOptions;
import org.trialbook.analysis.table.Tables;

/** Winning all of n problems gives an exact two-sided p of 2 / 2^n. */
class TooFewProblemsTest {
  private final Lab lab = new Lab("lab").singleRuns("A", new double[10]);

  @Test
  void aColumnThatSharesThreeProblemsIsNotCalledEqual() {
    Comparison comparison =
        lab.singleRuns("B", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10).singleRuns("C", 1, 2, 3).compare();
    assertThat(comparison.summary())
        .isEqualTo(
            "Across 10 problems, A is significantly better than B (signed-rank test on the means, with Holm's correction, α = 0.05). There are too few problems to tell A from C (3 shared).");
    assertThat(line(comparison, 1))
        .endsWith("too few problems", "too few problems", "2.50E-01", "too few problems");
  }

  @Test
  void tiedProblemsDoNotHelp() {
    assertThat(lab.singleRuns("B", 1, 2, 3, 0, 0, 0, 0, 0, 0, 0).compare().summary())
        .isEqualTo("There are too few problems to tell A from B (10 shared, 7 of them tied).");
  }

  @Test
  void summaryAndTableAgreeOnWhatTheCorrectionTakesAway() {
    // R- = 7 of ten ranks has p = 38/1024, which Holm's correction doubles.
    Comparison comparison =
        lab.singleRuns("B", 1, 2, 3, 4, 5, 6, -7, 8, 9, 10)
            .singleRuns("C", 1, -2, -3, 4, 5, -6, -7, 8, 9, -10)
            .compare();
    assertThat(comparison.summary())
        .contains("not significantly different from B and C")
        .endsWith("The difference from B is significant only without Holm's correction.");
    assertThat(line(comparison, 0)).endsWith("A", "A", "7.42E-02", "neither");
    assertThat(table(comparison, TableKind.WILCOXON).notes())
        .anyMatch(note -> note.contains("without correction"));
  }

  @Test
  void cellsWithTooFewRunsAreNotCountedAsDraws() {
    assertThat(new Lab("lab").cell("A", 1, 1, 2, 3).cell("B", 1, 4, 5).compare().summary())
        .isEqualTo(
            "1 problem is too few for a claim across problems, and there are too few runs for a test on any one.");
  }

  @ParameterizedTest
  @EnumSource(names = {"RANKS", "RANKS_ALIGNED", "RANKS_QUADE", "PAIRWISE"})
  void rankingsSayWhenNoOrderCouldBeSignificant(TableKind kind) {
    Comparison few =
        new Lab("lab").singleRuns("A", 0, 0, 0, 0).singleRuns("B", 1, 2, 3, 4).compare();
    Comparison enough = lab.singleRuns("B", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10).compare();
    assertThat(table(few, kind).notes())
        .anyMatch(note -> note.contains("too few problems to tell"));
    assertThat(table(enough, kind).notes()).noneMatch(note -> note.contains("too few"));
  }

  private static List<String> line(Comparison comparison, int row) {
    return table(comparison, TableKind.WILCOXON).rows().get(row).cells().stream()
        .map(cell -> cell.fullText(3))
        .toList();
  }

  private static Table table(Comparison comparison, TableKind kind) {
    return Tables.build(comparison, kind, TableOptions.DEFAULT);
  }
}
