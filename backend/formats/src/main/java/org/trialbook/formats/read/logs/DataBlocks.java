package org.trialbook.formats.read.logs;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trialbook.formats.grid.Lines;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.read.BestSoFar;

/** Reads a COCO or IOHprofiler data file run by run. Each run starts with a line of names. */
public final class DataBlocks implements AutoCloseable {
  private static final List<String> VALUE_COLUMNS =
      List.of("best-so-far f(x)", "raw_y", "raw_y_best", "current_y", "y");

  private final Lines lines;
  private final boolean maximize;
  private @Nullable String line;

  /** One run's header line and its rows. */
  record Block(Place place, String header, BestSoFar log) {}

  DataBlocks(TextFile file, boolean maximize) {
    this.maximize = maximize;
    lines = file.lines();
  }

  /** Whether a text starts as a data file of COCO does. */
  static boolean isCoco(String start) {
    return start.startsWith("% f");
  }

  /** Whether a text starts as a data file of COCO or IOHprofiler does. */
  public static boolean isData(String start) {
    return isCoco(start)
        || start.startsWith("\"function evaluation\"")
        || start.startsWith("evaluations raw_y");
  }

  /** Whether another run follows. */
  public boolean hasNext() {
    if (line == null) {
      line = lines.next();
    }
    return line != null;
  }

  /** The next run, after {@link #hasNext} has said that there is one. */
  public Block next() {
    String header = Objects.requireNonNull(line);
    Place place = lines.place();
    int column = valueColumn(header);
    BestSoFar log = new BestSoFar(maximize);
    for (line = lines.next(); line != null && !isHeader(line); line = lines.next()) {
      List<String> words = Lines.words(line, column + 1);
      if (words.size() <= column) {
        throw lines.place().error("the row " + Place.quote(line) + " is cut short.");
      }
      log.add(lines.place(), evaluation(words.get(0)), value(words.get(column)));
    }
    return new Block(place, header, log);
  }

  private static boolean isHeader(String line) {
    return line.startsWith("%") || line.startsWith("\"") || line.startsWith("evaluations");
  }

  private int valueColumn(String header) {
    if (header.equals("%")) {
      throw lines.place().error("this is COCO's bi-objective format, which is not supported.");
    }
    if (header.startsWith("%")) {
      return 2;
    }
    if (!isHeader(header)) {
      throw lines.place().error("a run must start with its line of column names.");
    }
    List<String> names = Lines.words(header, Integer.MAX_VALUE);
    if (names.contains("F2")) {
      throw lines.place().error("this log has several objectives, which is not supported.");
    }
    return VALUE_COLUMNS.stream()
        .map(names::indexOf)
        .filter(column -> column > 0)
        .findFirst()
        .orElseGet(() -> names.size() == 2 ? 1 : missingValueColumn());
  }

  private int missingValueColumn() {
    throw lines.place().error("the header names no column raw_y or best-so-far f(x).");
  }

  private long evaluation(String word) {
    double count = Numerals.withPoint(word).orElse(-1);
    if (count < 0 || count > 1e15 || count != Math.rint(count)) {
      throw lines.place().error(Place.quote(word) + " is not a count of evaluations.");
    }
    return (long) count;
  }

  /** No logger groups thousands, so a comma comes from a locale with a decimal comma. */
  private double value(String word) {
    if (word.equals("None")) {
      return Double.NaN;
    }
    return Numerals.withPoint(word.replace(',', '.'))
        .orElseThrow(() -> lines.place().error(Place.quote(word) + " is not a number."));
  }

  @Override
  public void close() {
    lines.close();
  }
}
