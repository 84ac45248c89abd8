package org.trialbook.formats.container;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.grid.FileLimits;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.Quota;

/**
 * Takes the grids that a reader finds in one file, and keeps their rows in a temporary file. So a
 * workbook or an array is parsed once, only one is in memory at a time, and the same limits hold
 * for every format.
 */
public final class GridCollector {
  private static final int LONGEST_TITLE = 500;

  private final String file;
  private final Path store;
  private final FileLimits limits;
  private final Quota unpackedBytes;
  private final Quota entries;
  private final Quota cells;
  private final Quota text;
  private final List<Grid> grids = new ArrayList<>();
  private final Map<Place, String> leftOut = new LinkedHashMap<>();
  private final DataOutputStream output;
  private long position;

  /** Reads one format. */
  @FunctionalInterface
  public interface Reader {
    void read(Path path, GridCollector grids) throws IOException;
  }

  /**
   * What a file holds.
   *
   * @param grids those with a filled cell
   * @param leftOut the parts that cannot be read as grids, and why
   */
  public record Contents(List<Grid> grids, Map<Place, String> leftOut) {}

  /**
   * Starts on a file.
   *
   * @param file how messages call the file
   * @param store where the rows are kept, for as long as the grids are used
   * @param unpackedBytes with the entries, what the whole input has left
   */
  public GridCollector(
      String file, Path store, FileLimits limits, Quota unpackedBytes, Quota entries)
      throws IOException {
    this.file = file;
    this.store = store;
    this.limits = limits;
    this.unpackedBytes = unpackedBytes;
    this.entries = entries;
    cells = limits.cellQuota();
    text = limits.textQuota();
    output = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(store)));
  }

  /**
   * Runs the reader, once. The libraries report damage by all kinds of exception, and some believe
   * a damaged size or follow a damaged link in a circle.
   */
  public Contents collect(Path path, Reader reader) {
    try (output) {
      reader.read(path, this);
      return new Contents(grids, leftOut);
    } catch (IOException | RuntimeException exception) {
      throw place().unreadable(exception);
    } catch (OutOfMemoryError | StackOverflowError error) {
      throw new BadInputException(
          place().says("it is damaged, or too large for the memory. Save it as CSV."), error);
    }
  }

  public Place place() {
    return Place.of(file);
  }

  /**
   * The place of one of the file's parts.
   *
   * @param noun such as "sheet"
   * @param title empty for a file's only part
   */
  public Place place(String noun, String title) {
    return title.isEmpty() ? place() : Place.of(file + ", " + noun + " " + shortened(title));
  }

  public FileLimits limits() {
    return limits;
  }

  /** The cells that this file may still declare, repeat or keep in memory. */
  public Quota cells() {
    return cells;
  }

  /** The text that this file may still repeat or keep in memory. */
  public Quota text() {
    return text;
  }

  /** Starts a grid, which must be finished before the next one. */
  public GridWriter start(String noun, String title) {
    return start(place(noun, title), title);
  }

  /** Starts a grid that messages do not call by its title. */
  public GridWriter start(Place place, String title) {
    entries.spend(place, "the input", 1);
    return new GridWriter(this, place, shortened(title), position);
  }

  public void leaveOut(Place place, String reason) {
    entries.spend(place, "the input", 1);
    leftOut.put(place, reason);
  }

  void write(GridRow row) {
    try {
      long size = StoredGrid.write(row, output);
      unpackedBytes.spend(place(), "the input", size);
      position += size;
    } catch (IOException exception) {
      throw new UncheckedIOException(exception);
    }
  }

  Path store() {
    return store;
  }

  void add(Grid grid) {
    grids.add(grid);
  }

  static String shortened(String title) {
    return Place.shortened(title, LONGEST_TITLE);
  }
}
