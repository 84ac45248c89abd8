package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.names.Role;

/** A table's rows of headings, with each merged heading copied to all the columns below it. */
public final class Headings {
  private final List<GridRow> rows;
  private final List<List<String>> levels = new ArrayList<>();

  /** Takes the rows from the top. There are none above a bare matrix. */
  Headings(List<GridRow> rows) {
    this.rows = rows;
    int width = width();
    for (int level = rows.size() - 1; level >= 0; level--) {
      List<String> cells = IntStream.range(0, width).mapToObj(rows.get(level)::cell).toList();
      boolean isLowest = levels.stream().allMatch(Headings::namesOnlyLabels);
      levels.add(0, isLowest ? cells : spread(cells));
    }
  }

  public List<GridRow> rows() {
    return rows;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  int width() {
    return rows.stream().mapToInt(GridRow::width).max().orElse(0);
  }

  /** A column's heading in each row, from the top. */
  List<String> of(int column) {
    return levels.stream().map(level -> column < level.size() ? level.get(column) : "").toList();
  }

  public boolean areRepeatedBy(GridRow row) {
    for (GridRow heading : rows) {
      if (heading.cells().equals(row.cells())) {
        return true;
      }
    }
    return false;
  }

  /** pandas puts the headings of the labels in a row of their own, below the others. */
  private static boolean namesOnlyLabels(List<String> level) {
    return level.get(level.size() - 1).isEmpty()
        && level.stream().allMatch(cell -> cell.isEmpty() || Role.isNamedBy(cell));
  }

  /**
   * A heading covers a group of columns, which ends where the next heading stands or the headings
   * below start again. It may stand in the middle of its group.
   */
  private List<String> spread(List<String> cells) {
    List<List<String>> below = IntStream.range(0, cells.size()).mapToObj(this::of).toList();
    List<String> spread = new ArrayList<>(cells);
    Set<List<String>> group = new HashSet<>();
    int groupStart = 0;
    boolean named = false;
    String current = "";
    for (int column = 0; column < cells.size(); column++) {
      boolean filled = !cells.get(column).isEmpty();
      if (group.contains(below.get(column)) || (filled && named)) {
        group.clear();
        groupStart = column;
        named = false;
      }
      group.add(below.get(column));
      if (filled) {
        named = true;
        current = cells.get(column);
        for (int left = groupStart; left < column; left++) {
          boolean inEveryGroup = Collections.frequency(below, below.get(left)) > 1;
          spread.set(left, inEveryGroup && !isBlank(below.get(left)) ? current : spread.get(left));
        }
      } else if (!isBlank(below.get(column))) {
        spread.set(column, Role.isNamedBy(current) ? "" : current);
      }
    }
    return spread;
  }

  private static boolean isBlank(List<String> headings) {
    return headings.stream().allMatch(String::isEmpty);
  }
}
