package org.trialbook.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * A table that any format or page can show. All its text is plain text, never markup.
 *
 * @param id its name in URLs, flags and file names
 * @param header one or two rows; only the upper of two has cells that span columns
 * @param labelColumns how many leading columns name a row; they repeat when the table is split
 * @param digits the significant digits to print
 * @param bestMeans what bold stands for, such as "the best mean of each problem"; may be empty
 * @param notes sentences to print below it
 * @param warnings what limits the results, to print below the notes
 */
public record Table(
    String id,
    String caption,
    List<TableRow> header,
    List<TableRow> rows,
    int labelColumns,
    int digits,
    String bestMeans,
    List<String> notes,
    List<String> warnings) {

  public Table {
    warnings = List.copyOf(warnings);
    header = List.copyOf(header);
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
    int width = header.get(0).width();
    if (Stream.concat(header.stream(), rows.stream()).anyMatch(row -> row.width() != width)) {
      throw new IllegalArgumentException("The rows of the table " + id + " differ in width");
    }
  }

  /** The number of columns. */
  public int width() {
    return header.get(0).width();
  }

  /**
   * All that is printed below the table: a note on the best cells, which the format shows as {@code
   * emphasis}, then the notes and the warnings.
   */
  public List<String> notesWith(String emphasis) {
    List<String> lines = new ArrayList<>();
    if (rows.stream().flatMap(row -> row.cells().stream()).anyMatch(TableCell::best)) {
      lines.add(emphasis + " marks " + bestMeans + ".");
    }
    lines.addAll(notes);
    warnings.forEach(warning -> lines.add("Warning: " + warning));
    return lines;
  }

  /** The label columns with the columns from {@code from} up to, but without, {@code to}. */
  public Table columns(int from, int to) {
    IntPredicate isKept = column -> column < labelColumns || (column >= from && column < to);
    List<TableRow> keptHeader = header.stream().map(row -> row.keeping(isKept)).toList();
    List<TableRow> keptRows =
        rows.stream().map(row -> row.keeping(isKept)).filter(row -> !row.isEmptyTotal()).toList();
    return new Table(
        id, caption, keptHeader, keptRows, labelColumns, digits, bestMeans, notes, warnings);
  }

  /** The same table without these warnings, for a page that shows them elsewhere. */
  public Table withoutWarnings(List<String> shownElsewhere) {
    List<String> kept =
        warnings.stream().filter(warning -> !shownElsewhere.contains(warning)).toList();
    return new Table(id, caption, header, rows, labelColumns, digits, bestMeans, notes, kept);
  }

  /** The same table with other rows. */
  public Table withRows(List<TableRow> otherRows) {
    return new Table(
        id, caption, header, otherRows, labelColumns, digits, bestMeans, notes, warnings);
  }
}
