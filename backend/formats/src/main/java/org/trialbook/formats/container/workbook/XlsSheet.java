package org.trialbook.formats.container.workbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Decimals;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.GridWriter;
import org.trialbook.formats.grid.Merge;
import org.trialbook.formats.grid.Quota;

/** Gathers the cells of one XLS sheet, whose records may come in any order. */
final class XlsSheet {
  private static final int MOST_COLUMNS = 256;

  private final GridWriter grid;
  private final Quota cells;
  private final Quota text;
  private final SSTRecord strings;
  private final BitSet dateStyles;

  /** Each cell is a Double, a String or null. */
  private final SortedMap<Integer, Object[]> rows = new TreeMap<>();

  private @Nullable FormulaRecord lastFormula;

  XlsSheet(GridCollector grids, String name, SSTRecord strings, BitSet dateStyles) {
    this.strings = strings;
    this.dateStyles = dateStyles;
    grid = grids.start("sheet", name);
    cells = grids.limits().cellQuota();
    text = grids.limits().textQuota();
  }

  void add(Record record) {
    if (record instanceof NumberRecord number) {
      put(number, number(number, number.getValue()));
    } else if (record instanceof LabelSSTRecord label) {
      put(label, strings.getString(label.getSSTIndex()).getString());
    } else if (record instanceof LabelRecord label) {
      putOwnText(label, label.getValue());
    } else if (record instanceof BoolErrRecord cell) {
      put(cell, cell.isError() ? error(cell.getErrorValue()) : "" + cell.getBooleanValue());
    } else if (record instanceof FormulaRecord formula) {
      lastFormula = formula;
      put(formula, result(formula));
    } else if (record instanceof StringRecord result && lastFormula != null) {
      putOwnText(lastFormula, result.getString());
    } else if (record instanceof MergeCellsRecord merges) {
      for (int index = 0; index < merges.getNumAreas(); index++) {
        merge(merges.getAreaAt(index));
      }
    }
  }

  void finish() {
    rows.forEach(this::write);
    grid.finish();
  }

  private void write(int row, Object[] values) {
    grid.startRow(row + 1L);
    for (int column = 0; column < values.length; column++) {
      if (values[column] instanceof Double number) {
        grid.putNumber(column, Decimals.exact(number));
      } else if (values[column] instanceof String label) {
        grid.putText(column, label);
      }
    }
  }

  private Object number(CellValueRecordInterface cell, double value) {
    return dateStyles.get(Short.toUnsignedInt(cell.getXFIndex())) ? SheetCells.DATE : value;
  }

  /** A text result follows in a record of its own. Programs that compute nothing store none. */
  private Object result(FormulaRecord formula) {
    return switch (formula.getCachedResultTypeEnum()) {
      case NUMERIC -> number(formula, formula.getValue());
      case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default -> mayBeBlank(formula) ? "" : SheetCells.UNCOMPUTED;
    };
  }

  private static boolean mayBeBlank(FormulaRecord formula) {
    return formula.isSharedFormula()
        || Arrays.stream(formula.getParsedExpression()).anyMatch(StringPtg.class::isInstance);
  }

  private static String error(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR";
  }

  private void merge(CellRangeAddress area) {
    grid.merge(
        new Merge(
            area.getFirstRow() + 1L,
            area.getLastRow() + 1L,
            area.getFirstColumn(),
            area.getLastColumn()));
  }

  private void putOwnText(CellValueRecordInterface cell, String value) {
    text.spend(grid.place(), "its text", value.length());
    put(cell, value);
  }

  private void put(CellValueRecordInterface cell, Object value) {
    int column = Short.toUnsignedInt(cell.getColumn());
    if (column >= MOST_COLUMNS) {
      throw grid.place().error("it has more columns than a sheet can have.");
    }
    cells.spend(grid.place(), "it", 1);
    Object[] row = rows.getOrDefault(cell.getRow(), new Object[0]);
    if (column >= row.length) {
      row = Arrays.copyOf(row, Math.min(MOST_COLUMNS, 2 * column + 1));
      rows.put(cell.getRow(), row);
    }
    row[column] = value;
  }
}
