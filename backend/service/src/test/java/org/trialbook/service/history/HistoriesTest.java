package org.trialbook.service.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.service.TestLab;

@QuarkusTest
class HistoriesTest {
  @Inject TestLab lab;
  @Inject Histories histories;

  @Test
  void aBundlesRunsAreNotTakenForOurs() throws IOException {
    lab.importFile("theirs-alone", ".zip", lab.bundleFromElsewhere(spec("origin", 3, 201)));

    assertThat(rows(201)).containsExactly("imported theirs-alone: 6 runs on 2 functions");
    assertThat(runsInScope(201)).isEqualTo(6);
  }

  @Test
  void aRunThatCameInABundleAndWasThenComputedCountsOnce() throws IOException {
    lab.importFile("theirs-repeated", ".zip", lab.bundleFromElsewhere(spec("origin", 3, 202)));
    lab.run(spec("ours-repeated", 3, 202));

    assertThat(rows(202)).containsExactly("computed : 6 runs on 2 functions");
    assertThat(runsInScope(202)).isEqualTo(6);
  }

  @Test
  void aBundleKeepsTheRunsThatWeDidNotRepeatAndANoteSaysSo() throws IOException {
    lab.importFile("theirs-larger", ".zip", lab.bundleFromElsewhere(spec("origin", 5, 203)));
    lab.run(spec("ours-smaller", 2, 203));

    assertThat(rows(203))
        .containsExactlyInAnyOrder(
            "computed : 4 runs on 2 functions", "imported theirs-larger: 6 runs on 2 functions");
    assertThat(history(203).notes())
        .anyMatch(note -> note.startsWith("4 runs that came in bundles"));
  }

  @Test
  void twoExperimentsThatSolveTheSameFunctionEachKeepIt() {
    lab.importCsv("before", csv(204, "1,0", "1,0", "2,20", "2,21"));
    lab.importCsv("after", csv(204, "1,0", "1,0", "2,2", "2,3"));

    assertThat(rows(204))
        .containsExactlyInAnyOrder(
            "imported before: 4 runs on 2 functions", "imported after: 4 runs on 2 functions");
    assertThat(runsInScope(204)).isEqualTo(8);
  }

  @Test
  void oneExperimentUnderSeveralNamesCountsOnceAndWhole() {
    lab.importCsv("early", csv(205, "1,5", "1,6"));
    lab.importCsv("grown", csv(205, "1,5", "1,6", "2,7"));
    lab.importCsv("grown-again", csv(205, "1,5", "1,6", "2,7"));

    assertThat(rows(205)).containsExactly("imported grown: 3 runs on 2 functions");
    assertThat(runsInScope(205)).isEqualTo(3);
  }

  private static String spec(String name, int runs, int budget) {
    return "{name: %s, runs: %d, budget: %d, algorithms: [de], problems: [{suite: yao, functions: 1-2, dimensions: 2}]}"
        .formatted(name, runs, budget);
  }

  private static String csv(int budget, String... functionsAndErrors) {
    return Arrays.stream(functionsAndErrors)
        .map(line -> "Mine,yao,2," + budget + "," + line + "\n")
        .collect(Collectors.joining("", "algorithm,suite,dimension,budget,function,error\n", ""));
  }

  private History history(int budget) {
    return histories.of(new Scope("yao", 2, budget, false), ComparisonOptions.DEFAULTS);
  }

  private List<String> rows(int budget) {
    return history(budget).standings().stream()
        .map(
            row ->
                "%s %s: %d runs on %d functions"
                    .formatted(
                        row.competitor().origin(),
                        row.competitor().source(),
                        row.runs(),
                        row.functions()))
        .toList();
  }

  private long runsInScope(int budget) {
    return histories.scopes().stream()
        .filter(info -> info.scope().budget() == budget)
        .mapToLong(Histories.ScopeInfo::runs)
        .sum();
  }
}
