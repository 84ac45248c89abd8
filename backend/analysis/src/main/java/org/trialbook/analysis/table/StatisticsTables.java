package org.trialbook.analysis.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Descriptives;
import org.trialbook.analysis.comparison.PairwiseResult;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.stats.Significance;

/** Every statistic of every cell, at the end and at the suite's checkpoints. */
final class StatisticsTables {
  private static final List<String> SPREAD =
      List.of("Best", "Q1", "Median", "Q3", "Worst", "Mean", "Std");
  private static final List<String> TEST = List.of("p", "Verdict", "d", "A12");
  private static final String QUARTILES =
      "Q1 and Q3 are the quartiles, which for 25 sorted runs would be the 7th and the 19th.";

  private final Comparison comparison;
  private final Labels labels;

  StatisticsTables(Comparison comparison) {
    this.comparison = comparison;
    this.labels = new Labels(comparison);
  }

  TableBuilder finalResults() {
    TableBuilder table = new TableBuilder(caption("Statistics of the final ", "."), 1);
    table.header(titles(List.of("Algorithm", "Runs"), SPREAD, hasRivals() ? TEST : List.of()));
    for (int row = 0; row < comparison.rows().size(); row++) {
      table.heading(heading(comparison.rows().get(row)));
      for (int column = 0; column < comparison.columns().size(); column++) {
        table.row(labels.algorithm(column), line(row, column));
      }
    }
    table.note(QUARTILES);
    if (hasRivals()) {
      String correction = comparison.options().holm() ? ", with Holm's correction," : "";
      table.note(
          "The two-sided rank-sum p"
              + correction
              + " and the verdict compare the algorithm with "
              + labels.reference()
              + ". Cohen's d is above 0, and A12 above 0.5, where the latter has the "
              + "larger values.");
    }
    return table;
  }

  private String heading(Row row) {
    String name = (labels.problem(row) + " " + row.functionName()).strip();
    Significance test = row.kruskalWallis();
    return test == null ? name : name + ". " + RankTables.sentence("Kruskal–Wallis", test);
  }

  private List<TableCell> line(int row, int column) {
    Cell cell = comparison.cell(row, column);
    Descriptives statistics = cell.statistics();
    List<TableCell> line = new ArrayList<>();
    boolean isUntold = statistics != null && statistics.runs() == 0;
    line.add(
        isUntold ? TableCell.ABSENT : TableCell.count(statistics == null ? 0 : statistics.runs()));
    line.addAll(
        statistics == null
            ? Collections.nCopies(SPREAD.size(), TableCell.ABSENT)
            : spread(statistics, cell.printed()));
    if (hasRivals()) {
      line.addAll(test(cell.versus()));
    }
    return line.stream().map(entry -> entry.at(row, column)).toList();
  }

  private static List<TableCell> spread(Descriptives sample, Cell.@Nullable Printed printed) {
    List<TableCell> cells = new ArrayList<>();
    DoubleStream.of(
            sample.best(),
            sample.lowerQuartile(),
            sample.median(),
            sample.upperQuartile(),
            sample.worst())
        .forEach(
            value ->
                cells.add(
                    printed == null
                        ? TableCell.number(value, Notation.SCIENTIFIC)
                        : TableCell.ABSENT));
    cells.add(figure(sample.mean(), printed == null ? "" : printed.mean()));
    boolean hasDeviation = !Double.isNaN(sample.deviation());
    cells.add(
        hasDeviation
            ? figure(sample.deviation(), printed == null ? "" : printed.deviation())
            : TableCell.ABSENT);
    return cells;
  }

  private static TableCell figure(double value, String printed) {
    return TableCell.of(List.of(ResultCells.asPrinted(value, printed)));
  }

  private static List<TableCell> test(@Nullable PairwiseResult versus) {
    if (versus == null) {
      return Collections.nCopies(TEST.size(), TableCell.EMPTY);
    }
    return List.of(
        TableCell.probability(versus.adjustedP()),
        versus.verdict() == null ? TableCell.ABSENT : TableCell.text(versus.verdict().toString()),
        TableCell.numberOrAbsent(versus.cohensD(), Notation.HUNDREDTHS),
        TableCell.numberOrAbsent(versus.a12(), Notation.HUNDREDTHS));
  }

  TableBuilder checkpoints() {
    TableBuilder table = new TableBuilder(caption("The ", " at the protocol's checkpoints."), 2);
    table.header(titles(List.of("Function", "Evaluations", "Runs"), SPREAD, List.of()));
    for (int column = 0; column < comparison.columns().size(); column++) {
      if (!comparison.columns().get(column).quoted()) {
        table.heading(labels.algorithm(column));
        for (int row = 0; row < comparison.rows().size(); row++) {
          addCheckpoints(table, row, column);
        }
      }
    }
    table.note(QUARTILES);
    return table;
  }

  private void addCheckpoints(TableBuilder table, int row, int column) {
    for (Cell.Checkpoint checkpoint : comparison.cell(row, column).checkpoints()) {
      List<TableCell> line = new ArrayList<>();
      line.add(TableCell.count(checkpoint.evaluations()));
      line.add(TableCell.count(checkpoint.statistics().runs()));
      line.addAll(spread(checkpoint.statistics(), null));
      table.row(
          labels.problem(comparison.rows().get(row)),
          line.stream().map(cell -> cell.at(row, column)).toList());
    }
  }

  private boolean hasRivals() {
    return comparison.columns().size() > 1;
  }

  private String caption(String start, String end) {
    return start + Labels.quantity(comparison.rows()) + labels.scope() + end;
  }

  private static List<TableCell> titles(
      List<String> first, List<String> second, List<String> third) {
    return Stream.of(first, second, third).flatMap(List::stream).map(TableCell::text).toList();
  }
}
