package org.trialbook.suites.cec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Suite;

class InstallationTest {
  private final InstallableSuite suite = SyntheticData.trusting(2022);
  private final Map<String, byte[]> files = SyntheticData.files(2022, 10, 20);

  @Test
  void withoutDataItSaysWhatToGetAndHowToInstallIt() {
    Suite bare = CecSuite.cec2017();
    assertThat(bare.unavailable().orElseThrow())
        .contains("CEC17_fast_pow-C++.zip", "P-N-Suganthan/CEC2017-BoundContrained")
        .endsWith("trialbook suite install cec2017 PATH");
    assertThatThrownBy(() -> bare.create(bare.problem("1", 1, 10), Noise.OFF))
        .isInstanceOf(BadInputException.class)
        .hasMessage(bare.unavailable().orElseThrow());
    assertThat(suite.withData(files).unavailable()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "shift_data_30.txt, true",
    "M_1_D100.txt, true",
    "shuffle_data_29_D50.txt, true",
    "M_1_D2.txt, false",
    "shuffle_data_1_D10.txt, false",
    "main.cpp, false"
  })
  void needsOnlyWhatItReads(String fileName, boolean needed) {
    assertThat(CecSuite.cec2014().needs(fileName)).isEqualTo(needed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void filesSavedOnWindowsGiveTheSameVersion(String encoding) {
    String version = suite.withData(files).version();
    files.replaceAll(
        (name, content) -> {
          String text = new String(content, StandardCharsets.UTF_8).replace(" ", "e+000\t");
          String saved = "\uFEFF" + text.replace("\n", " \r\n") + "\r\n";
          return saved.replaceAll("(E-\\d)e\\+000", "$1").getBytes(Charset.forName(encoding));
        });
    assertThat(suite.withData(files).version()).isEqualTo(version);
  }

  @Test
  void anotherNumberGivesAnotherVersion() {
    String version = suite.withData(files).version();
    edit("M_12_D20.txt", text -> text.replaceFirst("\\S+", "0.123"));
    assertThat(suite.withData(files).version()).startsWith("1+").isNotEqualTo(version);
  }

  @Test
  void takesTheDimensionsThatAreComplete() {
    files.remove("shuffle_data_7_D10.txt");
    Suite installed = suite.withData(files);
    assertThat(installed.protocol().dimensions()).containsExactly(20);
    assertThat(installed.function("1").dimensions().listed()).containsExactly(20);
    assertThatThrownBy(() -> installed.problem("1", 1, 10))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("The cec2022 data for D = 10 is not installed. Get CEC2022.zip");
    assertThatThrownBy(() -> installed.problem("1", 1, 30)).hasMessageContaining("Allowed: 20.");
  }

  @Test
  void namesWhatTheNearestDimensionLacks() {
    files.keySet().removeAll(List.of("M_1_D10.txt", "M_2_D10.txt", "M_4_D20.txt"));
    assertRefused(suite, "No dimension is complete. D = 20 lacks M_4_D20.txt.");
  }

  @Test
  void namesAMissingCentre() {
    files.remove("shift_data_9.txt");
    assertRefused(suite, "shift_data_9.txt is missing.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          M_1_D10.txt            | (?s).+   | ''   | it has 0 entries, and 100 are needed
          shift_data_9.txt       | .*\\n    | ''   | it has 400 entries, and 500 are needed
          M_1_D10.txt            | \\S+     | 1 2  | it has 101 entries, which is no multiple of 100
          M_1_D10.txt            | \\S+     | 0,25 | entry 1 is not a finite number
          shift_data_1.txt       | \\S+     | NaN  | entry 1 is not a finite number
          shuffle_data_6_D10.txt | \\S+     | 1    | list 1 is no permutation of 1 to 10
          """)
  void namesADamagedFile(String fileName, String pattern, String replacement, String reason) {
    edit(fileName, text -> text.replaceFirst(pattern, replacement));
    assertRefused(suite, fileName + " is damaged: " + reason + ".");
  }

  @Test
  void refusesWellFormedNumbersThatAreNotTheOrganisers() {
    assertRefused(CecSuite.cec2022(), "shift_data_1.txt is damaged or from elsewhere");
  }

  @Test
  void namesTheSuiteThatAFileBelongsTo() {
    String hash = Checksums.hash(SyntheticData.centre(2, 100));
    Checksums checksums =
        new Checksums(
            List.of(
                new Checksums.Entry("cec2014", "shift_data_2.txt", hash),
                new Checksums.Entry("cec2022", "shift_data_2.txt", "another")));
    assertRefused(
        new CecSuite(Cec2022.COMPETITION, checksums, null), "shift_data_2.txt belongs to cec2014.");
  }

  @ParameterizedTest
  @ValueSource(ints = {2013, 2014, 2017, 2019, 2020, 2021, 2022})
  void knowsEveryCentreAndTheTwoLowestDimensions(int year) {
    Competition competition = SyntheticData.competition(year);
    List<DataFile> known = new ArrayList<>(competition.centreFiles());
    for (int dimension : competition.protocol().dimensions().stream().limit(2).toList()) {
      known.addAll(competition.filesOf(dimension));
    }
    assertThat(known).allMatch(file -> Checksums.OFFICIAL.covers(competition.name(), file.name()));
  }

  private void edit(String fileName, UnaryOperator<String> change) {
    String text = new String(files.get(fileName), StandardCharsets.UTF_8);
    files.put(fileName, change.apply(text).getBytes(StandardCharsets.UTF_8));
  }

  private void assertRefused(InstallableSuite target, String reason) {
    assertThatThrownBy(() -> target.withData(files))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("Cannot install cec2022. " + reason);
  }
}
