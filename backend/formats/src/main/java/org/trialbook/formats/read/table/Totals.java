package org.trialbook.formats.read.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;

/** Knows the rows that sum up or rank the others, such as "Average" and "W/T/L". */
final class Totals {
  private static final int MOST_REMEMBERED = 10_000;
  private static final int MOST_LABEL_COLUMNS = 4;

  private final List<Watched> watched;

  /** A column in which such a row has its label. Large tables repeat each label many times. */
  private static final class Watched {
    private final int index;
    private final boolean numbered;
    private final boolean plain;
    private final Map<String, Boolean> known = new HashMap<>();
    private String lastOrdinary = "";

    Watched(int index, boolean numbered, boolean plain) {
      this.index = index;
      this.numbered = numbered;
      this.plain = plain;
    }

    boolean isTotal(String label) {
      if (label.equals(lastOrdinary) || Labels.isCount(label)) {
        return false;
      }
      if (known.size() > MOST_REMEMBERED) {
        known.clear();
      }
      boolean total = known.computeIfAbsent(label, text -> namesTotal(this, text));
      lastOrdinary = total ? lastOrdinary : label;
      return total;
    }
  }

  Totals(List<Column> columns) {
    boolean hasFunctions = columns.stream().anyMatch(column -> has(column, Role.FUNCTION));
    watched =
        columns.stream()
            .filter(column -> !column.isEmpty())
            .limit(MOST_LABEL_COLUMNS)
            .filter(column -> !has(column, Role.INDICATOR) && !Block.namesStatistics(column))
            .filter(column -> column.index() == firstFilled(columns) || isLabel(column))
            .map(
                column ->
                    new Watched(
                        column.index(),
                        isNumbered(column),
                        hasFunctions && has(column, Role.ALGORITHM)))
            .toList();
  }

  boolean contain(GridRow row) {
    for (Watched column : watched) {
      if (column.isTotal(row.cell(column.index))) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesTotal(Watched column, String label) {
    if (label.isEmpty() || Numerals.isNumber(label)) {
      return false;
    }
    if (column.plain) {
      // In a long table, an ensemble of algorithms may well be called "Average" or "Best".
      return label.matches("(?i)(grand |sub)?totals?|sum");
    }
    Name name = Name.of(label);
    boolean measures = name.statistic() != Statistic.NONE || name.has(Meaning.MEASURE);
    if (Labels.isTotal(label)) {
      return true;
    }
    boolean stray = column.numbered && !name.hasFunction();
    return measures && label.length() > 2 && (name.isMeasureOnly() || stray);
  }

  private static int firstFilled(List<Column> columns) {
    return columns.stream().filter(column -> !column.isEmpty()).findFirst().orElseThrow().index();
  }

  private static boolean isLabel(Column column) {
    return has(column, Role.FUNCTION)
        || has(column, Role.REPETITION)
        || has(column, Role.ALGORITHM);
  }

  private static boolean isNumbered(Column column) {
    List<String> labels = column.labels();
    long numbered =
        labels.stream()
            .filter(label -> Numerals.isNumber(label) || Labels.isNumberedFunction(label))
            .count();
    return numbered * 2 > labels.size();
  }

  private static boolean has(Column column, Role role) {
    return role.rank(column.heading()).isPresent();
  }
}
