package org.trialbook.formats.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.trialbook.analysis.table.Part;
import org.trialbook.analysis.table.Table;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.analysis.table.TableRow;
import org.trialbook.core.Decimals;

/**
 * Writes a workbook with a sheet for each table and one of records. Text is stored as text, so it
 * is never a formula. A cell that is one number holds it at full precision.
 */
public final class XlsxExport {
  private static final int WIDEST_COLUMN = 60;
  private static final int RECORD_WIDTH = 14;
  private static final int FIRST_HEADER_LINE = 1;

  private final Worksheet sheet;
  private final Table table;
  private int line = FIRST_HEADER_LINE;

  private XlsxExport(Worksheet sheet, Table table) {
    this.sheet = sheet;
    this.table = table;
  }

  /** Writes the workbook and leaves the stream open. */
  public static void write(List<Table> tables, Records cells, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Trialbook", null);
    for (Table table : tables) {
      new XlsxExport(workbook.newWorksheet(table.id()), table).fill();
    }
    records(workbook.newWorksheet("cells"), cells);
    workbook.finish();
  }

  private void fill() {
    sheet.value(0, 0, table.caption());
    table.header().forEach(row -> row(row, true));
    sheet.freezePane(table.labelColumns(), line);
    table.rows().forEach(row -> row(row, false));
    for (String note : table.notesWith("Bold")) {
      line++;
      sheet.value(line, 0, note);
    }
    int[] widths = Columns.widths(table, cell -> cell.fullText(table.digits()).length() + 3);
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, Math.min(WIDEST_COLUMN, widths[column]));
    }
  }

  private void row(TableRow row, boolean isHeader) {
    int column = 0;
    for (TableCell cell : row.cells()) {
      StyleSetter style = sheet.style(line, column);
      content(cell, column, style);
      if (isHeader || cell.best()) {
        style.bold();
      }
      if (row.kind() == TableRow.Kind.HEADING) {
        style.italic();
      } else if (row.kind() == TableRow.Kind.TOTAL) {
        style.borderStyle(BorderSide.TOP, BorderStyle.THIN);
      }
      style.set();
      if (isHeader && cell.span() > 1) {
        sheet.range(line, column, line, column + cell.span() - 1).merge();
      }
      column += cell.span();
    }
    line++;
  }

  private void content(TableCell cell, int column, StyleSetter style) {
    Optional<Part.Quantity> number =
        cell.soleQuantity().filter(quantity -> Double.isFinite(quantity.value()));
    if (number.isPresent()) {
      sheet.value(line, column, number.get().value());
      style.format(numberFormat(number.get()));
    } else if (!cell.parts().isEmpty()) {
      sheet.value(line, column, cell.fullText(table.digits()));
    }
  }

  /** The format that makes a spreadsheet show the digits that the other formats print. */
  private String numberFormat(Part.Quantity quantity) {
    return quantity
        .text(table.digits())
        .replaceFirst("^-?\\d+", "0")
        .replaceAll("\\d", "0")
        .replaceFirst("E.*", "E+00");
  }

  private static void records(Worksheet sheet, Records records) throws IOException {
    for (int column = 0; column < records.names().size(); column++) {
      sheet.value(0, column, records.names().get(column));
      sheet.style(0, column).bold().set();
      sheet.width(column, RECORD_WIDTH);
      for (int line = 0; line < records.lines().size(); line++) {
        records.lines().get(line).get(column).writeTo(new Field(sheet, line + 1, column));
      }
    }
    sheet.freezePane(1, 1);
  }

  private record Field(Worksheet sheet, int line, int column) implements Records.FieldWriter {
    @Override
    public void text(String text) {
      sheet.value(line, column, text);
    }

    @Override
    public void number(double value) {
      if (Double.isFinite(value)) {
        sheet.value(line, column, value);
      } else {
        text(Decimals.exact(value));
      }
    }

    @Override
    public void nothing() {
      // The cell stays empty.
    }
  }
}
