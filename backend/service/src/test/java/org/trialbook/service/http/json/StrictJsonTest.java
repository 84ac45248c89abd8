package org.trialbook.service.http.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.BadInputException;

class StrictJsonTest {
  record Body(Long budget, double[] best, long[] evaluations, Map<String, String> parameters) {}

  @Test
  void numbersAreReadAsPythonAndMatlabWriteThem() throws IOException {
    Body body =
        read(
            "{'budget': 3e5, 'best': [NaN, null, '-Infinity', Infinity, 4.9e-324], 'evaluations': 60.0, 'parameters': {'F': 0.5}}");

    assertThat(body.budget()).isEqualTo(300_000);
    assertThat(body.best())
        .containsExactly(
            Double.NaN,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.MIN_VALUE);
    assertThat(body.evaluations()).containsExactly(60);
    assertThat(body.parameters()).isEqualTo(Map.of("F", "0.5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'budjet': 1}                | Did you mean 'budget'?",
        "{'budget': 1.5}              | 'budget' needs a whole number of 64 bits where it has '1.5'",
        "{'budget': 1e19}             | 'budget' needs a whole number",
        "{'evaluations': [1, null]}   | 'evaluations' needs a whole number",
        "{'best': [[1, 2]]}           | 'best' needs a number where it has '['",
        "{'best': [1,                 | is not JSON",
        "{'parameters': {'F': null}}  | 'parameters.F' has the wrong type",
        "{'budget': 1, 'budget': 2}   | Duplicate field 'budget'",
        "{} {}                        | one JSON object",
        "``                           | one JSON object"
      })
  void whatCouldBeMisreadIsRefused(String json, String message) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Body read(String json) throws IOException {
    return StrictJson.read(
        new ByteArrayInputStream(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)),
        Body.class);
  }
}
