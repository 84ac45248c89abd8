package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.NameParts;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Statistic;

/** Sorts out columns whose headings name something, such as "JADE", "JADE std" and "Run 3". */
final class NamedColumns {
  private static final Set<Meaning> SERIES =
      Set.of(Meaning.RUN, Meaning.ITERATION, Meaning.EVALUATIONS);

  private NamedColumns() {}

  /** In "JADE, std, PSO, std", each deviation belongs to the column before it. */
  static List<ResultColumn> withOwnDeviations(List<ResultColumn> columns) {
    List<ResultColumn> paired = new ArrayList<>(columns);
    for (int index = 1; index < columns.size(); index++) {
      ResultColumn before = columns.get(index - 1);
      ResultColumn column = columns.get(index);
      boolean follows = column.statistic() == Statistic.DEVIATION && name(column).isMeasureOnly();
      boolean leads =
          before.statistic() != Statistic.DEVIATION
              && name(before).namesSomething()
              && !isSeries(before);
      boolean hasBareMean =
          columns.stream()
              .anyMatch(
                  other -> other.statistic() == Statistic.MEAN && name(other).isMeasureOnly());
      if (follows && leads && !hasBareMean && alternates(columns, index)) {
        paired.set(
            index,
            new ResultColumn(
                column.index(),
                column.name(),
                before.headings(),
                Statistic.DEVIATION,
                before.quantity()));
      }
    }
    return paired;
  }

  private static boolean alternates(List<ResultColumn> columns, int deviation) {
    long deviations =
        columns.stream().filter(column -> column.statistic() == Statistic.DEVIATION).count();
    return deviations > 1 || deviation == 1;
  }

  /** Those that are read together: one series, one quantity, and the means if there are any. */
  static List<ResultColumn> read(List<ResultColumn> named) {
    List<ResultColumn> series = named.stream().filter(NamedColumns::isSeries).toList();
    List<ResultColumn> columns =
        series.size() > 1 && series.size() * 2 >= named.size() ? series : named;
    columns = ofOneQuantity(columns);
    Set<List<String>> withDeviation = labels(columns, Statistic.DEVIATION);
    Set<List<String>> withMean = labels(columns, Statistic.MEAN);
    if (withDeviation.isEmpty() && withMean.isEmpty()) {
      return withoutStatistics(columns);
    }
    return columns.stream()
        .map(
            column ->
                isUnnamedMean(column, withDeviation, withMean) ? column.as(Statistic.MEAN) : column)
        .filter(
            column -> column.statistic() != Statistic.NONE && column.statistic() != Statistic.OTHER)
        .toList();
  }

  /** The headings without the words for the statistic and the quantity. */
  static List<String> label(ResultColumn column) {
    Set<Fact> others = column.statistic() == Statistic.NONE ? Set.of() : Set.of(Fact.STATISTIC);
    return column.headings().stream().map(text -> NameParts.restOfHeading(text, others)).toList();
  }

  static Name name(ResultColumn column) {
    return Name.of(String.join(" ", column.headings()).strip());
  }

  static boolean isSeries(ResultColumn column) {
    String lowest = column.headings().get(column.headings().size() - 1);
    return lowest.matches("\\d+") || name(column).meanings().stream().anyMatch(SERIES::contains);
  }

  private static boolean isUnnamedMean(
      ResultColumn column, Set<List<String>> withDeviation, Set<List<String>> withMean) {
    List<String> label = label(column);
    return column.statistic() == Statistic.NONE
        && withDeviation.contains(label)
        && !withMean.contains(label);
  }

  /** Without any mean, "DE best" is an algorithm, unless "DE worst" shows it to be a statistic. */
  private static List<ResultColumn> withoutStatistics(List<ResultColumn> columns) {
    boolean allStatistics =
        columns.stream().noneMatch(column -> column.statistic() == Statistic.NONE);
    boolean several = columns.stream().map(ResultColumn::statistic).distinct().count() > 1;
    return allStatistics && several
        ? List.of()
        : columns.stream().map(column -> column.as(Statistic.NONE)).toList();
  }

  /** Of "DE error" and "DE value" the first is read. */
  private static List<ResultColumn> ofOneQuantity(List<ResultColumn> columns) {
    Quantity first =
        columns.stream()
            .map(ResultColumn::quantity)
            .min(Comparator.naturalOrder())
            .orElse(Quantity.UNSTATED);
    Set<List<Object>> covered =
        columns.stream()
            .filter(column -> column.quantity() == first)
            .map(NamedColumns::place)
            .collect(Collectors.toSet());
    return columns.stream()
        .filter(column -> column.quantity() == first || !covered.contains(place(column)))
        .toList();
  }

  private static List<Object> place(ResultColumn column) {
    return List.of(label(column), column.statistic());
  }

  private static Set<List<String>> labels(List<ResultColumn> columns, Statistic statistic) {
    return columns.stream()
        .filter(column -> column.statistic() == statistic)
        .map(NamedColumns::label)
        .collect(Collectors.toSet());
  }
}
