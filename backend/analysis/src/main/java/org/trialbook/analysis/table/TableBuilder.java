package org.trialbook.analysis.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Collects a table row by row. */
final class TableBuilder {
  private final List<TableRow> header = new ArrayList<>();
  private final List<TableRow> rows = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final String caption;
  private final int labelColumns;
  private String bestMeans = "";

  TableBuilder(String caption, int labelColumns) {
    this.caption = caption;
    this.labelColumns = labelColumns;
  }

  TableBuilder header(String... titles) {
    return header(Arrays.stream(titles).map(TableCell::text).toList());
  }

  TableBuilder header(List<TableCell> cells) {
    header.add(new TableRow(TableRow.Kind.DATA, cells));
    return this;
  }

  void heading(String title) {
    TableCell cell = TableCell.text(title).spanning(header.get(0).width());
    rows.add(new TableRow(TableRow.Kind.HEADING, List.of(cell)));
  }

  void row(String label, List<TableCell> cells) {
    rows.add(new TableRow(TableRow.Kind.DATA, labelled(label, cells)));
  }

  void total(String label, List<TableCell> cells) {
    rows.add(new TableRow(TableRow.Kind.TOTAL, labelled(label, cells)));
  }

  void note(String note) {
    notes.add(note);
  }

  void warning(String warning) {
    warnings.add(warning);
  }

  void bestMeans(String meaning) {
    bestMeans = meaning;
  }

  /** Whether any label shows this sign, which then needs a note. */
  boolean mentions(String sign) {
    return Stream.concat(header.stream(), rows.stream())
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> cell.parts().stream())
        .anyMatch(part -> part instanceof Part.Words text && text.words().contains(sign));
  }

  Table build(String id, int digits) {
    return new Table(
        id, caption, header, rows, labelColumns, digits, bestMeans, List.copyOf(notes), warnings);
  }

  static List<TableCell> labelled(String label, List<TableCell> cells) {
    return Stream.concat(Stream.of(TableCell.text(label)), cells.stream()).toList();
  }
}
