package org.trialbook.analysis.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.core.Decimals;

/** What the results cost: evaluations to a success, and CPU time. */
final class CostTables {
  private final Comparison comparison;
  private final Labels labels;

  CostTables(Comparison comparison) {
    this.comparison = comparison;
    this.labels = new Labels(comparison);
  }

  TableBuilder success() {
    TableBuilder table =
        new TableBuilder("Success rate and expected run time" + labels.scope() + ".", 2);
    List<Integer> columns = columnsWith(cell -> cell.success() != null);
    header(table, List.of("Function", "Target"), columns, List.of("SR", "SP", "ERT"));
    for (int row : rowsWith(cell -> cell.success() != null)) {
      Row problem = comparison.rows().get(row);
      List<TableCell> line = new ArrayList<>();
      line.add(target(problem.successTarget()));
      for (int column : columns) {
        line.addAll(placed(success(problem.cells().get(column).success()), row, column));
      }
      table.row(labels.problem(problem), line);
    }
    table.note(
        "SR is the share of runs that reach the target. SP, the success performance, "
            + "is their mean evaluations divided by SR. ERT is the evaluations of all runs "
            + "up to their success, divided by the successes. Both are ∞ without a success.");
    return table;
  }

  private static TableCell target(double target) {
    if (Double.isNaN(target)) {
      return TableCell.ABSENT;
    }
    return TableCell.of(List.of(ResultCells.asPrinted(target, Decimals.exact(target))));
  }

  private static List<TableCell> success(Cell.@Nullable Success success) {
    if (success == null) {
      return Collections.nCopies(3, TableCell.ABSENT);
    }
    return List.of(
        TableCell.number(success.rate(), Notation.HUNDREDTHS),
        TableCell.numberOrAbsent(success.performance(), Notation.SCIENTIFIC),
        TableCell.numberOrAbsent(success.ert(), Notation.SCIENTIFIC));
  }

  TableBuilder times() {
    TimeNotes notes = new TimeNotes(comparison);
    TableBuilder table =
        new TableBuilder(notes.statistic() + " CPU time of a run" + labels.scope() + ".", 1);
    List<Integer> columns = columnsWith(cell -> cell.time() != null);
    header(table, List.of("Function"), columns, List.of("Seconds", "Ratio"));
    for (int row : rowsWith(cell -> cell.time() != null)) {
      List<TableCell> line = new ArrayList<>();
      for (int column : columns) {
        line.add(TableCell.numberOrAbsent(seconds(row, column), Notation.GENERAL).at(row, column));
        line.add(TableCell.numberOrAbsent(ratio(row, column), Notation.HUNDREDTHS).at(row, column));
      }
      table.row(labels.problem(comparison.rows().get(row)), line);
    }
    table.total(
        "Mean",
        columns.stream().flatMap(column -> Stream.of(TableCell.EMPTY, meanRatio(column))).toList());
    table.note(
        "Ratio: to the time of "
            + labels.reference()
            + ". The last row gives the ratios' geometric mean.");
    notes.addTo(table);
    return table;
  }

  /** NaN if no run tells its time. */
  private double seconds(int row, int column) {
    Cell.Time time = comparison.cell(row, column).time();
    if (time == null) {
      return Double.NaN;
    }
    return time.typical() == null ? time.meanSeconds() : time.typical().medianSeconds();
  }

  private double ratio(int row, int column) {
    return seconds(row, column) / seconds(row, comparison.reference());
  }

  private TableCell meanRatio(int column) {
    double meanLogarithm =
        IntStream.range(0, comparison.rows().size())
            .mapToDouble(row -> StrictMath.log(ratio(row, column)))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    return TableCell.numberOrAbsent(StrictMath.exp(meanLogarithm), Notation.HUNDREDTHS);
  }

  private void header(
      TableBuilder table, List<String> leading, List<Integer> columns, List<String> measures) {
    List<TableCell> upper = new ArrayList<>(Collections.nCopies(leading.size(), TableCell.EMPTY));
    List<String> lower = new ArrayList<>(leading);
    for (int column : columns) {
      upper.add(TableCell.text(labels.algorithm(column)).spanning(measures.size()));
      lower.addAll(measures);
    }
    table.header(upper).header(lower.stream().map(TableCell::text).toList());
  }

  private List<Integer> rowsWith(Predicate<Cell> test) {
    return IntStream.range(0, comparison.rows().size())
        .filter(row -> comparison.rows().get(row).cells().stream().anyMatch(test))
        .boxed()
        .toList();
  }

  private List<Integer> columnsWith(Predicate<Cell> test) {
    return IntStream.range(0, comparison.columns().size())
        .filter(
            column ->
                comparison.rows().stream().anyMatch(row -> test.test(row.cells().get(column))))
        .boxed()
        .toList();
  }

  private static List<TableCell> placed(List<TableCell> cells, int row, int column) {
    return cells.stream().map(cell -> cell.at(row, column)).toList();
  }
}
