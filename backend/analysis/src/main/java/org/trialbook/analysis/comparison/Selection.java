package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.Decimals;

/**
 * The chosen columns, and the options with the sources' proposals filled in.
 *
 * @param reference an index into the data; -1 if there are none
 * @param repeats the columns that show another's stored runs again
 */
record Selection(
    List<ColumnData> data, int reference, Set<Integer> repeats, ComparisonOptions options) {

  static Selection of(
      List<Dataset> datasets,
      List<PublishedTable> tables,
      ComparisonOptions given,
      Catalog catalog,
      Findings findings) {
    ColumnMerger gathered = new ColumnMerger(catalog, findings);
    datasets.forEach(gathered::add);
    tables.forEach(gathered::add);
    List<ColumnData> data = choose(gathered.all(), given.algorithms());
    int reference = reference(data, given.reference(), datasets, tables);
    ComparisonOptions options =
        given
            .with(ComparisonOption.REFERENCE, reference < 0 ? null : data.get(reference).label())
            .with(ComparisonOption.MAXIMIZE, maximize(given, datasets, tables, findings))
            .with(ComparisonOption.ZERO, zero(given, datasets, findings));
    return new Selection(
        data, reference, new RepeatedColumns(data, findings).find(reference), options);
  }

  int size() {
    return data.size();
  }

  List<Column> columns() {
    return data.stream().map(ColumnData::column).toList();
  }

  ColumnData data(int column) {
    return data.get(column);
  }

  String label(int column) {
    return data.get(column).label();
  }

  /** The columns other than the reference. */
  List<Integer> rivals() {
    return IntStream.range(0, size()).filter(column -> column != reference).boxed().toList();
  }

  /** Whether the column enters the tests over several columns, where no run may count twice. */
  boolean isOriginal(int column) {
    return !repeats.contains(column);
  }

  private static List<ColumnData> choose(List<ColumnData> all, List<String> names) {
    if (names.isEmpty()) {
      return all;
    }
    Map<String, ColumnData> chosen = new LinkedHashMap<>();
    for (String name : names) {
      ColumnMerger.require("algorithm", name, all)
          .forEach(match -> chosen.put(match.label(), match));
    }
    return List.copyOf(chosen.values());
  }

  private static int reference(
      List<ColumnData> data,
      @Nullable String given,
      List<Dataset> datasets,
      List<PublishedTable> tables) {
    if (given != null) {
      return data.indexOf(ColumnMerger.require("reference", given, data).get(0));
    }
    Stream<ColumnData> proposed =
        datasets.isEmpty()
            ? tables.stream().flatMap(table -> proposed(table.reference(), table.name(), data))
            : datasets.stream()
                .flatMap(dataset -> proposed(dataset.reference(), dataset.name(), data));
    return proposed.findFirst().map(data::indexOf).orElse(data.isEmpty() ? -1 : 0);
  }

  /** The columns of this name, the proposing source's own first. */
  private static Stream<ColumnData> proposed(
      @Nullable String name, String source, List<ColumnData> data) {
    if (name == null) {
      return Stream.empty();
    }
    List<ColumnData> own =
        data.stream().filter(candidate -> candidate.column().source().equals(source)).toList();
    return Stream.concat(
        ColumnMerger.named(name, own).stream(), ColumnMerger.named(name, data).stream());
  }

  private static boolean maximize(
      ComparisonOptions given,
      List<Dataset> datasets,
      List<PublishedTable> tables,
      Findings findings) {
    List<String> rising = new ArrayList<>();
    List<String> falling = new ArrayList<>();
    datasets.forEach(dataset -> (dataset.maximize() ? rising : falling).add(dataset.name()));
    tables.forEach(table -> falling.add(table.name()));
    if (!rising.isEmpty() && !falling.isEmpty()) {
      String conflict =
          "Results are maximised in "
              + Prose.list(rising)
              + " but minimised in "
              + Prose.list(falling);
      if (given.maximize() == null) {
        throw new BadInputException(conflict + ". Set maximize to true or false.");
      }
      findings.warn(Warning.Kind.DIRECTION, conflict + ".");
    }
    return given.maximize() == null ? !rising.isEmpty() : given.maximize();
  }

  private static @Nullable Double zero(
      ComparisonOptions given, List<Dataset> datasets, Findings findings) {
    if (given.zero() != null) {
      return given.zero();
    }
    double[] proposals = datasets.stream().mapToDouble(Selection::proposedZero).sorted().toArray();
    if (proposals.length == 0 || proposals[proposals.length - 1] == 0) {
      return null;
    }
    String largest = Decimals.exact(proposals[proposals.length - 1]);
    if (proposals[0] != proposals[proposals.length - 1]) {
      for (Dataset dataset : datasets) {
        double proposal = proposedZero(dataset);
        findings.warn(
            Warning.Kind.THRESHOLD,
            "The sources ask for different zero thresholds, so " + largest + " applies to all",
            dataset.name() + " " + (proposal == 0 ? "none" : Decimals.exact(proposal)));
      }
    }
    return proposals[proposals.length - 1];
  }

  private static double proposedZero(Dataset dataset) {
    return dataset.zero() == null ? 0 : dataset.zero();
  }
}
