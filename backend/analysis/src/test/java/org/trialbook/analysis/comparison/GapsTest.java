package org.trialbook.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trialbook.core.problem.ProblemKey;

/** A source that does not state its suite, dimension or budget. */
class GapsTest {
  private final Lab campaign = source("campaign", "toy", 2, 1000);

  @Test
  void itIsNamedAsTheReasonWhyRowsDoNotMeet() {
    assertThat(warnings(source("file", "", 0, 0), campaign))
        .containsExactly(
            "file does not state its suite and dimension, so its rows do not meet those of"
                + " campaign. Give --suite and --dimension when you read the file, or to"
                + " 'trialbook amend' if it is stored.");
    assertThat(warnings(campaign, source("file", "toy", 0, 1000)))
        .singleElement()
        .asString()
        .startsWith("file does not state its dimension, so");
  }

  @Test
  void anUnknownBudgetIsNamedWhereRowsMeet() {
    assertThat(warnings(source("file", "toy", 2, 0), campaign))
        .singleElement()
        .asString()
        .contains("file does not state its budget", "those of campaign", "--budget");
  }

  @Test
  void nothingIsSaidIfBothLackTheSameOrIfTheyTrulyDiffer() {
    assertThat(warnings(source("one", "", 0, 0), source("other", "", 0, 0))).isEmpty();
    assertThat(warnings(source("file", "toy", 3, 1000), campaign)).isEmpty();
  }

  private static List<String> warnings(Lab first, Lab second) {
    return Lab.warnings(Lab.compare(first, second), Warning.Kind.SETUP);
  }

  private static Lab source(String name, String suite, int dimension, long budget) {
    return new Lab(name)
        .with(run -> run.problem(new ProblemKey(suite, "1", 1, dimension)).budget(budget))
        .cell("DE of " + name, 1, 1, 2, name.length());
  }
}
