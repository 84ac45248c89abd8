package org.trialbook.service.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonJson;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.service.TestLab;
import org.trialbook.service.report.Reports;
import org.trialbook.store.db.Sql;

@QuarkusTest
class StoredComparisonsTest {
  @Inject TestLab lab;
  @Inject StoredComparisons comparisons;
  @Inject Reports reports;
  @Inject Sql sql;

  @Test
  void aComparisonIsMadeAnewOnceItsSuiteIsInstalled() throws IOException {
    lab.importCsv("early-results", csv("latecomer"));
    assertThat(json("early-results")).doesNotContain("Problems that came late");

    lab.addPlugin(
        "latecomer.yaml",
        """
        name: latecomer
        title: Problems that came late
        command: [never-started]
        functions: [{name: bowl, dimensions: [2], lower: -5, upper: 5, optimum: 0}]
        """);

    assertThat(json("early-results")).contains("Problems that came late");
  }

  @Test
  void exploringStoresNothingAndACampaignsOwnTestsStay() {
    lab.importCsv("explored", csv("own"));
    lab.importCsv("neighbour", csv("other"));
    comparisons.compare(List.of("explored"), ComparisonOptions.DEFAULTS);
    long ownTests = storedTests("explored");

    for (int percent = 1; percent <= 20; percent++) {
      assertThat(
              comparisons
                  .compare(List.of("explored"), withAlpha(percent / 100.0))
                  .options()
                  .alpha())
          .isEqualTo(percent / 100.0);
    }
    comparisons.compare(List.of("explored", "neighbour"), ComparisonOptions.DEFAULTS);

    assertThat(ownTests).isPositive();
    assertThat(storedTests("explored")).isEqualTo(ownTests);
  }

  @Test
  void aReportsTestsAreStoredEvenIfTheyWereViewedBefore() {
    lab.importCsv("frozen-view", csv("own"));
    Comparison viewed = comparisons.compare(List.of("frozen-view"), withAlpha(0.01));

    reports.freeze(List.of("frozen-view"), withAlpha(0.01), "", TestLab.ME);

    assertThat(storedTests("frozen-view")).isPositive().isEqualTo(viewed.testResults().size());
  }

  @Test
  void runsFromABundleAndTheSameRunsComputedHereCountOnce() throws IOException {
    String spec =
        "{name: %s, runs: %d, budget: 401, algorithms: [de, jde], problems: [{suite: yao, functions: 1, dimensions: 2}]}";
    lab.importFile("sent", ".zip", lab.bundleFromElsewhere(spec.formatted("far-away", 5)));
    lab.run(spec.formatted("repeated-here", 3));

    Comparison both =
        comparisons.compare(List.of("sent", "repeated-here"), ComparisonOptions.DEFAULTS);

    assertThat(both.columns()).extracting(column -> column.label()).containsExactly("de", "jde");
    assertThat(both.cell(0, 0).runs()).hasSize(5);
  }

  private static String csv(String suite) {
    return IntStream.rangeClosed(1, 5)
        .mapToObj(run -> "A,%1$s,bowl,2,%2$d\nB,%1$s,bowl,2,1%2$d\n".formatted(suite, run))
        .collect(Collectors.joining("", "algorithm,suite,function,dimension,error\n", ""));
  }

  private static ComparisonOptions withAlpha(double alpha) {
    return ComparisonOptions.fromParameters(Map.of("alpha", String.valueOf(alpha)));
  }

  private String json(String campaign) {
    return ComparisonJson.write(comparisons.compare(List.of(campaign), ComparisonOptions.DEFAULTS));
  }

  private long storedTests(String campaign) {
    return sql.query(
            "select count(*) from test_result join comparison on id = comparison_id where :name = any(sources)")
        .with("name", campaign)
        .count();
  }
}
