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

  /** A column in which such a row has its label. */
  private record Watched(int index, boolean numbered, boolean plain, Map<String, Boolean> known) {}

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
                        hasFunctions && has(column, Role.ALGORITHM),
                        new HashMap<>()))
            .toList();
  }

  boolean contain(GridRow row) {
    for (Watched column : watched) {
      if (column.known().size() > MOST_REMEMBERED) {
        column.known().clear();
      }
      if (column.known().computeIfAbsent(row.cell(column.index()), text -> isTotal(column, text))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTotal(Watched column, String label) {
    if (label.isEmpty() || Numerals.isNumber(label)) {
      return false;
    }
    if (column.plain()) {
      // In a long table, an ensemble of algorithms may well be called "Average" or "Best".
      return label.matches("(?i)(grand |sub)?totals?|sum");
    }
    Name name = Name.of(label);
    boolean measures = name.statistic() != Statistic.NONE || name.has(Meaning.MEASURE);
    if (Labels.isTotal(label)) {
      return true;
    }
    boolean stray = column.numbered() && !name.hasFunction();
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
