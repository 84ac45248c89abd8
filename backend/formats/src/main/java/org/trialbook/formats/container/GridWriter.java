package org.trialbook.formats.container;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Merge;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.Quota;

/** Builds one grid, row by row and cell by cell from the left, within the limits. */
public final class GridWriter {
  /** So many blanks in a row, or characters in a cell, are too ordinary to be counted. */
  private static final int ORDINARY_LENGTH = 256;

  /** A merge takes as much memory as so many numbers. */
  private static final int CELLS_PER_MERGE = 4;

  private final GridCollector collector;
  private final Place place;
  private final String title;
  private final long start;
  private final Quota rowLength;
  private final List<Merge> merges = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private final BitSet typedNumbers = new BitSet();
  private String caption = "";
  private Place row;
  private long rows;

  GridWriter(GridCollector collector, Place place, String title, long start) {
    this.collector = collector;
    this.place = place;
    this.title = title;
    this.start = start;
    row = place;
    rowLength = collector.limits().lineQuota();
  }

  /** Where the current row stands. */
  public Place place() {
    return row;
  }

  public void caption(String text) {
    caption = GridCollector.shortened(text);
  }

  /** Ends the row before, and starts the one at this line. */
  public void startRow(long line) {
    endRow();
    row = new Place(place.file(), line);
  }

  public void putText(int column, String text) {
    rowLength.spend(row, "the row", text.length());
    if (text.length() > ORDINARY_LENGTH) {
      collector.text().spend(collector.place(), "its text", text.length());
    }
    put(column, Cells.clean(text));
  }

  /** Puts what the file stores as a number, spelled with a decimal point. */
  public void putNumber(int column, String spelled) {
    rowLength.spend(row, "the row", Math.max(Double.BYTES, spelled.length()));
    put(column, spelled);
    typedNumbers.set(column, !spelled.isEmpty());
  }

  public void merge(Merge merge) {
    long width = merge.lastColumn() - (long) merge.firstColumn() + 1;
    long height = merge.lastLine() - merge.firstLine() + 1;
    if (merge.firstColumn() < 0 || width < 1 || height < 1) {
      throw place.error("it is damaged: a merged cell ends before it starts.");
    }
    long farCells = Math.max(0, merge.lastColumn() - ORDINARY_LENGTH) * height;
    collector.cells().spend(place, "what it merges", CELLS_PER_MERGE + farCells);
    merges.add(merge);
  }

  /** Hands the grid on, unless it is empty. */
  public void finish() {
    endRow();
    if (rows > 0) {
      collector.add(
          new StoredGrid(
              place.file(), title, caption, List.copyOf(merges), collector.store(), start, rows));
    }
  }

  private void put(int column, String text) {
    if (text.isEmpty()) {
      return;
    }
    int gap = column - cells.size();
    if (gap < 0) {
      throw row.error("it is damaged: the row's cells are out of order.");
    }
    rowLength.spend(row, "the row", gap + 1L);
    collector.cells().spend(row, "the space between its cells", Math.max(0, gap - ORDINARY_LENGTH));
    while (cells.size() < column) {
      cells.add("");
    }
    cells.add(text);
  }

  private void endRow() {
    if (!cells.isEmpty()) {
      collector.write(new GridRow(row, cells, typedNumbers));
      rows++;
    }
    cells.clear();
    typedNumbers.clear();
    rowLength.reset();
  }
}
