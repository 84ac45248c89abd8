package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;

/**
 * What stands above a table's results: titles, and then up to three rows of headings.
 *
 * @param length how many rows it takes, with any row of units
 */
record Preamble(List<GridRow> titles, List<GridRow> headings, int length) {
  private static final int ROWS_SEARCHED = 60;
  private static final int MOST_LEVELS = 3;

  /**
   * Finds it at the start of some rows.
   *
   * @param headingRows how many the user says that there are
   */
  static Preamble of(List<GridRow> all, Optional<Integer> headingRows) {
    List<GridRow> rows = all.subList(0, Math.min(all.size(), ROWS_SEARCHED));
    int data = firstData(rows);
    if (headingRows.isPresent()) {
      return stated(rows, data, headingRows.get());
    }
    List<GridRow> above = new ArrayList<>(rows.subList(0, data));
    above.removeIf(RowKinds::holdsUnits);
    if (data == rows.size()) {
      return new Preamble(above, List.of(), data);
    }
    int lowest = above.size() - 1;
    while (lowest >= 0 && !canHead(above.get(lowest), rows.get(data))) {
      lowest--;
    }
    int top = lowest < 0 ? 0 : topLevel(above, lowest, rows.get(data));
    List<GridRow> headings = new ArrayList<>(above.subList(top, lowest + 1));
    above.removeAll(headings);
    return new Preamble(above, withCorner(headings, rows.subList(data, rows.size())), data);
  }

  private static Preamble stated(List<GridRow> rows, int data, int count) {
    if (count == 0) {
      int titles = (int) rows.stream().takeWhile(row -> !RowKinds.hasFigures(row)).count();
      return new Preamble(rows.subList(0, titles), List.of(), titles);
    }
    int end = Math.min(rows.size(), Math.max(data, count));
    int top = Math.max(0, end - count);
    return new Preamble(rows.subList(0, top), rows.subList(top, end), end);
  }

  private static int firstData(List<GridRow> rows) {
    int index = 0;
    while (index < rows.size() && !startsData(rows, index)) {
      index++;
    }
    return index;
  }

  private static boolean startsData(List<GridRow> rows, int index) {
    GridRow row = rows.get(index);
    if (!RowKinds.hasFigures(row)) {
      return index > 0 && isDataWithoutFigures(rows.get(index - 1), row);
    }
    if (RowKinds.isSpacedTitle(row)) {
      return false;
    }
    boolean belowKnown = index > 0 && RowKinds.hasKnownHeadings(rows.get(index - 1));
    boolean heads = index + 1 < rows.size() && RowKinds.headsWithNumbers(row, rows.get(index + 1));
    boolean labelled = belowKnown && !row.cell(rows.get(index - 1).start()).isEmpty();
    return labelled || !(heads || isNote(rows, index));
  }

  /** A failed first run has its labels below the headings of the labels. */
  private static boolean isDataWithoutFigures(GridRow above, GridRow row) {
    return RowKinds.hasKnownHeadings(above)
        && Role.isNamedBy(above.cell(above.start()))
        && !row.cell(above.start()).isEmpty()
        && !row.isRemark()
        && !RowKinds.holdsUnits(row)
        && row.cells().stream()
            .noneMatch(cell -> Role.isNamedBy(cell) || Name.of(cell).isMeasureOnly());
  }

  /** A line such as "Population, 50" or "Errors of 25 runs" above the headings. */
  private static boolean isNote(List<GridRow> rows, int index) {
    GridRow row = rows.get(index);
    GridRow usual = usualRow(rows);
    if (isLike(row, usual) || hasOwnHeadings(rows, index)) {
      return false;
    }
    Optional<GridRow> heading =
        rows.stream()
            .skip(index + 1L)
            .takeWhile(later -> !RowKinds.hasFigures(later) || !isLike(later, usual))
            .filter(later -> !RowKinds.hasFigures(later) && later.width() >= usual.width() - 1)
            .filter(later -> !later.isRemark())
            .findFirst();
    boolean isProse = index == 0 && RowKinds.textCells(row) > RowKinds.textCells(usual) + 1;
    return heading.isPresent() || (isProse && row.width() != usual.width());
  }

  private static boolean hasOwnHeadings(List<GridRow> rows, int index) {
    return index > 0
        && !RowKinds.hasFigures(rows.get(index - 1))
        && !rows.get(index - 1).isRemark()
        && rows.get(index - 1).width() == rows.get(index).width()
        && rows.get(index).numbers() > 1;
  }

  private static boolean isLike(GridRow row, GridRow usual) {
    return row.width() == usual.width() && RowKinds.textCells(row) <= RowKinds.textCells(usual);
  }

  /** The last row of results of the most frequent width. */
  private static GridRow usualRow(List<GridRow> rows) {
    Map<Integer, List<GridRow>> byWidth =
        rows.stream().filter(RowKinds::hasFigures).collect(Collectors.groupingBy(GridRow::width));
    List<GridRow> usual =
        byWidth.values().stream()
            .max(
                Comparator.<List<GridRow>>comparingInt(some -> some.size() * some.get(0).width())
                    .thenComparing(some -> some.get(0).place().line()))
            .orElseThrow();
    return usual.get(usual.size() / 2);
  }

  private static boolean canHead(GridRow row, GridRow data) {
    if (RowKinds.isSpacedTitle(row)) {
      return false;
    }
    if (row.filled() == 1) {
      boolean namesLabels = row.start() == data.start() && Role.isNamedBy(row.cell(row.start()));
      boolean namesResult = data.filled() <= 2 || Name.of(row.cell(row.start())).isMeasureOnly();
      return namesLabels || (namesResult && row.width() == data.width());
    }
    return row.filled() * 2 >= data.filled() || RowKinds.hasKnownHeadings(row);
  }

  /** A row above counts as headings for as long as those below do not say enough by themselves. */
  private static int topLevel(List<GridRow> above, int lowest, GridRow data) {
    int top = lowest;
    while (top > 0 && lowest - top < MOST_LEVELS) {
      Headings below = new Headings(above.subList(top, lowest + 1));
      List<List<String>> headings = resultColumns(data).map(below::of).toList();
      GridRow upper = above.get(top - 1);
      boolean overResults = resultColumns(data).anyMatch(column -> !upper.cell(column).isEmpty());
      boolean isTitle = upper.filled() == 1 && upper.start() == data.start();
      boolean completes = !overResults && completesLabels(upper, above.get(top));
      if (isTitle || !(completes || (overResults && needMore(headings, upper, above.get(top))))) {
        break;
      }
      top--;
    }
    return top;
  }

  private static Stream<Integer> resultColumns(GridRow data) {
    return IntStream.range(0, data.width()).filter(at -> Figures.isIn(data.cell(at))).boxed();
  }

  private static boolean needMore(List<List<String>> headings, GridRow upper, GridRow lower) {
    boolean repeated = new HashSet<>(headings).size() < headings.size();
    boolean blank = headings.stream().anyMatch(texts -> String.join("", texts).isEmpty());
    boolean measuresOnly =
        headings.stream().allMatch(texts -> Name.of(String.join(" ", texts)).isMeasureOnly());
    boolean adjacent =
        upper.place().line() + 1 == lower.place().line() && !RowKinds.hasFigures(upper);
    return repeated || (adjacent && (blank || measuresOnly || completesLabels(upper, lower)));
  }

  private static boolean completesLabels(GridRow upper, GridRow lower) {
    return upper.start() < lower.start() && Role.isNamedBy(upper.cell(upper.start()));
  }

  /** R leaves out the heading of the row names, so each row is one cell longer than the header. */
  private static List<GridRow> withCorner(List<GridRow> headings, List<GridRow> data) {
    if (headings.size() != 1) {
      return headings;
    }
    GridRow row = headings.get(0);
    boolean lacksCorner =
        Role.FUNCTION.rank(row.cell(0)).isEmpty()
            && row.filled() == row.width()
            && data.stream().allMatch(line -> line.width() == row.width() + 1)
            && (data.stream().allMatch(Preamble::isNamedRow) || areCounted(data));
    List<String> cells = Stream.concat(Stream.of(""), row.cells().stream()).toList();
    return lacksCorner ? List.of(new GridRow(row.place(), cells, new BitSet(0))) : headings;
  }

  /** Without a point among its numbers, the extra cell may come from a decimal comma. */
  private static boolean isNamedRow(GridRow row) {
    return !Numerals.isNumber(row.cell(0)) && hasPoint(row);
  }

  private static boolean areCounted(List<GridRow> data) {
    int first = data.get(0).cell(0).equals("0") ? 0 : 1;
    return data.stream().anyMatch(Preamble::hasPoint)
        && IntStream.range(0, data.size())
            .allMatch(index -> data.get(index).cell(0).equals(String.valueOf(first + index)));
  }

  private static boolean hasPoint(GridRow row) {
    return row.cells().stream().anyMatch(cell -> cell.contains("."));
  }
}
