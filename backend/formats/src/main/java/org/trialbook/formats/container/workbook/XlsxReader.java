package org.trialbook.formats.container.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.GridWriter;
import org.trialbook.formats.grid.Numerals;

/** Reads the visible sheets of an XLSX workbook. A formula gives its stored result. */
public final class XlsxReader {
  private XlsxReader() {}

  public static void read(Path path, GridCollector grids) throws IOException {
    XlsxSurvey survey = new XlsxSurvey(path, grids);
    ReadingOptions withFormats = new ReadingOptions(true, true);
    try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile(), withFormats)) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          GridWriter grid = grids.start("sheet", Objects.requireNonNull(sheet.getName()));
          try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> copy(row, grid, survey.isUncomputed()));
          }
          survey.merges(sheet.getId()).forEach(grid::merge);
          grid.finish();
        }
      }
    }
  }

  private static void copy(Row row, GridWriter grid, boolean uncomputed) {
    grid.startRow(row.getRowNum());
    if (row.getCellCount() > SheetCells.MOST_COLUMNS) {
      throw grid.place().error("the row has more columns than a sheet can have.");
    }
    int column = 0;
    for (Cell cell : row) {
      String text = cell == null ? "" : text(cell, uncomputed);
      if (Numerals.isPlain(text) && cell.getType() != CellType.STRING) {
        grid.putNumber(column, text);
      } else {
        grid.putText(column, text);
      }
      column++;
    }
  }

  /** Programs that compute nothing store no result for a formula, or a 0. */
  private static String text(Cell cell, boolean uncomputed) {
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    return switch (cell.getType()) {
      case NUMBER ->
          !raw.isEmpty() && SheetCells.isDateFormat(cell.getDataFormatString())
              ? SheetCells.DATE
              : raw;
      case FORMULA ->
          cell.getValue() == null || (uncomputed && raw.equals("0")) ? SheetCells.UNCOMPUTED : raw;
      case ERROR -> raw;
      default -> cell.getText();
    };
  }
}
