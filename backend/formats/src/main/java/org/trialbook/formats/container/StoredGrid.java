package org.trialbook.formats.container;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Merge;
import org.trialbook.formats.grid.Place;

/**
 * A sheet, an array or a LaTeX table whose rows are in a temporary file.
 *
 * @param start the position of its first row in that file
 */
record StoredGrid(
    String name,
    String title,
    String caption,
    List<Merge> merges,
    Path store,
    long start,
    long rows)
    implements Grid {

  @Override
  public boolean isSheet() {
    return true;
  }

  @Override
  public void visit(Predicate<GridRow> visitor) {
    try (DataInputStream input =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(store)))) {
      input.skipNBytes(start);
      long visited = 0;
      while (visited < rows && visitor.test(read(input))) {
        visited++;
      }
    } catch (IOException exception) {
      throw Place.of(name).unreadable(exception);
    }
  }

  /** Writes a row, and tells how many bytes it took. A number's length is written as negative. */
  static long write(GridRow row, DataOutputStream output) throws IOException {
    output.writeLong(row.place().line());
    output.writeInt(row.cells().size());
    long size = Long.BYTES + Integer.BYTES;
    for (int column = 0; column < row.cells().size(); column++) {
      byte[] text = row.cell(column).getBytes(StandardCharsets.UTF_8);
      output.writeInt(row.typedNumbers().get(column) ? -text.length : text.length);
      output.write(text);
      size += Integer.BYTES + text.length;
    }
    return size;
  }

  private GridRow read(DataInputStream input) throws IOException {
    Place place = new Place(name, input.readLong());
    int width = input.readInt();
    List<String> cells = new ArrayList<>(width);
    BitSet typedNumbers = new BitSet();
    for (int column = 0; column < width; column++) {
      int length = input.readInt();
      byte[] text = new byte[Math.abs(length)];
      input.readFully(text);
      typedNumbers.set(column, length < 0);
      cells.add(length == 0 ? "" : new String(text, StandardCharsets.UTF_8));
    }
    return new GridRow(place, cells, typedNumbers);
  }
}
