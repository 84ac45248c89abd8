package org.trialbook.api.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTables;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;

class PresetsTest {
  private final SpecReader reader =
      new SpecReader(
          BuiltIn.catalog(),
          Limits.DEFAULT,
          PublishedTables.builtIn().stream().map(PublishedTable::name).toList());

  @ParameterizedTest
  @CsvSource({
    "cobide-table1, 3125",
    "cobide-table5, 2500",
    "cobide-table8, 1875",
    "cobide-sensitivity, 21175",
    "cobide-table9, 1000",
    "ccde-10d, 1750",
    "ccde-30d, 1750",
    "ccde-ablation, 2100",
    "rclde-comparison, 2500",
    "rclde-threshold, 2000",
    "dcmaea-table1, 7000",
    "classics-vs-modern, 9720",
    "cec2005, 5625",
    "cec2011, 900",
    "classical23, 2760",
    "demo, 480"
  })
  void aPresetHasItsProtocolsRuns(String name, int runs) {
    CampaignSpec spec = reader.read(Presets.named(name).text());

    assertThat(spec.name()).isEqualTo(name);
    assertThat(
            spec.entries().size()
                * spec.problems().stream().mapToInt(CampaignSpec.PlannedProblem::runs).sum())
        .isEqualTo(runs);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cec2013", "cec2014", "cec2017", "cec2019", "cec2020", "cec2021", "cec2022"})
  void aPresetWithoutItsDataSaysHowToInstallIt(String name) {
    assertThatThrownBy(() -> reader.read(Presets.named(name).text()))
        .hasMessageContaining("suite install " + name);
  }
}
