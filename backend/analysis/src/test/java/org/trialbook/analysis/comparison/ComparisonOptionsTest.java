package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.BadInputException;

class ComparisonOptionsTest {
  @Test
  void theFirstReleasesOptionsRoundTrip() {
    Map<String, String> parameters = new HashMap<>();
    parameters.putAll(
        Map.of(
            "reference",
            "DE, best",
            "alpha",
            "0.1",
            "zero",
            "1e-8",
            "statistic",
            "median",
            "maximize",
            "false",
            "plus",
            "reference",
            "budget",
            "12.5%",
            "rankSum",
            "exact"));
    parameters.putAll(
        Map.of(
            "holm",
            "true",
            "pooling",
            "population",
            "keel",
            "true",
            "rope",
            "0.01",
            "target",
            "-450",
            "algorithms",
            "a\\, b,c\\\\d",
            "functions",
            "1,sphere",
            "dimensions",
            "10,30"));
    ComparisonOptions options = ComparisonOptions.fromParameters(parameters);

    assertThat(options.algorithms()).containsExactly("a, b", "c\\d");
    assertThat(options.toParameters()).isEqualTo(parameters);
    assertThat(options.mark(Verdict.WORSE)).isEqualTo("+");
  }

  @Test
  void defaultsAndBlanksLeaveNoParameter() {
    assertThat(
            ComparisonOptions.fromParameters(Map.of("ALPHA", "0.05", "zero", " ")).toParameters())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"30000", "3e4", "30,000", "1000 * d", "D×1000", "10 %"})
  void aBudgetHasManySpellings(String text) {
    assertThat(BudgetCut.parse(text).evaluations(300_000, 30)).isEqualTo(30_000);
  }

  @Test
  void aShareOfTheBudgetIsExactInDecimals() {
    assertThat(BudgetCut.parse("2.3%").evaluations(100_000, 10)).isEqualTo(2_300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      alpha      | 5     | alpha must be a number above 0 and below 1, but is '5'.
      alpha      | NaN   | alpha must be a number above 0 and below 1, but is 'NaN'.
      zero       | -1    | zero must be a number of at least 0, or none, but is '-1'.
      statistic  | mode  | statistic must be mean or median, but is 'mode'.
      holm       | maybe | holm must be true or false, but is 'maybe'.
      budget     | 150%  | budget must be
      budget     | 1,5   | budget must be
      budget     | 1.000 | '''1.000'' can be read in two ways.'
      functions  | 5-1   | functions must be names or rising ranges, separated by commas, but is '5-1'.
      dimensions | ten   | dimensions must be whole numbers
      alfa       | 0.1   | Unknown option 'alfa'.
      """)
  void badValuesAreNamed(String name, String value, String message) {
    assertThatThrownBy(() -> ComparisonOptions.fromParameters(Map.of(name, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }
}
