package org.trialbook.formats.read.results;

import java.util.function.Consumer;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Locator.Cell;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.recognition.Recognition.Recognised;
import org.trialbook.formats.read.table.Block;

/** Reads one table by its layout, row by row. */
final class TableReader {
  private final Recognised table;
  private final Reading reading;
  private final TableCells cells;
  private final Block block;
  private final int width;
  private final int cellsNeeded;

  TableReader(Recognised table, Reading reading) {
    this.table = table;
    this.reading = reading;
    cells = new TableCells(table, reading);
    block = cells.block();
    width = block.width();
    Layout layout = table.layout();
    boolean mayBeRagged = block.isSheet() || (layout.isWide() && layout.has(Fact.STEP));
    cellsNeeded =
        mayBeRagged
            ? 0
            : layout.results().stream().mapToInt(ResultColumn::index).max().orElse(0) + 1;
  }

  void readRuns(Indicators indicators) {
    RunCells runs = new RunCells(table, cells, reading, indicators);
    Remarks.make(table, cells, reading);
    if (table.layout().has(Fact.STEP)) {
      Curves curves = new Curves(cells, runs, reading);
      forEachRow(
          first -> {
            if (runs.admit(first.row())) {
              curves.addRow(first);
            }
          });
      curves.finish();
    } else {
      forEachRow(first -> addRuns(runs, first));
    }
  }

  void readInto(Summaries summaries) {
    cells.forEachRow(first -> Summaries.observe(cells, first), (place, warning) -> {});
    Remarks.make(table, cells, reading);
    forEachRow(first -> summaries.addRow(cells, first));
  }

  private static void addRuns(RunCells runs, Cell first) {
    if (runs.admit(first.row())) {
      for (int position : runs.positions()) {
        runs.add(first.at(position));
      }
    }
  }

  private void forEachRow(Consumer<Cell> action) {
    cells.forEachRow(
        first -> {
          requireFit(first.row());
          action.accept(first);
        },
        reading::warn);
  }

  private void requireFit(GridRow row) {
    if (row.cells().size() < cellsNeeded) {
      throw row.place()
          .error(
              "the row has fewer cells than the table: it ends before its result, in column "
                  + cellsNeeded
                  + ".");
    }
    if (row.width() > width && block.isSheet()) {
      reading.warn(row.place(), "cells to the right of the headings are left out.");
    } else if (row.width() > width) {
      throw row.place()
          .error(
              "the row has %d cells, but the header has %d. A decimal comma or a comma in a name needs quotes around its cell."
                  .formatted(row.width(), width));
    }
  }
}
