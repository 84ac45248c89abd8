package org.trialbook.analysis.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.comparison.Descriptives;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.core.Decimals;

/** The table that papers lead with: each algorithm's result on each problem, with its mark. */
final class ResultsTable {
  /** Beyond this many algorithms, as in a sweep, they are the rows and the problems the columns. */
  private static final int MOST_COLUMNS = 10;

  private static final String MEAN_RANK = "Mean rank";

  private final Comparison comparison;
  private final Labels labels;
  private final ResultCells cells;
  private final List<Integer> allRows;
  private final boolean isRanked;
  private final TableBuilder table;

  ResultsTable(Comparison comparison, TableOptions options) {
    this.comparison = comparison;
    this.labels = new Labels(comparison);
    this.cells = ResultCells.of(comparison, options);
    this.allRows = IntStream.range(0, comparison.rows().size()).boxed().toList();
    this.isRanked = MeanRank.rankings(comparison).isPresent();
    this.table = new TableBuilder(caption(), 1);
  }

  TableBuilder table() {
    int algorithms = comparison.columns().size();
    if (algorithms > MOST_COLUMNS && algorithms > allRows.size()) {
      algorithmsAsRows();
    } else {
      problemsAsRows();
    }
    table.bestMeans("the best " + comparison.options().statistic() + " of each problem");
    notes();
    return table;
  }

  private String caption() {
    String quantity = Labels.quantity(comparison.rows());
    if (cells.usualRuns() == 1) {
      return Labels.capitalised(quantity) + " of one run" + labels.scope() + budget() + ".";
    }
    String statistic =
        cells.showsMedians() ? "Median (interquartile range)" : "Mean ± standard deviation";
    String runs = cells.usualRuns() == 0 ? "" : " over " + cells.usualRuns() + " runs";
    return statistic + " of the " + quantity + runs + labels.scope() + budget() + ".";
  }

  private String budget() {
    List<Long> budgets =
        allCells().filter(cell -> cell.statistics() != null).map(Cell::budget).distinct().toList();
    boolean isShared = budgets.size() == 1 && budgets.get(0) > 0;
    return isShared ? String.format(Locale.ROOT, " after %,d evaluations", budgets.get(0)) : "";
  }

  private void problemsAsRows() {
    table.header(
        TableBuilder.labelled(
            "Function", eachColumn(column -> TableCell.text(labels.algorithm(column)))));
    Map<String, List<Integer>> sections =
        grouped(allRows, hasSections() ? ResultsTable::section : row -> "");
    sections.forEach(this::addSection);
    if (sections.size() > 1 && (hasMarks(allRows) || isRanked)) {
      table.heading("All problems");
      totals(allRows);
    }
    if (isRanked) {
      table.total(MEAN_RANK, eachColumn(this::meanRank));
    }
  }

  /** Functions that each have their own dimension, as in CEC2011, stay in one section. */
  private boolean hasSections() {
    return grouped(allRows, Row::suite).size() > 1
        || grouped(allRows, Row::function).size() < allRows.size();
  }

  private static String section(Row row) {
    return (row.suiteTitle() + Labels.dimension(row.dimension())).strip();
  }

  private void addSection(String title, List<Integer> rows) {
    Map<String, List<Integer>> classes = grouped(rows, Row::group);
    if (classes.size() < 2 || classes.size() == rows.size() || classes.containsKey("")) {
      if (!title.isEmpty()) {
        table.heading(title);
      }
      rows.forEach(row -> problem(row, title));
      totals(rows);
      return;
    }
    classes.forEach(
        (name, members) -> {
          table.heading(title.isEmpty() ? name : title + ": " + name);
          members.forEach(row -> problem(row, title));
          totals(members);
        });
    if (hasMarks(rows) || (title.isEmpty() && isRanked)) {
      table.heading(title.isEmpty() ? "All functions" : title + ": all functions");
      totals(rows);
    }
  }

  private void problem(int row, String sectionTitle) {
    Row problem = comparison.rows().get(row);
    String label = sectionTitle.isEmpty() ? labels.problem(problem) : problem.functionLabel();
    table.row(label, eachColumn(column -> cells.result(row, column)));
  }

  private void totals(List<Integer> rows) {
    if (rows.size() > 1 && hasMarks(rows)) {
      table.total(ResultCells.TOTALS, eachColumn(column -> cells.totals(rows, column)));
    }
  }

  private void algorithmsAsRows() {
    List<String> titles = new ArrayList<>(List.of("Algorithm"));
    if (isRanked) {
      titles.add(MEAN_RANK);
    }
    titles.add(ResultCells.TOTALS);
    comparison.rows().forEach(row -> titles.add(labels.problem(row)));
    table.header(titles.stream().map(TableCell::text).toList());
    for (int column : bestFirst()) {
      List<TableCell> line = new ArrayList<>();
      if (isRanked) {
        line.add(meanRank(column));
      }
      line.add(cells.totals(allRows, column));
      for (int row : allRows) {
        line.add(cells.result(row, column));
      }
      table.row(labels.algorithm(column), line);
    }
  }

  private List<Integer> bestFirst() {
    return IntStream.range(0, comparison.columns().size())
        .boxed()
        .sorted(Comparator.comparingDouble(column -> MeanRank.of(comparison, column)))
        .toList();
  }

  private TableCell meanRank(int column) {
    return TableCell.numberOrAbsent(MeanRank.of(comparison, column), Notation.HUNDREDTHS);
  }

  private boolean isTested() {
    return allCells()
        .map(Cell::versus)
        .anyMatch(versus -> versus != null && !Double.isNaN(versus.p()));
  }

  private String meaningOfMarks() {
    ComparisonOptions options = comparison.options();
    String test =
        " (two-sided Wilcoxon rank-sum test at α = "
            + Decimals.exact(options.alpha())
            + (options.holm() ? ", with Holm's correction across the problems)" : ")");
    String sides =
        options.plus() == ComparisonOptions.Plus.COLUMN
            ? "the algorithm is better than, not significantly different from, or worse than "
                + labels.reference()
            : labels.reference()
                + " is better than, not significantly different from, or worse than the algorithm";
    return "Marks +, ≈ and −: " + sides + (isTested() ? test : "") + ".";
  }

  private void notes() {
    if (hasMarks(allRows)) {
      table.note(meaningOfMarks());
      if (isTested() && !comparison.options().holm() && allRows.size() > 1) {
        table.note("The marks are not corrected for the number of problems.");
      }
    }
    switch (cells.options().effectSize()) {
      case COHEN_D ->
          table.note(
              "In brackets: Cohen's d, the mean of "
                  + labels.reference()
                  + " minus the algorithm's, in pooled standard deviations.");
      case A12 ->
          table.note(
              "In brackets: A12, the chance that a run of "
                  + labels.reference()
                  + " gives the larger value.");
      case NONE -> {}
    }
    quotedRuns();
    comparison.notes().forEach(table::note);
    if (printedCells()
        .map(Cell::printed)
        .filter(Objects::nonNull)
        .anyMatch(printed -> !printed.misprint().isEmpty())) {
      table.note(ResultCells.MISPRINT + " A known misprint, quoted as it is.");
    }
  }

  /** The caption's number of runs is ours, so a paper's own number is added where it differs. */
  private void quotedRuns() {
    List<Integer> runs =
        printedCells()
            .map(Cell::statistics)
            .filter(Objects::nonNull)
            .map(Descriptives::runs)
            .distinct()
            .sorted()
            .toList();
    if (!List.of(cells.usualRuns()).containsAll(runs)) {
      String counts =
          runs.stream()
              .map(count -> count == 0 ? "an unknown number of" : count.toString())
              .collect(Collectors.joining(" or "));
      table.note("Quoted figures are over " + counts + " runs.");
    }
  }

  private Stream<Cell> printedCells() {
    return allCells().filter(cell -> cell.printed() != null);
  }

  private Stream<Cell> allCells() {
    return comparison.rows().stream().flatMap(row -> row.cells().stream());
  }

  private boolean hasMarks(List<Integer> rows) {
    return eachColumn(column -> cells.totals(rows, column)).stream()
        .anyMatch(total -> !total.isBlank());
  }

  private List<TableCell> eachColumn(IntFunction<TableCell> cell) {
    return IntStream.range(0, comparison.columns().size()).mapToObj(cell).toList();
  }

  private Map<String, List<Integer>> grouped(List<Integer> rows, Function<Row, String> key) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> key.apply(comparison.rows().get(row)),
                LinkedHashMap::new,
                Collectors.toList()));
  }
}
