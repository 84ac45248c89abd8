package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;

/**
 * A table whose cells list runs as pairs of a best point and its value, as NiaPy's do. Each run
 * becomes a row of its own.
 */
final class RunLists implements Grid {
  private static final Pattern LIST_START = Pattern.compile("\\[[(\\[](?:array\\()?\\[");
  private static final Pattern VALUE_AFTER_POINT =
      Pattern.compile("]\\)?,\\s*+(?:np\\.float\\d++\\()?([-+\\w.]++)\\)?[)\\]]");

  private final Grid lists;

  RunLists(Grid lists) {
    this.lists = lists;
  }

  static boolean areIn(List<GridRow> rows) {
    return rows.stream().limit(2).anyMatch(row -> isList(row.cell(row.width() - 1)));
  }

  @Override
  public String name() {
    return lists.name();
  }

  @Override
  public boolean isSheet() {
    return lists.isSheet();
  }

  @Override
  public void visit(Predicate<GridRow> visitor) {
    lists.visit(row -> rowsOf(row).stream().allMatch(visitor));
  }

  private static boolean isList(String cell) {
    return LIST_START.matcher(cell).lookingAt() && VALUE_AFTER_POINT.matcher(cell).find();
  }

  private static List<GridRow> rowsOf(GridRow row) {
    List<List<String>> columns = row.cells().stream().map(cell -> values(row, cell)).toList();
    int runs = columns.stream().mapToInt(List::size).max().orElse(1);
    List<GridRow> rows = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < columns.size(); column++) {
        List<String> values = columns.get(column);
        String missing = isList(row.cell(column)) ? "" : row.cell(column);
        cells.add(run < values.size() ? values.get(run) : missing);
      }
      BitSet typed = new BitSet();
      typed.set(0, cells.size());
      rows.add(new GridRow(row.place(), cells, typed));
    }
    return rows;
  }

  private static List<String> values(GridRow row, String cell) {
    if (!isList(cell)) {
      return List.of(cell);
    }
    if (!cell.endsWith(")]") && !cell.endsWith("]]")) {
      throw row.place()
          .error("a list of runs is cut short, since a cell holds 32,767 characters. Export JSON.");
    }
    return VALUE_AFTER_POINT.matcher(cell).results().map(value -> value.group(1)).toList();
  }
}
