package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.Catalog;
import org.trialbook.core.Citation;
import org.trialbook.core.Decimals;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;

/** The methods paragraph's first half: what was run, on what, and how results were read. */
final class SetupProse {
  private final Paragraph text;
  private final List<RowData> rows;
  private final Selection selection;
  private final Catalog catalog;

  SetupProse(Paragraph text, List<RowData> rows, Selection selection, Catalog catalog) {
    this.text = text;
    this.rows = rows;
    this.selection = selection;
    this.catalog = catalog;
  }

  void write() {
    if (rows.isEmpty()) {
      return;
    }
    text.begin(selection.size() == 1 ? "We evaluated " : "We compared ").list(algorithms());
    text.add(" on ").list(suites()).add(".");
    describeGaps();
    describeRuns();
    selection.data().stream()
        .map(this::settings)
        .flatMap(Optional::stream)
        .distinct()
        .forEach(text::begin);
    describeQuoted();
    describeReading();
  }

  /** The points of a sweep count as one algorithm. */
  private Map<String, List<Citation>> algorithms() {
    Map<String, List<Citation>> algorithms = new LinkedHashMap<>();
    for (ColumnData data : selection.data()) {
      String remark = data.column().reconstruction().isEmpty() ? "" : " as we reconstructed it";
      List<Citation> works = data.algorithm(catalog).map(Algorithm::citations).orElse(List.of());
      algorithms.put(title(data) + remark, works);
    }
    return algorithms;
  }

  private String title(ColumnData data) {
    Column column = data.column();
    if (column.sweep().isEmpty() || column.configuration() == null) {
      return column.label();
    }
    String name =
        data.algorithm(catalog).map(Algorithm::title).orElse(column.configuration().algorithm());
    return name + " with varied " + Prose.list(column.sweep().keySet());
  }

  private Map<String, List<Citation>> suites() {
    Map<String, List<RowKey>> bySuite = new LinkedHashMap<>();
    for (RowData row : rows) {
      bySuite
          .computeIfAbsent(row.rowKey().suiteTitle(), key -> new ArrayList<>())
          .add(row.rowKey());
    }
    Map<String, List<Citation>> suites = new LinkedHashMap<>();
    bySuite.forEach(
        (title, places) -> {
          Suite known = places.get(0).known();
          suites.put(describeSuite(title, places), known == null ? List.of() : known.citations());
        });
    return suites;
  }

  private static String describeSuite(String title, List<RowKey> places) {
    long functions = places.stream().map(RowKey::function).distinct().count();
    List<Integer> dimensions =
        places.stream().map(RowKey::dimension).filter(size -> size > 0).distinct().toList();
    return Prose.count(functions, "function")
        + (dimensions.isEmpty() ? "" : " at D = " + Prose.list(dimensions))
        + (title.isEmpty() ? "" : " from " + title);
  }

  private void describeGaps() {
    long complete =
        rows.stream()
            .filter(row -> row.samples().stream().allMatch(RowData.Sample::hasResult))
            .count();
    if (complete < rows.size()) {
      text.begin(
          "Results from every algorithm exist for %s of these %s."
              .formatted(complete, Prose.count(rows.size(), "problem")));
    }
  }

  private void describeRuns() {
    List<RowData.Sample> samples =
        rows.stream()
            .flatMap(row -> row.samples().stream())
            .filter(RowData.Sample::hasRuns)
            .toList();
    if (samples.isEmpty()) {
      return;
    }
    boolean anyQuoted = selection.data().stream().anyMatch(data -> data.table() != null);
    text.begin(
        (anyQuoted ? "Each result that is not quoted covers " : "Each result covers ")
            + span(samples.stream().mapToLong(sample -> sample.observations().size()), "run"));
    long[] budgets =
        rows.stream()
            .flatMap(RowData::observations)
            .mapToLong(run -> run.run().budget())
            .distinct()
            .toArray();
    if (Arrays.stream(budgets).allMatch(budget -> budget > 0)) {
      text.add(" with a budget of " + span(Arrays.stream(budgets), "function evaluation"));
    }
    text.add(".");
    describeStopsAndOmissions();
  }

  private void describeStopsAndOmissions() {
    List<String> stops =
        rows.stream()
            .flatMap(RowData::observations)
            .flatMap(run -> Stream.ofNullable(run.run().target()))
            .distinct()
            .map(Decimals::exact)
            .toList();
    if (!stops.isEmpty()) {
      text.begin("Runs with a stop target ended on reaching it (" + Prose.list(stops) + ").");
    }
    int omitted =
        rows.stream()
            .flatMap(row -> row.samples().stream())
            .mapToInt(RowData.Sample::omitted)
            .sum();
    if (omitted > 0) {
      text.begin("We left out " + Prose.count(omitted, "run") + " without a comparable result.");
    }
  }

  private static String span(LongStream numbers, String noun) {
    LongSummaryStatistics range = numbers.summaryStatistics();
    String most = Prose.count(range.getMax(), noun);
    return range.getMin() == range.getMax() ? most : Prose.number(range.getMin()) + " to " + most;
  }

  private Optional<String> settings(ColumnData data) {
    Column column = data.column();
    if (column.configuration() == null) {
      return Optional.empty();
    }
    List<String> values =
        column.configuration().parameters().entrySet().stream()
            .filter(
                parameter ->
                    column.sweep().keySet().stream()
                        .noneMatch(parameter.getKey()::equalsIgnoreCase))
            .map(parameter -> parameter.getKey() + " = " + parameter.getValue())
            .toList();
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(title(data) + " used " + String.join(", ", values) + ".");
  }

  private void describeQuoted() {
    Map<PublishedTable, List<String>> quoted = new LinkedHashMap<>();
    for (ColumnData data : selection.data()) {
      if (data.table() != null) {
        quoted.computeIfAbsent(data.table(), key -> new ArrayList<>()).add(data.label());
      }
    }
    quoted.forEach(
        (table, labels) ->
            text.begin(
                    "The figures for " + Prose.list(labels) + " are quoted from " + table.title())
                .cite(Stream.ofNullable(table.citation()).toList())
                .add("."));
    if (!quoted.isEmpty() && selection.options().statistic() == ComparisonOptions.Statistic.MEAN) {
      text.begin("A mean that rounds to a quoted one counts as equal to it.");
    }
  }

  private void describeReading() {
    ComparisonOptions options = selection.options();
    List<String> scales =
        rows.stream().map(row -> row.isError() ? "errors" : "objective values").distinct().toList();
    text.begin("Results are " + String.join(" or ", scales));
    if (options.budget() != null) {
      text.add(", read at a budget of " + options.budget());
    }
    text.add(options.maximizing() ? "; higher is better" : "; lower is better");
    if (options.threshold() > 0) {
      text.add(", and those below " + Decimals.exact(options.threshold()) + " count as 0");
    }
    text.add(".");
  }
}
