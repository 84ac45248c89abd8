package org.trialbook.api.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.formats.text.TextDecoding;

class ObjectiveReaderTest {
  private static final String CLEAN =
      """
      name: Beam
      command: [./beam, --fast]
      functions:
        - {name: weight, lower: [0, 1, 2], upper: 5}
      """;

  @Test
  void boundsForEachCoordinateTellTheDimension() {
    ObjectiveSpec spec = ObjectiveReader.read(CLEAN);

    assertThat(spec.name()).isEqualTo("beam");
    assertThat(spec.timeout()).isEqualTo(Duration.ofSeconds(60));
    assertThat(spec.functions().get(0).dimensions().listed()).containsExactly(3);
    assertThat(spec.functions().get(0).box(3).lower()).containsExactly(0, 1, 2);
    assertThat(spec.functions().get(0).box(3).upper()).containsExactly(5, 5, 5);
  }

  @Test
  void aFileSavedOnWindowsReadsAsTheCleanOne() {
    byte[] saved =
        CLEAN
            .replace("\n", " \r\n")
            .replace("command", "Command")
            .getBytes(StandardCharsets.UTF_16);

    assertThat(ObjectiveReader.read(TextDecoding.decode(saved)))
        .isEqualTo(ObjectiveReader.read(CLEAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[./beam, --fast] | ./beam --fast          | Line 2, command: No shell splits a command",
        "command          | comand                 | Did you mean 'command'?",
        "upper: 5         | upper: 2               | coordinate 3 is not below",
        "upper: 5         | upper: [5, 5]          | 3 lower bounds, but 2 upper",
        "upper: 5         | upper: inf             | Expected a number, but found 'inf'",
        "upper: 5         | upper: 5, dimensions: 4 | The bounds are for 3 coordinates",
        "[0, 1, 2]        | 0                      | dimensions: This field is missing"
      })
  void aMistakeIsNamedWithItsPlace(String written, String mistake, String message) {
    assertThatThrownBy(() -> ObjectiveReader.read(CLEAN.replace(written, mistake)))
        .isInstanceOf(SpecException.class)
        .hasMessageContaining(message);
  }
}
