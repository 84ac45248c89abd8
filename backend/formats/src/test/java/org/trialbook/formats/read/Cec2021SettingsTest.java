package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.comparison.Warning;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.formats.Studies;
import org.trialbook.formats.exchange.CecWriter;
import org.trialbook.suites.BuiltInSuites;

/** CEC2021's eight settings stay apart in files and in comparisons. */
class Cec2021SettingsTest extends ReadingFixture {
  private static final Catalog CATALOG = Catalog.of(List.of(new BuiltInSuites()));
  private static final String HEADER = "algorithm,suite,function,instance,dimension,run,error\n";

  @Test
  void aColumnOfInstancesGivesARowForEachSetting() {
    Dataset table =
        table(
            "A,cec2021,10,1,10,1,4",
            "A,cec2021,2,1,10,1,5",
            "A,cec2021,2,3,10,1,6",
            "A,cec2021,2,8,10,1,7");

    assertThat(Studies.compare(table, Map.of()).rows())
        .map(Row::function)
        .containsExactly("2", "F2 (000)", "F2 (010)", "F10 (000)");
  }

  @Test
  void aColumnOfOnesNamesNoSetting() {
    assertThat(table("A,cec2021,2,1,10,1,5", "A,cec2021,2,1,10,2,6").runs())
        .map(run -> run.problem().function())
        .containsExactly("2", "2");
  }

  @Test
  void aNinthInstanceIsRefused() {
    assertThatThrownBy(() -> table("A,cec2021,2,1,10,1,5", "A,cec2021,2,9,10,1,6"))
        .hasMessageContainingAll("line 3", "cec2021 has no instance 9");
  }

  @Test
  void anEntrantsRunsMeetComputedOnesWithoutAWarningOfInstances() {
    Comparison comparison = compare(run("Entrant", "2", 1), run("Computed", "2", 8));

    assertThat(comparison.rows()).hasSize(1);
    assertThat(comparison.warnings()).map(Warning::kind).doesNotContain(Warning.Kind.INSTANCES);
  }

  @Test
  void anEntrantsValuesTakeTheOptimumOfComputedRuns() {
    RunRecord values =
        run("Entrant", "2", 1).toBuilder().isError(false).result(1103).curve(Curve.EMPTY).build();
    RunRecord errors = run("Computed", "2", 8).toBuilder().optimum(1100.0).build();

    assertThat(compare(values, errors).rows().get(0).cells().get(0).runs())
        .map(run -> run.result())
        .containsExactly(3.0);
  }

  @Test
  void settingsThatWereStoredInOneCellGetAWarning() {
    assertThat(compare(run("A", "2", 3), run("A", "2", 8)).warnings())
        .map(Warning::kind)
        .contains(Warning.Kind.INSTANCES);
  }

  @Test
  void matricesHaveTheCompetitionsNamesAndReadBack() throws IOException {
    Dataset runs = Studies.dataset(List.of(run("DE", "2", 8), run("DE", "F2 (010)", 3)));
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    CecWriter.write(runs, CATALOG, RunRecord::curve, zip);

    assertThat(zip.toString(StandardCharsets.ISO_8859_1))
        .contains("DE_(111)_2_10.txt", "DE_(010)_2_10.txt");
    assertThat(load(write("entry.zip", zip.toByteArray())).runs())
        .map(run -> run.problem().function())
        .containsExactlyInAnyOrder("2", "F2 (010)");
  }

  private static RunRecord run(String algorithm, String function, int instance) {
    return Studies.runs(algorithm, function, 0.5).get(0).toBuilder()
        .problem(new ProblemKey("cec2021", function, instance, 10))
        .build();
  }

  private static Comparison compare(RunRecord... runs) {
    return Studies.compare(Studies.dataset(List.of(runs)), Map.of());
  }

  private Dataset table(String... rows) {
    return load(write("results.csv", HEADER + String.join("\n", rows)));
  }

  private static Dataset load(Path file) {
    return new ResultFiles(CATALOG, ReadLimits.DEFAULT)
        .load(file, ReadOptions.NONE)
        .datasets()
        .get(0);
  }
}
