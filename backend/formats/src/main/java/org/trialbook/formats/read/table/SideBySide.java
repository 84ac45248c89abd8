package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.names.Role;

/** Separates tables that stand side by side, with a blank column between them. */
final class SideBySide {
  private SideBySide() {}

  /** Each table's rows. The cells keep their columns, and those of other tables are blank. */
  static List<List<GridRow>> split(List<GridRow> rows) {
    BitSet filled = new BitSet();
    for (GridRow row : rows) {
      IntStream.range(0, row.width()).filter(at -> !row.cell(at).isEmpty()).forEach(filled::set);
    }
    List<List<GridRow>> tables = new ArrayList<>();
    int start = 0;
    int next = filled.nextSetBit(filled.nextClearBit(Math.max(0, filled.nextSetBit(0))));
    for (; next >= 0; next = filled.nextSetBit(filled.nextClearBit(next))) {
      List<GridRow> left = cut(rows, start, next);
      if (hasOwnLabels(left) && hasOwnLabels(cut(rows, next, filled.nextClearBit(next)))) {
        tables.add(left);
        start = next;
      }
    }
    tables.add(start == 0 ? rows : cut(rows, start, filled.length()));
    return tables;
  }

  private static boolean hasOwnLabels(List<GridRow> rows) {
    List<GridRow> data = rows.stream().filter(RowKinds::hasFigures).toList();
    int first = rows.stream().mapToInt(GridRow::start).min().orElse(0);
    boolean headed = rows.stream().anyMatch(row -> namesLabels(row.cell(first)));
    return !data.isEmpty() && (headed || RowKinds.isText(data.get(0).cell(first)));
  }

  private static boolean namesLabels(String heading) {
    return Role.FUNCTION.rank(heading).isPresent() || Role.REPETITION.rank(heading).isPresent();
  }

  private static List<GridRow> cut(List<GridRow> rows, int start, int end) {
    List<GridRow> cut = new ArrayList<>();
    for (GridRow row : rows) {
      List<String> cells =
          IntStream.range(0, end).mapToObj(at -> at < start ? "" : row.cell(at)).toList();
      cut.add(new GridRow(row.place(), cells, row.typedNumbers()));
    }
    cut.removeIf(row -> row.filled() == 0);
    return cut;
  }
}
