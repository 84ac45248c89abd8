package org.trialbook.api.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Limits;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.ParameterType;

/**
 * A spec as a form holds it: every value is text, and may be missing or wrong. Only {@link
 * SpecReader} judges the values.
 *
 * @param preamble the comment lines above the spec
 * @param fields the top-level ones but the algorithms and problems; lists have commas between items
 * @param problems the fields of each group of problems
 */
public record SpecDraft(
    String preamble,
    Map<String, String> fields,
    List<AlgorithmDraft> algorithms,
    List<Map<String, String>> problems) {

  private static final Pattern PREAMBLE = Pattern.compile("\\A(?:#[^\\n]*+\\n)*+");

  /**
   * One item of the algorithms.
   *
   * @param values its label, and the parameters that are set
   */
  public record AlgorithmDraft(
      String use, Map<String, String> values, Map<String, List<String>> sweep) {}

  /** Reads a spec; bad input if it has anything that a draft would lose. */
  public static SpecDraft read(String written, Catalog catalog, Limits limits) {
    String text = SpecText.tidy(written);
    String preamble = PREAMBLE.matcher(text).results().findFirst().orElseThrow().group();
    if (text.substring(preamble.length()).isBlank()) {
      return new SpecDraft(preamble, Map.of(), List.of(), List.of());
    }
    Map<String, SpecNode> fields = SpecNode.parse(text, limits).fields(SpecReader.FIELDS);
    List<AlgorithmDraft> algorithms =
        items(fields.remove("algorithms")).map(item -> readAlgorithm(item, catalog)).toList();
    List<Map<String, String>> problems =
        items(fields.remove("problems")).map(item -> readProblems(item, catalog)).toList();
    return new SpecDraft(preamble, texts(fields), algorithms, problems);
  }

  public SpecDraft named(String name) {
    Map<String, String> changed = new LinkedHashMap<>(fields);
    changed.put("name", name);
    return new SpecDraft(preamble, changed, algorithms, problems);
  }

  /** The spec as YAML, without the values that are blank. */
  public String write() {
    return preamble + DraftWriter.write(this);
  }

  private static AlgorithmDraft readAlgorithm(SpecNode item, Catalog catalog) {
    Algorithm algorithm = AlgorithmsReader.algorithmOf(item, catalog);
    SpecNode use = item.named("use");
    List<String> own = AlgorithmsReader.ownFields(algorithm, catalog);
    List<String> parameters = algorithm.parameters().stream().map(Parameter::name).toList();
    if (!item.isMapping()) {
      return new AlgorithmDraft(use.text(), Map.of(), Map.of());
    }
    Map<String, SpecNode> fields =
        item.fields(Stream.concat(own.stream(), parameters.stream()).toList());
    fields.keySet().removeIf(name -> own.contains(name) && !name.equals("label"));
    Map<String, List<String>> sweep = new LinkedHashMap<>();
    item.find("sweep")
        .map(node -> node.fields(parameters))
        .orElse(Map.of())
        .forEach(
            (name, axis) ->
                sweep.put(name, items(axis).map(node -> value(algorithm, name, node)).toList()));
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach((name, node) -> values.put(name, value(algorithm, name, node)));
    return new AlgorithmDraft(use.text(), values, sweep);
  }

  /** A list that is given to a program as text keeps its brackets. */
  private static String value(Algorithm algorithm, String name, SpecNode node) {
    if (name.equals("label") || !(algorithm.parameter(name).type() instanceof ParameterType.Text)) {
      return text(node);
    }
    String value = AlgorithmsReader.valueOf(algorithm.parameter(name), node);
    if (value.isBlank()) {
      throw node.error("A form cannot hold an empty text, since a blank field means the default.");
    }
    return value;
  }

  private static Map<String, String> readProblems(SpecNode item, Catalog catalog) {
    Map<String, String> group =
        item.isMapping() ? texts(item.fields(ProblemsReader.FIELDS)) : new LinkedHashMap<>();
    group.put("suite", item.named("suite").as(catalog::suite).name());
    return group;
  }

  private static Stream<SpecNode> items(@Nullable SpecNode list) {
    return list == null ? Stream.empty() : list.items().stream();
  }

  private static Map<String, String> texts(Map<String, SpecNode> fields) {
    Map<String, String> texts = new LinkedHashMap<>();
    fields.forEach((name, node) -> texts.put(name, text(node)));
    return texts;
  }

  /** An empty list is "[]", since blank text would stand for the default. */
  private static String text(SpecNode node) {
    if (node.isList() && node.items().isEmpty()) {
      return DraftWriter.EMPTY_LIST;
    }
    return items(node).map(SpecNode::text).collect(Collectors.joining(", "));
  }
}
