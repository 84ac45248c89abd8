package org.trialbook.formats.read.layout;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.analysis.option.Option;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.names.Statistic;

/**
 * Where a table has its results, and each fact about them.
 *
 * @param keys further places that tell problems apart
 * @param variants further places that tell algorithms apart
 */
public record Layout(
    Map<Fact, Source> sources,
    List<ResultColumn> results,
    List<Source> keys,
    List<Source> variants) {

  public Layout(Map<Fact, Source> sources, List<ResultColumn> results) {
    this(sources, results, List.of(), List.of());
  }

  public Source source(Fact fact) {
    return sources.getOrDefault(fact, Source.NONE);
  }

  public boolean has(Fact fact) {
    return source(fact).kind() != Source.Kind.NONE;
  }

  public Layout with(Fact fact, Source source) {
    Map<Fact, Source> changed = new EnumMap<>(Fact.class);
    changed.putAll(sources);
    changed.put(fact, source);
    return new Layout(changed, results, keys, variants);
  }

  public Layout withKeys(List<Source> more) {
    return new Layout(sources, results, joined(keys, more), variants);
  }

  public Layout withVariants(List<Source> more) {
    return new Layout(sources, results, keys, joined(variants, more));
  }

  /** Every place that it uses, other than the results. */
  public List<Source> places() {
    return Stream.of(sources.values(), keys, variants)
        .flatMap(some -> some.stream().filter(source -> source.kind() != Source.Kind.NONE))
        .distinct()
        .toList();
  }

  /** Whether its numbers are statistics of runs, which make a published table. */
  public boolean isSummary() {
    return has(Fact.STATISTIC) || !results(Statistic.MEAN).isEmpty();
  }

  /** Whether a row has results for several algorithms, functions, runs or steps. */
  public boolean isWide() {
    return sources.entrySet().stream()
        .anyMatch(entry -> entry.getKey() != Fact.STATISTIC && entry.getValue().runsAcross());
  }

  public List<ResultColumn> results(Statistic statistic) {
    return results.stream().filter(column -> column.statistic() == statistic).toList();
  }

  /** The columns of means if there are any, else those of single results. */
  public List<ResultColumn> mainResults() {
    return results(results(Statistic.MEAN).isEmpty() ? Statistic.NONE : Statistic.MEAN);
  }

  /** The options that choose it, by their names. */
  public Map<String, String> toParameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (Fact fact : Fact.values()) {
      if (has(fact)) {
        parameters.put(fact.option().name(), source(fact).toString());
      }
    }
    parameters.put(ReadOption.KEY_COLUMNS.name(), list(ReadOption.KEY_COLUMNS, keys));
    parameters.put(ReadOption.VARIANT_COLUMNS.name(), list(ReadOption.VARIANT_COLUMNS, variants));
    if (!isWide() && !source(Fact.STATISTIC).runsAcross()) {
      parameters.put(ReadOption.VALUE_COLUMN.name(), names(Statistic.NONE));
      parameters.put(ReadOption.MEAN_COLUMN.name(), names(Statistic.MEAN));
      parameters.put(ReadOption.DEVIATION_COLUMN.name(), names(Statistic.DEVIATION));
    }
    parameters.values().removeIf(String::isEmpty);
    return parameters;
  }

  /** Such as "algorithm from the headings, function from the file's name". */
  public String describe() {
    Stream<String> facts =
        Stream.of(Fact.values())
            .filter(this::has)
            .map(fact -> fact + " from " + source(fact).describe());
    Stream<String> further =
        Stream.concat(
            keys.stream().map(key -> "problems told apart by " + key.describe()),
            variants.stream().map(variant -> "variants told apart by " + variant.describe()));
    return Stream.concat(facts, further).collect(Collectors.joining(", "));
  }

  /** Such as "the column 'error'". */
  public String describeResults() {
    List<ResultColumn> read = mainResults();
    if (read.size() == 1) {
      return Source.column(read.get(0).name()).describe();
    }
    String first = Source.column(read.get(0).name()).describe();
    String last = Source.column(read.get(read.size() - 1).name()).describe();
    return first.replaceFirst("column", "columns")
        + (read.size() == 2 ? " and" : " to")
        + last.replaceFirst("the column", "");
  }

  private String names(Statistic statistic) {
    return results(statistic).stream().map(ResultColumn::name).collect(Collectors.joining(","));
  }

  private static String list(Option<List<String>> option, List<Source> places) {
    return option.format(
        places.stream()
            .map(place -> place.isColumn() ? place.detail() : place.toString())
            .toList());
  }

  private static List<Source> joined(List<Source> first, List<Source> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
