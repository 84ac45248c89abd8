package org.trialbook.analysis.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.comparison.Descriptives;
import org.trialbook.analysis.comparison.PairwiseResult;
import org.trialbook.analysis.stats.Verdict;
import org.trialbook.core.Decimals;

/** Spells the entries of the results table. */
record ResultCells(Comparison comparison, TableOptions options, int usualRuns) {
  static final String MISPRINT = "‡";
  static final String TOTALS = "+/≈/−";

  /** The runs that most cells have are stated once, and only the other cells show theirs. */
  static ResultCells of(Comparison comparison, TableOptions options) {
    Map<Integer, Long> cellsByRuns =
        comparison.rows().stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> !cell.runs().isEmpty())
            .collect(
                Collectors.groupingBy(
                    cell -> cell.runs().size() + cell.omitted(), Collectors.counting()));
    int usualRuns =
        cellsByRuns.entrySet().stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(Map.Entry::getKey)
            .orElse(0);
    return new ResultCells(comparison, options, usualRuns);
  }

  boolean showsMedians() {
    return comparison.options().statistic() == ComparisonOptions.Statistic.MEDIAN;
  }

  TableCell result(int row, int column) {
    Cell cell = comparison.cell(row, column);
    Descriptives statistics = cell.statistics();
    if (statistics == null) {
      return TableCell.ABSENT.at(row, column);
    }
    TableCell result = remarks(value(cell, statistics), cell);
    return result.bestIf(cell.best() && comparison.columns().size() > 1).at(row, column);
  }

  private TableCell value(Cell cell, Descriptives statistics) {
    Cell.Printed printed = cell.printed();
    if (printed != null) {
      TableCell quoted = quoted(statistics.mean(), statistics.deviation(), printed);
      return showsMedians() ? quoted.remarking("(mean)") : quoted;
    }
    if (!showsMedians()) {
      return meanAndDeviation(statistics.mean(), statistics.deviation());
    }
    double range = statistics.upperQuartile() - statistics.lowerQuartile();
    if (statistics.runs() == 1 || Double.isNaN(range)) {
      return TableCell.number(statistics.median(), Notation.SCIENTIFIC);
    }
    return TableCell.of(
        List.of(
            scientific(statistics.median()),
            new Part.Words(" ("),
            scientific(range),
            new Part.Words(")")));
  }

  private TableCell remarks(TableCell value, Cell cell) {
    TableCell result = value;
    PairwiseResult versus = cell.versus();
    Verdict verdict = versus == null ? null : versus.verdict();
    if (verdict != null) {
      result = result.remarking(comparison.options().mark(verdict));
    }
    if (versus != null) {
      result = result.remarking(effectSize(versus));
    }
    if (cell.printed() == null && cell.runs().size() != usualRuns) {
      result = result.remarking("(n = " + cell.runs().size() + ")");
    }
    return result;
  }

  private String effectSize(PairwiseResult versus) {
    double size =
        switch (options.effectSize()) {
          case NONE -> Double.NaN;
          case COHEN_D -> versus.cohensD();
          case A12 -> versus.a12();
        };
    return Double.isNaN(size) ? "" : "[" + Notation.HUNDREDTHS.format(size, options.digits()) + "]";
  }

  /** The marks of a column on these rows, counted in the order of {@link #TOTALS}. */
  TableCell totals(List<Integer> rows, int column) {
    List<String> marks =
        rows.stream()
            .map(row -> comparison.cell(row, column).versus())
            .filter(Objects::nonNull)
            .map(PairwiseResult::verdict)
            .filter(Objects::nonNull)
            .map(comparison.options()::mark)
            .toList();
    if (marks.isEmpty()) {
      return TableCell.EMPTY;
    }
    return TableCell.text(
        Arrays.stream(TOTALS.split("/"))
            .map(mark -> String.valueOf(Collections.frequency(marks, mark)))
            .collect(Collectors.joining("/")));
  }

  static TableCell meanAndDeviation(double mean, double deviation) {
    return plusMinus(scientific(mean), scientific(deviation));
  }

  /** A paper's figures, with no more digits than it prints. */
  static TableCell quoted(double mean, double deviation, Cell.Printed printed) {
    TableCell cell =
        plusMinus(asPrinted(mean, printed.mean()), asPrinted(deviation, printed.deviation()));
    return printed.misprint().isEmpty() ? cell : cell.remarking(MISPRINT);
  }

  static Part.Quantity asPrinted(double value, String printed) {
    if (value == 0 || Decimals.parse(printed).isEmpty()) {
      return scientific(value);
    }
    int digits = new BigDecimal(printed.strip().replace('−', '-')).precision();
    return new Part.Quantity(value, Notation.SCIENTIFIC, digits);
  }

  private static TableCell plusMinus(Part.Quantity mean, Part.Quantity deviation) {
    boolean alone = Double.isNaN(deviation.value());
    return TableCell.of(alone ? List.of(mean) : List.of(mean, new Part.Words(" ± "), deviation));
  }

  private static Part.Quantity scientific(double value) {
    return new Part.Quantity(value, Notation.SCIENTIFIC);
  }
}
