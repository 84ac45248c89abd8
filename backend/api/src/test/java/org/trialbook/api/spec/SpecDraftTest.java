package org.trialbook.api.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTables;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.spec.SpecDraft.AlgorithmDraft;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.ParameterType;

class SpecDraftTest {
  private static final Catalog CATALOG = BuiltIn.catalog();
  private static final SpecReader READER =
      new SpecReader(
          CATALOG,
          Limits.DEFAULT,
          PublishedTables.builtIn().stream().map(PublishedTable::name).toList());
  private static final String SMALL =
      "name: a\nalgorithms: de\nproblems: {suite: cec2005, functions: 1}\n";

  private static SpecDraft draft(String text) {
    return SpecDraft.read(text, CATALOG, Limits.DEFAULT);
  }

  static Stream<String> presetsThatNeedNoData() {
    return Presets.all().stream()
        .map(Presets.Preset::text)
        .filter(text -> !text.contains("trialbook suite install"));
  }

  @ParameterizedTest
  @MethodSource("presetsThatNeedNoData")
  void aPresetMeansTheSameAfterPassingThroughTheForm(String text) {
    CampaignSpec original = READER.read(text);
    CampaignSpec rewritten = READER.read(draft(text).write());

    assertThat(rewritten.entries()).isEqualTo(original.entries());
    assertThat(rewritten.problems()).isEqualTo(original.problems());
    assertThat(rewritten)
        .usingRecursiveComparison()
        .ignoringFields("text", "entries", "problems")
        .isEqualTo(original);
  }

  @Test
  void aListThatAProgramTakesAsTextKeepsItsBrackets() {
    Algorithm program =
        Algorithm.named("own", "own")
            .summary("Takes a text.")
            .parameters(new Parameter<>("span", "", new ParameterType.Text(), "None"))
            .build(configuration -> search -> {});
    Catalog catalog = CATALOG.withPrograms(List.of(program), List.of(program));
    String spec = "algorithms: [{use: own, span: [1, 2]}, {use: own, sweep: {span: [[3], 4]}}]";

    assertThat(SpecDraft.read(spec, catalog, Limits.DEFAULT).algorithms())
        .containsExactly(
            new AlgorithmDraft("own", Map.of("span", "[1, 2]"), Map.of()),
            new AlgorithmDraft("own", Map.of(), Map.of("span", List.of("[3]", "4"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "a: b # c",
        "[x], {y}",
        "*star",
        "it's \"so\"",
        "1.10",
        "<b>&α",
        "~",
        "<<"
      })
  void anyNameStaysText(String name) {
    assertThat(READER.read(draft(SMALL).named(name).write()).name()).isEqualTo(name);
  }

  @Test
  void writesThePresetsLayoutAndKeepsTheLeadingComment() {
    String json =
        "{problems: [{suite: cec2005, functions: [1, 9]}], algorithms: [jade, {use: de, NP: 60}], name: a, runs: 5}";

    assertThat(draft("# Why\n" + json).write())
        .isEqualTo(
            """
            # Why
            name: a
            runs: 5
            algorithms:
              - jade
              - {use: de, NP: 60}
            problems:
              - {suite: cec2005, functions: [1, 9]}
            """);
  }

  @Test
  void refusesAFieldThatTheFormWouldLose() {
    assertThatThrownBy(() -> draft(SMALL + "budgit: 5\n"))
        .isInstanceOf(SpecException.class)
        .hasMessageContaining("budgit");
  }

  @Test
  void aSetOfNumbersSurvivesEvenIfEmpty() {
    assertThat(draft("algorithms: [{use: de, NP: []}, {use: de, NP: [1, 2]}]").algorithms())
        .extracting(algorithm -> algorithm.values().get("NP"))
        .containsExactly("[]", "1, 2");
  }
}
