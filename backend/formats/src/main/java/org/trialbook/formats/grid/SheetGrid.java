package org.trialbook.formats.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an XLSX workbook. A formula gives its stored result; nothing is computed. */
public final class SheetGrid implements Grid {
  private static final int MOST_SHEETS = 1_000;
  private static final int MOST_COLUMNS = 16_384;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
  private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dy]|mmm");

  private final Path path;
  private final String file;
  private final String sheetName;

  private SheetGrid(Path path, String file, String sheetName) {
    this.path = path;
    this.file = file;
    this.sheetName = sheetName;
  }

  /** A workbook's visible sheets. */
  public static List<SheetGrid> sheets(Path path, String file) {
    try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile())) {
      List<Sheet> sheets = workbook.getSheets().toList();
      if (sheets.size() > MOST_SHEETS) {
        throw Place.of(file).error("it is over the limit of " + MOST_SHEETS + " sheets.");
      }
      return sheets.stream()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .map(sheet -> new SheetGrid(path, file, Objects.requireNonNull(sheet.getName())))
          .toList();
    } catch (IOException | RuntimeException exception) {
      throw Place.of(file).unreadable(exception);
    }
  }

  @Override
  public String title() {
    return sheetName;
  }

  @Override
  public String name() {
    return file + ", sheet " + sheetName;
  }

  @Override
  public boolean isSheet() {
    return true;
  }

  @Override
  public void visit(Predicate<GridRow> visitor) {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    try (ReadableWorkbook workbook =
            parsed(() -> new ReadableWorkbook(path.toFile(), withFormats));
        Stream<Row> stream =
            parsed(() -> workbook.findSheet(sheetName).orElseThrow().openStream())) {
      Iterator<Row> rows = stream.iterator();
      boolean wanted = true;
      while (wanted && parsed(rows::hasNext)) {
        GridRow row = parsed(() -> convert(rows.next()));
        wanted = row.filled() == 0 || visitor.test(row);
      }
    } catch (IOException exception) {
      throw Place.of(name()).unreadable(exception);
    }
  }

  /**
   * The library reports damage by all kinds of exception; the visitor's own must pass as they are.
   */
  private <T> T parsed(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception exception) {
      throw Place.of(name()).unreadable(exception);
    }
  }

  private GridRow convert(Row row) {
    Place place = new Place(name(), row.getRowNum());
    if (row.getCellCount() > MOST_COLUMNS) {
      throw place.error("the row has more columns than a sheet can have.");
    }
    List<String> cells = new ArrayList<>();
    BitSet typedNumbers = new BitSet();
    for (Cell cell : row) {
      String text = cell == null ? "" : Cells.clean(text(cell));
      typedNumbers.set(cells.size(), Numerals.isPlain(text) && cell.getType() != CellType.STRING);
      cells.add(text);
    }
    return new GridRow(place, cells, typedNumbers);
  }

  private static String text(Cell cell) {
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    return switch (cell.getType()) {
      case NUMBER -> isDate(cell) && !raw.isEmpty() ? "(a date)" : raw;
      case FORMULA -> cell.getValue() == null ? "(a formula without a stored result)" : raw;
      case ERROR -> raw;
      default -> cell.getText();
    };
  }

  /** A spreadsheet turns a typed "1.5" into 1 May, and stores the count of days. */
  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null && DATE_LETTERS.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }
}
