package org.trialbook.formats.read;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.testing.Prerequisites;

/** The entrants' files of two competitions, against figures that a separate reader computed. */
class CompetitionFieldsTest extends ReadingFixture {
  private static final double SOLVED = 1e-8;

  @Test
  void theFieldOf2017ReadsWhole() throws IOException {
    Read field =
        read(Prerequisites.referenceMaterial("samples/fields/cec2017/results-d10-d30.tar.gz"));
    Map<List<String>, List<RunRecord>> cells =
        field.runs().stream()
            .collect(
                groupingBy(
                    run ->
                        List.of(
                            run.algorithm(),
                            run.problem().function(),
                            "" + run.problem().dimension())));

    assertThat(cells).hasSize(11 * 30 * 2);
    assertThat(cells.values()).allMatch(runs -> runs.size() == 51);
    assertThat(field.runs())
        .allMatch(run -> run.problem().suite().equals("cec2017"))
        .allMatch(run -> run.budget() == 10_000L * run.problem().dimension());
    List<String[]> means =
        Files.readAllLines(
                Prerequisites.referenceMaterial("samples/fields/cec2017/mean-errors.csv"))
            .stream()
            .map(line -> line.replace(",F", ",").split(","))
            .filter(row -> cells.containsKey(List.of(row[0], row[1], row[2])))
            .toList();
    assertThat(means).hasSize(11 * 29 * 2);
    for (String[] row : means) {
      double expected = Double.parseDouble(row[3]);
      double mean =
          cells.get(List.of(row[0], row[1], row[2])).stream()
              .mapToDouble(run -> run.result() < SOLVED ? 0 : run.result())
              .average()
              .orElseThrow();
      assertThat(mean).as(String.join(" ", row)).isCloseTo(expected, within(1e-9 * expected));
    }
  }

  /** The totals depend on the order of all final errors and of all hitting times. */
  @Test
  void theFieldOf2022GivesTheTotalsOfItsRepairedCounts() {
    Read field = read(Prerequisites.referenceMaterial("samples/fields/cec2022/results.tar.gz"));
    Map<String, Double> totals = new HashMap<>();
    field.runs().stream()
        .collect(groupingBy(RunRecord::problem))
        .values()
        .forEach(runs -> score(runs, totals));

    assertThat(field.runs())
        .hasSize(13 * 24 * 30)
        .allMatch(run -> run.problem().suite().equals("cec2022"));
    assertThat(totals)
        .hasSize(13)
        .containsEntry("EA4eigN100_10", 189_467.5)
        .containsEntry("NL-SHADE-LBC", 180_514.0)
        .containsEntry("NL-SHADE-RSP-MID", 155_602.0)
        .containsEntry("MTT_SHADE", 144_852.0)
        .containsEntry("jSObinexpEig", 142_957.5)
        .containsEntry("S_LSHADE_DP", 141_664.0)
        .containsEntry("IUMOEAII", 139_514.5)
        .containsEntry("IMPML-SHADE", 122_917.0)
        .containsEntry("NLSOMACLP", 112_902.0)
        .containsEntry("ZOCMAES", 103_650.5)
        .containsEntry("OMCSOMA", 99_962.5)
        .containsEntry("Co-PPSO", 95_721.5)
        .containsEntry("SPHH_Ensemble", 55_075.0);
  }

  /**
   * Each run meets each of the other entrants' runs. The lower error wins, then the earlier hit.
   */
  private static void score(List<RunRecord> runs, Map<String, Double> totals) {
    Comparator<RunRecord> order =
        Comparator.<RunRecord>comparingDouble(run -> run.result() <= SOLVED ? 0 : run.result())
            .thenComparingLong(run -> run.curve().hit(SOLVED).orElse(run.budget()));
    for (RunRecord run : runs) {
      double points =
          runs.stream()
              .filter(rival -> !rival.algorithm().equals(run.algorithm()))
              .mapToDouble(rival -> (1 + Integer.signum(order.compare(rival, run))) / 2.0)
              .sum();
      totals.merge(run.algorithm(), points, Double::sum);
    }
  }
}
