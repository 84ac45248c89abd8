package org.trialbook.suites.cec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.Suite;
import org.trialbook.suites.BuiltInSuites;
import org.trialbook.suites.Oracle;
import org.trialbook.testing.Prerequisites;

/** The suites on the organisers' data, against values from the organisers' C++ programs. */
class OfficialDataTest {
  private static final Catalog CATALOG = Catalog.of(List.of(new BuiltInSuites()));

  @ParameterizedTest
  @CsvSource({
    "cec2013, 10 30 50, 1+b85d1918925d7b83",
    "cec2014, 10 30, 1+c823ebaa205498c7",
    "cec2017, 10 30, 1+8a52441dca63336c",
    "cec2019, 10, 1+3fcf4cbc01a70100",
    "cec2020, 5 10 15 20, 1+53ebdb00801df89f",
    "cec2021, 10 20, 1+fc63c67e5db7deb0",
    "cec2022, 10 20, 1+10f7122f0a65aca5"
  })
  void meetsTheFullOracle(String name, String dimensions, String version) throws IOException {
    Suite suite = install(name, name);
    Oracle.full(name + ".tsv").assertValues(suite, 1e-9);
    assertThat(suite.protocol().dimensions())
        .map(String::valueOf)
        .containsExactly(dimensions.split(" "));
    assertThat(suite.version()).isEqualTo(version);
  }

  /** The value is the one that a public port of the organisers' program is tested against. */
  @Test
  void computesTheWithdrawnFunction() throws IOException {
    Oracle.Row origin = new Oracle.Row("2", 1, 8.8696454249692198e17, new double[10]);
    new Oracle(List.of(origin)).assertValues(install("cec2017", "cec2017"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "cec2014, cec2017",
    "cec2017, cec2014",
    "cec2017, cec2022",
    "cec2022, cec2014",
    "cec2020, cec2021",
    "cec2021, cec2022"
  })
  void refusesAnotherSuitesDataByName(String name, String owner) throws IOException {
    Map<String, byte[]> files = files(name, owner);
    assertThatThrownBy(() -> suite(name).withData(files))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("shift_data_1.txt belongs to " + owner);
  }

  /** Both years have the same first centre. */
  @Test
  void refusesTheDataOf2017For2020() throws IOException {
    Map<String, byte[]> files = files("cec2020", "cec2017");
    assertThatThrownBy(() -> suite("cec2020").withData(files))
        .hasMessageContaining("belongs to cec2017.");
  }

  @Test
  void refusesOneChangedDigit() throws IOException {
    Map<String, byte[]> files = files("cec2022", "cec2022");
    String text = new String(files.get("M_7_D20.txt"), StandardCharsets.UTF_8);
    files.put("M_7_D20.txt", text.replaceFirst("\\.3", ".4").getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> suite("cec2022").withData(files))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("M_7_D20.txt is damaged");
  }

  private static InstallableSuite suite(String name) {
    return (InstallableSuite) CATALOG.suite(name);
  }

  private static Suite install(String name, String owner) throws IOException {
    return suite(name).withData(files(name, owner));
  }

  /** Those of the owner's files that the named suite asks for. */
  private static Map<String, byte[]> files(String name, String owner) throws IOException {
    Path folder = Prerequisites.referenceMaterial("suites/data/" + owner + "/input_data");
    Map<String, byte[]> files = new HashMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.toList()) {
        String fileName = path.getFileName().toString();
        if (suite(name).needs(fileName)) {
          files.put(fileName, Files.readAllBytes(path));
        }
      }
    }
    return files;
  }
}
