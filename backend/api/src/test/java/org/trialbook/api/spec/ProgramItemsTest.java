package org.trialbook.api.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.programs.source.ProgramSpec;

class ProgramItemsTest {
  private static final Algorithm OLD = version("old");
  private static final Algorithm NEW = version("new");
  private static final Catalog CATALOG =
      BuiltIn.catalog().withPrograms(List.of(NEW), List.of(OLD, NEW));

  @TempDir Path folder;
  private final List<ProgramSpec> installed = new ArrayList<>();

  private static Algorithm version(String version) {
    return Algorithm.named("my_de.py", "my_de")
        .parameters(Parameter.probability("F", 0.5, ""))
        .build(configuration -> search -> {})
        .withVersion(version);
  }

  private String pin(String spec) {
    return new ProgramItems(spec, folder, Limits.DEFAULT)
        .pin(
            (program, given) -> {
              installed.add(program);
              return "my_de.py@old";
            });
  }

  private static List<CampaignSpec.Entry> entries(String spec) {
    return new SpecReader(CATALOG, Limits.DEFAULT, List.of()).read(spec).entries();
  }

  private static String spec(String algorithms) {
    return "name: a\nproblems: [yao]\nalgorithms:\n" + algorithms + "\n  - de # the rival\n";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  - {file: my_de.py}",
        "  - my_de.py",
        "  - {F: 0.5, use: my_de.py}",
        "  - F: 0.5\n    File: 'my_de.py'  # mine\n    files: [data]",
        "  - command:\n      - python3\n      - my_de.py\n    timeout: 5",
        "  - {command: [python3,\n      my_de.py], F: 0.5}"
      })
  void pinsAnItemAndKeepsTheOtherLinesWhereTheyAre(String item) throws IOException {
    Files.writeString(folder.resolve("my_de.py"), "");

    String pinned = pin(spec(item).replace("\n", "\r\n"));

    assertThat(installed).hasSize(1);
    assertThat(pinned).hasLineCount((int) spec(item).lines().count()).contains("# the rival");
    assertThat(entries(pinned)).map(CampaignSpec.Entry::label).containsExactly("my_de", "de");
    assertThat(entries(pinned).get(0).configuration().version()).isEqualTo("old");
  }

  @Test
  void pinsJsonWithSeveralPrograms() {
    String pinned =
        pin(
            """
            {"name": "a", "problems": ["yao"], "algorithms": [
              {"file": "my_de.py", "sweep": {"F": [0.1, 0.2]}, "timeout": 2.5},
              {"label": "B", "command": ["./b", "--fast"], "files": ["b"]}]}""");

    assertThat(installed.get(0).timeout()).isEqualTo(Duration.ofMillis(2_500));
    assertThat(installed.get(1).command()).containsExactly("./b", "--fast");
    assertThat(entries(pinned))
        .map(CampaignSpec.Entry::label)
        .containsExactly("my_de (F=0.1)", "my_de (F=0.2)", "B");
  }

  @Test
  void anInstalledProgramGoesByItsTitleInItsNewestVersion() {
    assertThat(entries(spec("  - my_de")).get(0).configuration().version()).isEqualTo("new");
    assertThatThrownBy(() -> entries(spec("  - my_de.py@other")))
        .hasMessageContaining("my_de.py@other is not installed here");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{file: my_de.py}", "{command: [touch, x]}", "{use: my_de, file: a.py}"})
  void aServerRefusesAFileOrACommand(String item) {
    assertThatThrownBy(() -> entries(spec("  - " + item)))
        .isInstanceOf(SpecException.class)
        .hasMessageContaining("A server runs no file or command that is sent to it");
  }

  @Test
  void aMistakeIsPlacedAtItsLine() {
    assertThatThrownBy(() -> pin(spec("  - file: a.py\n    timeout: soon")))
        .hasMessageContainingAll("ine 5", "Expected seconds");
    assertThatThrownBy(() -> pin(spec("  - {command: Rscript a.R}")))
        .hasMessageContaining("as a list of its words");
  }
}
