package org.trialbook.formats.read.table;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.ReadOptions;

/** Finds the row of headings of a wide table below any titles. */
final class WideHeader {
  private WideHeader() {}

  /** The place among the first rows of the one that heads the numbers; empty if none does. */
  static OptionalInt find(List<GridRow> head, ReadOptions options) {
    int width = usualWidth(head);
    for (int index = 0; index + 1 < head.size(); index++) {
      GridRow row = head.get(index);
      GridRow next = head.get(index + 1);
      boolean wideEnough =
          row.width() >= width || (row.width() == width - 1 && lacksCorner(head, index));
      boolean headsData = next.isRemark() || (hasFigures(next) && next.width() > 1);
      if (wideEnough && width > 1 && !row.isRemark() && headsData && isHeading(row, options)) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  /** R leaves out the heading of the row names, so each row is one cell longer than the header. */
  static boolean lacksCorner(List<GridRow> head, int index) {
    GridRow row = head.get(index);
    boolean named = Role.FUNCTION.headings().contains(Cells.key(row.cell(0)));
    return !named
        && row.numbers() == 0
        && row.filled() == row.width()
        && head.stream()
            .skip(index + 1L)
            .allMatch(
                data ->
                    data.width() == row.width() + 1
                        && !Numerals.isNumber(data.cell(0))
                        && data.cells().stream().anyMatch(cell -> cell.contains(".")));
  }

  private static int usualWidth(List<GridRow> head) {
    Map<Integer, Long> rowsByWidth =
        head.stream()
            .filter(WideHeader::hasFigures)
            .collect(Collectors.groupingBy(GridRow::width, TreeMap::new, Collectors.counting()));
    return rowsByWidth.entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static boolean hasFigures(GridRow row) {
    return row.cells().stream().skip(row.start() + 1L).anyMatch(Numerals::isNumber);
  }

  private static boolean isHeading(GridRow row, ReadOptions options) {
    Header header = new Header(row, options);
    long names =
        row.cells().stream()
            .skip(1)
            .filter(cell -> !Numerals.isMissing(cell) && !Numerals.isNumber(cell))
            .count();
    return header.has(Role.FUNCTION) || header.has(Role.ALGORITHM) || names > row.numbers();
  }
}
