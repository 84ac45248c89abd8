package org.trialbook.formats.read.cec;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.Quota;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.Reading;

/**
 * The numbers of a CEC file as they stand in it, without titles, header and label column.
 *
 * @param labels the evaluation counts that a label column gives; empty if there is none
 */
public record CecCells(double[][] rows, long[] labels) {
  /** A row itself takes as much memory as so many cells. */
  private static final long CELLS_PER_ROW = 4;

  private static final Pattern COUNT_LABEL = Pattern.compile("(?i)(?:fes?|evals?)\\W*(\\d{1,15})$");
  private static final Pattern RUN_HEADING = Pattern.compile("(run|trial|rep|r)\\d{1,9}");

  /** Whether a table is a matrix: bare numbers, at most under a title or headings of runs. */
  public static boolean looksLikeMatrix(List<GridRow> head) {
    List<GridRow> data = head.stream().dropWhile(row -> !isData(row)).toList();
    if (data.isEmpty()) {
      return false;
    }
    GridRow first = data.get(0);
    boolean labelled = !Numerals.isNumber(first.cell(first.start()));
    boolean functionRows = Labels.isNumberedFunction(first.cell(first.start()));
    List<GridRow> above = head.subList(0, head.size() - data.size());
    boolean otherHeadings =
        above.stream()
            .anyMatch(row -> row.width() == first.width() && row.width() > 1 && !headsRuns(row));
    return !functionRows && !(otherHeadings && (labelled || first.width() < 14));
  }

  public static boolean isRunHeading(String cell) {
    return RUN_HEADING.matcher(Cells.key(cell)).matches();
  }

  private static boolean headsRuns(GridRow row) {
    return isRunHeading(row.cell(row.width() - 1));
  }

  private static boolean isData(GridRow row) {
    return row.numbers() == row.filled() || (row.numbers() > 3 && row.numbers() * 2 > row.filled());
  }

  public static CecCells read(Grid grid, Reading reading) {
    NumberStyle style = reading.options().newNumberStyle();
    List<GridRow> rows = new ArrayList<>();
    Quota cells = reading.limits().perFile().cellQuota();
    Quota text = reading.limits().perFile().textQuota();
    grid.forEachRow(
        row -> {
          cells.spend(row.place(), "the matrix", row.cells().size() + CELLS_PER_ROW);
          row.cells().forEach(cell -> text.spend(row.place(), "the matrix", cell.length()));
          if (!rows.isEmpty() || (isData(row) && !numbersRuns(row))) {
            style.observe(row);
            rows.add(row);
          }
        });
    if (rows.isEmpty()) {
      throw Place.of(grid.name()).error("it holds no matrix of numbers.");
    }
    return parse(rows, style);
  }

  /** Whether the row is 1, 2, 3 and so on, as a spreadsheet heads the runs. */
  private static boolean numbersRuns(GridRow row) {
    List<String> numbers = row.cells().stream().filter(Numerals::isNumber).toList();
    int first = !numbers.isEmpty() && numbers.get(0).equals("0") ? 0 : 1;
    return numbers.size() > 3
        && IntStream.range(0, numbers.size())
            .allMatch(index -> numbers.get(index).equals(String.valueOf(first + index)));
  }

  private static CecCells parse(List<GridRow> rows, NumberStyle style) {
    int start = rows.stream().mapToInt(GridRow::start).min().orElseThrow();
    int end = rows.get(0).width();
    boolean texts = rows.stream().noneMatch(row -> Numerals.isNumber(row.cell(start)));
    boolean counts = !texts && end - start > 1 && risingCounts(rows, start);
    int first = texts || counts ? start + 1 : start;
    double[][] values = new double[rows.size()][];
    for (int index = 0; index < values.length; index++) {
      GridRow row = rows.get(index);
      if (row.width() != end || first == end) {
        throw row.place()
            .error("the row has " + row.width() + " cells, and the first has " + end + ".");
      }
      values[index] =
          IntStream.range(first, end)
              .mapToDouble(cell -> style.number(row, cell, "error"))
              .toArray();
    }
    long[] labels = rows.stream().mapToLong(row -> label(row.cell(start), counts)).toArray();
    boolean indexOnly = labels[labels.length - 1] <= labels.length;
    boolean usable = !indexOnly && isRising(labels) && labels[0] > 0;
    return new CecCells(values, usable ? labels : new long[0]);
  }

  /** Errors do not rise down a column in whole steps, so such a column counts something. */
  private static boolean risingCounts(List<GridRow> rows, int column) {
    long[] counts = rows.stream().mapToLong(row -> label(row.cell(column), true)).toArray();
    return counts.length > 2 && counts[0] >= 0 && isRising(counts);
  }

  private static boolean isRising(long[] counts) {
    return IntStream.range(1, counts.length).allMatch(index -> counts[index] > counts[index - 1]);
  }

  private static long label(String cell, boolean bare) {
    if (bare) {
      double count = Numerals.withPoint(cell).orElse(-1);
      return count == Math.rint(count) && count < 1e15 ? (long) count : -1;
    }
    Matcher label = COUNT_LABEL.matcher(cell);
    return label.find() ? Long.parseLong(label.group(1)) : -1;
  }
}
