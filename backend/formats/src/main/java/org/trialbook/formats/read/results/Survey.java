package org.trialbook.formats.read.results;

import java.util.LinkedHashSet;
import java.util.Set;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Locator.Cell;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.ColumnRoles;

/** A first pass over a table, for what no single row can show. It teaches the number style too. */
final class Survey {
  private static final int MOST_INDICATORS = 100;

  private final TableCells cells;
  private final Layout layout;
  private final ColumnRoles roles;
  private final int secondsColumn;
  private final Set<String> indicators = new LinkedHashSet<>();
  private boolean runsCountFromZero;
  private boolean hasNegativeResult;
  private long lastStep;
  private boolean stepsCountFromZero;

  Survey(TableCells cells) {
    this.cells = cells;
    layout = cells.layout();
    roles = cells.block().roles();
    secondsColumn = roles.column(Role.CPU_SECONDS).map(column -> column.index()).orElse(-1);
    cells.forEachRow(this::observeRow, (place, warning) -> {});
  }

  boolean runsCountFromZero() {
    return runsCountFromZero;
  }

  boolean stepsCountFromZero() {
    return stepsCountFromZero;
  }

  /** The highest count that the table gives for a step. */
  long lastStep() {
    return lastStep;
  }

  /** No error lies clearly below zero, so one such result shows that all are objective values. */
  boolean hasNegativeResult() {
    return hasNegativeResult;
  }

  Set<String> indicators() {
    return indicators;
  }

  private void observeRow(Cell first) {
    for (int position = 0; position < layout.results().size(); position++) {
      Cell cell = first.at(position);
      cells.style().observe(cell.row(), cells.column(cell).index());
      hasNegativeResult = hasNegativeResult || isNegative(cells.text(cell));
      if (position == 0 || first.rowNumber() == 1) {
        observeFacts(cell);
      }
    }
    cells.style().observe(first.row(), secondsColumn);
    String indicator = roles.cell(first.row(), Role.INDICATOR);
    if (!indicator.isEmpty() && indicators.size() < MOST_INDICATORS) {
      indicators.add(indicator);
    }
  }

  private void observeFacts(Cell cell) {
    runsCountFromZero = runsCountFromZero || cells.runNumber(cell) == 0;
    if (layout.has(Fact.STEP)) {
      String label = cells.locator().label(Fact.STEP, cell);
      double step = Numerals.withPoint(label).orElse(cell.position() + 1.0);
      stepsCountFromZero |= step == 0;
      lastStep = Math.max(lastStep, (long) step);
    }
  }

  private static boolean isNegative(String text) {
    if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
      return false;
    }
    return Numerals.withPoint(text).orElseGet(() -> Numerals.withComma(text).orElse(0))
        < -CecEdition.SOLVED;
  }
}
