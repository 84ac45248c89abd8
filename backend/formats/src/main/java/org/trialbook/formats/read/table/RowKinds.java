package org.trialbook.formats.read.table;

import java.util.List;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;

/** Tells rows of results from rows of headings, by their cells and those of the next row. */
final class RowKinds {
  private RowKinds() {}

  static boolean hasFigures(GridRow row) {
    return row.cells().stream().anyMatch(Figures::isIn);
  }

  static long textCells(GridRow row) {
    return row.cells().stream().filter(RowKinds::isText).count();
  }

  static boolean isText(String cell) {
    return !Numerals.isMissing(cell) && !Figures.isIn(cell);
  }

  /** Whether two of its cells are known headings, and none is a number. */
  static boolean hasKnownHeadings(GridRow row) {
    long known =
        row.cells().stream()
            .filter(cell -> Role.isNamedBy(cell) || Name.of(cell).isMeasureOnly())
            .count();
    return known >= 2 && !hasFigures(row);
  }

  /** Whether the row's numbers are headings, as in "function, 1, 2, 3" above a row of results. */
  static boolean headsWithNumbers(GridRow row, GridRow next) {
    if (!hasFigures(next) || !hasFigures(row)) {
      return false;
    }
    String corner = row.cell(next.start());
    boolean isHeading = Role.isNamedBy(corner) && Role.RUNS.rank(corner).isEmpty();
    if (isHeading && corner.length() > 1 && !corner.equals(next.cell(next.start()))) {
      return !Figures.isIn(row.cell(row.start() + 1)) || row.filled() > 2;
    }
    List<String> numbers = row.cells().stream().filter(Figures::isIn).toList();
    if (numbers.size() < 2 || !numbers.stream().allMatch(cell -> cell.matches("\\d{1,15}"))) {
      return false;
    }
    long[] counts = numbers.stream().mapToLong(Long::parseLong).toArray();
    boolean rising = IntStream.range(1, counts.length).allMatch(at -> counts[at] > counts[at - 1]);
    return rising && (corner.isEmpty() || countsColumns(counts, row, next));
  }

  private static boolean countsColumns(long[] counts, GridRow row, GridRow next) {
    boolean consecutive =
        counts[0] <= 1 && counts[counts.length - 1] == counts[0] + counts.length - 1;
    boolean nextIsWhole = next.cells().stream().filter(Figures::isIn).allMatch(RowKinds::isDigits);
    boolean labelled = textCells(row) > 0;
    boolean isResults = labelled && Name.of(row.cell(row.start())).namesSomething();
    if (!consecutive || (isResults && counts.length < 5)) {
      return false;
    }
    return counts.length > 3 || (counts[0] == 0 && !nextIsWhole);
  }

  private static boolean isDigits(String cell) {
    return cell.matches("\\d+");
  }

  /** Where spaces separate the cells, "D = 30" is a row with a number. */
  static boolean isSpacedTitle(GridRow row) {
    return row.filled() == 3 && row.cell(row.start() + 1).equals("=");
  }

  /** Whether it only gives units, such as "(s)" and "[%]". */
  static boolean holdsUnits(GridRow row) {
    String unit = "[(\\[].{0,12}[)\\]]|[-–%]|m?s|sec|(?i:units?)|";
    return row.cells().stream().allMatch(cell -> cell.matches(unit))
        && row.cells().stream().noneMatch(cell -> cell.matches(".*(\\d|(?i:mean|std|sd)).*"));
  }
}
