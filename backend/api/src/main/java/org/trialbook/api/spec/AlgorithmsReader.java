package org.trialbook.api.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.spec.CampaignSpec.Entry;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.ParameterType;
import org.trialbook.programs.ProgramParameters;

/** Reads the {@code algorithms} of a spec, and writes out their sweeps. */
final class AlgorithmsReader {
  static final List<String> OWN_FIELDS = List.of("use", "label", "sweep");
  private static final int MOST_ENTRIES = 10_000;

  private final Catalog catalog;

  AlgorithmsReader(Catalog catalog) {
    this.catalog = catalog;
  }

  List<Entry> read(SpecNode list) {
    List<SpecNode> items = list.atLeastOneItem();
    Map<String, Long> uses =
        items.stream()
            .collect(
                Collectors.groupingBy(item -> algorithmOf(item).name(), Collectors.counting()));
    Map<String, Entry> byLabel = new LinkedHashMap<>();
    for (SpecNode item : items) {
      boolean onlyUse = uses.getOrDefault(algorithmOf(item).name(), 0L) == 1;
      for (Entry entry : entriesOf(item, onlyUse)) {
        if (byLabel.put(entry.label().toLowerCase(Locale.ROOT), entry) != null) {
          throw item.error(
              "'"
                  + entry.label()
                  + "' is listed twice. Remove one, or give it a label of its own.");
        }
      }
      requireFewEntries(item, byLabel.size());
    }
    return List.copyOf(byLabel.values());
  }

  private Algorithm algorithmOf(SpecNode item) {
    return algorithmOf(item, catalog);
  }

  /** A file or a command is never looked at here, since the spec may have come from anyone. */
  static Algorithm algorithmOf(SpecNode item, Catalog catalog) {
    if (ProgramItems.namesProgram(item)) {
      throw item.error(
          "A server runs no file or command that is sent to it. Use 'trialbook run' on the"
              + " server's own machine; or run the spec on yours, and use 'trialbook push'; or"
              + " have it installed with 'trialbook plugin add', and name it in 'use'.");
    }
    return item.named("use").as(catalog::algorithm);
  }

  /** The fields of an item that are not parameters. */
  static List<String> ownFields(Algorithm algorithm, Catalog catalog) {
    return catalog.isProgram(algorithm)
        ? Stream.concat(OWN_FIELDS.stream(), ProgramParameters.SPEC_FIELDS.stream()).toList()
        : OWN_FIELDS;
  }

  private List<Entry> entriesOf(SpecNode item, boolean onlyUse) {
    Algorithm algorithm = algorithmOf(item);
    Map<String, String> fixed = item.isMapping() ? fixedValues(item, algorithm) : Map.of();
    Optional<String> label =
        item.option("label").map(node -> node.as(text -> DisplayNames.check("label", text)));
    boolean titled =
        catalog.isProgram(algorithm) || item.named("use").text().equals(algorithm.title());
    String name = titled ? algorithm.title() : algorithm.name();
    List<Entry> entries = new ArrayList<>();
    for (Map<String, String> point : sweepPoints(item, algorithm, fixed.keySet())) {
      Map<String, String> values = new LinkedHashMap<>(fixed);
      values.putAll(point);
      Configuration configuration = item.checking(() -> algorithm.configure(values));
      Map<String, String> shown = label.isPresent() || onlyUse ? point : values;
      entries.add(
          new Entry(
              label.orElse(name) + describe(shown), configuration, List.copyOf(point.keySet())));
    }
    return entries;
  }

  private Map<String, String> fixedValues(SpecNode item, Algorithm algorithm) {
    List<String> own = ownFields(algorithm, catalog);
    Map<String, SpecNode> fields =
        item.fields(Stream.concat(own.stream(), parameterNames(algorithm).stream()).toList());
    own.forEach(fields::remove);
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach((name, node) -> values.put(name, valueOf(algorithm.parameter(name), node)));
    return values;
  }

  private static List<String> parameterNames(Algorithm algorithm) {
    return algorithm.parameters().stream().map(Parameter::name).toList();
  }

  static String valueOf(Parameter<?> parameter, SpecNode node) {
    if (!node.isList()) {
      return node.as(parameter::canonical);
    }
    boolean isText = parameter.type() instanceof ParameterType.Text;
    if (!(parameter.type() instanceof ParameterType.Subset) && !isText) {
      throw node.error(
          "This takes one value. To try several, write sweep: {" + parameter.name() + ": [...]}.");
    }
    String members = node.items().stream().map(SpecNode::text).collect(Collectors.joining(", "));
    return node.checking(() -> parameter.canonical(isText ? "[" + members + "]" : members));
  }

  /** Every combination of the swept values; a single empty one if nothing is swept. */
  private static List<Map<String, String>> sweepPoints(
      SpecNode item, Algorithm algorithm, Set<String> fixed) {
    Map<String, SpecNode> axes =
        item.option("sweep").map(sweep -> sweep.fields(parameterNames(algorithm))).orElse(Map.of());
    List<Map<String, String>> points = List.of(Map.of());
    for (Map.Entry<String, SpecNode> axis : axes.entrySet()) {
      if (fixed.contains(axis.getKey())) {
        throw axis.getValue().error("This is both set and swept. Keep one of the two.");
      }
      Parameter<?> parameter = algorithm.parameter(axis.getKey());
      List<String> values =
          axis.getValue().atLeastOneItem().stream()
              .map(node -> valueOf(parameter, node))
              .distinct()
              .toList();
      requireFewEntries(axis.getValue(), (long) points.size() * values.size());
      points =
          points.stream()
              .flatMap(
                  point -> values.stream().map(value -> extended(point, parameter.name(), value)))
              .toList();
    }
    return points;
  }

  private static Map<String, String> extended(
      Map<String, String> point, String name, String value) {
    Map<String, String> extended = new LinkedHashMap<>(point);
    extended.put(name, value);
    return extended;
  }

  private static String describe(Map<String, String> values) {
    StringJoiner description = new StringJoiner(", ", " (", ")").setEmptyValue("");
    values.forEach((name, value) -> description.add(name + "=" + value));
    return description.toString();
  }

  private static void requireFewEntries(SpecNode place, long entries) {
    if (entries > MOST_ENTRIES) {
      throw place.error(
          "This makes at least "
              + entries
              + " configurations, over the limit of "
              + MOST_ENTRIES
              + " a campaign.");
    }
  }
}
