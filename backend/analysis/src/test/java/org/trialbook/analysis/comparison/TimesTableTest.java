package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.data.Timing;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOptions;
import org.trialbook.analysis.table.Tables;

class TimesTableTest {
  private static final Timing WARM = new Timing("Abacus, Java 17", true);
  private static final Timing COLD = new Timing("Abacus, Java 17", false);

  private final Lab lab = new Lab("lab");

  @Test
  void showsTheMedianOfTheWarmRunsAndNamesTheMachine() {
    time("A", COLD, 0.104, 0.104, 0.104);
    time("A", WARM, 0.005, 0.006, 0.05);
    time("B", WARM, 0.012, 0.012, 0.012, 0.012, 0.012, 0.012);
    Table table = table(lab.compare());
    assertThat(table.caption()).startsWith("Median CPU time");
    assertThat(table.rows().get(0).cells())
        .extracting(cell -> cell.fullText(3))
        .containsExactly("F1", "0.00600", "1.00", "0.0120", "2.00");
    assertThat(table.notes())
        .contains("Timed on Abacus, Java 17.", "No time includes the JVM's warm-up.");
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void runsOfAnEarlierReleaseAreMarkedAsNotWarmedUp() {
    time("A", new Timing("", false), 0.104);
    Table table = table(lab.compare());
    assertThat(table.notes())
        .contains("Timed on hardware that was not recorded.")
        .noneMatch(note -> note.contains("warm-up"));
    assertThat(table.warnings())
        .singleElement()
        .asString()
        .contains("not warmed up")
        .endsWith("A on F1.");
  }

  @Test
  void mixedMachinesAreFlagged() {
    time("A", WARM, 1);
    time("B", new Timing("Slide rule, Java 21", true), 1);
    time("C", null, 1);
    assertThat(table(lab.compare()).warnings())
        .anySatisfy(
            warning ->
                assertThat(warning)
                    .contains(
                        "different machines",
                        "A on Abacus",
                        "B on Slide rule",
                        "C by the programs"));
  }

  @Test
  void aFrozenReportKeepsItsMeansAndSaysWhatTheyAre() throws IOException {
    try (InputStream file = getClass().getResourceAsStream("version-1.json")) {
      Table table =
          table(ComparisonJson.read(new String(file.readAllBytes(), StandardCharsets.UTF_8)));
      assertThat(table.caption()).startsWith("Mean CPU time");
      assertThat(table.rows().get(0).cells().get(1).fullText(3)).isEqualTo("0.250");
      assertThat(table.warnings())
          .anyMatch(warning -> warning.contains("may include the JVM's warm-up"));
    }
  }

  private void time(String label, Timing timing, double... seconds) {
    for (double each : seconds) {
      lab.with(run -> run.timing(timing).cpuSeconds(each)).cell(label, 1, 1);
    }
  }

  private static Table table(Comparison comparison) {
    return Tables.build(comparison, TableKind.TIMES, TableOptions.DEFAULT);
  }
}
