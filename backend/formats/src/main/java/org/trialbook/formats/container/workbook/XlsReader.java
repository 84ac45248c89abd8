package org.trialbook.formats.container.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.trialbook.formats.container.GridCollector;

/**
 * Reads the visible sheets of an Excel 97-2003 workbook. It takes POI's records one by one, since
 * POI's model of a whole workbook needs a hundred bytes and more for each cell.
 */
public final class XlsReader {
  private static final String ENCRYPTED = "it is encrypted; save it without a password.";

  /** In POI a shared string takes as much memory as so many numbers. */
  private static final int CELLS_PER_STRING = 4;

  private final GridCollector grids;
  private final RecordFactoryInputStream records;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final BitSet dateStyles = new BitSet();
  private SSTRecord strings = new SSTRecord();
  private int styles;

  private XlsReader(InputStream workbook, GridCollector grids) {
    this.grids = grids;
    records = new RecordFactoryInputStream(workbook, false);
  }

  public static void read(Path path, GridCollector grids) throws IOException {
    try (POIFSFileSystem file = new POIFSFileSystem(path.toFile(), true)) {
      DirectoryNode root = file.getRoot();
      Optional<String> entry =
          InternalWorkbook.WORKBOOK_DIR_ENTRY_NAMES.stream().filter(root::hasEntry).findFirst();
      if (entry.isEmpty()) {
        grids.leaveOut(grids.place(), kindOf(root));
        return;
      }
      try (InputStream survey = root.createDocumentInputStream(entry.get());
          InputStream workbook = root.createDocumentInputStream(entry.get())) {
        checkSharedStrings(new RecordInputStream(survey), grids);
        new XlsReader(workbook, grids).readWorkbook();
      }
    } catch (EncryptedDocumentException exception) {
      grids.leaveOut(grids.place(), ENCRYPTED);
    }
  }

  private static String kindOf(DirectoryNode root) {
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      return ENCRYPTED;
    }
    return root.hasEntryCaseInsensitive(InternalWorkbook.OLD_WORKBOOK_DIR_ENTRY_NAME)
        ? "it is a workbook of Excel 95 or older; save it as XLSX or CSV."
        : "it is an Office file, but no workbook.";
  }

  /** POI loads the records before the first sheet whole, so they are measured first. */
  private static void checkSharedStrings(RecordInputStream records, GridCollector grids) {
    boolean encrypted = false;
    while (records.hasNextRecord() && records.getNextSid() != EOFRecord.sid) {
      records.nextRecord();
      grids.text().spend(grids.place(), "its text", records.remaining());
      encrypted |= records.getSid() == FilePassRecord.sid;
      if (records.getSid() == SSTRecord.sid && !encrypted) {
        records.readInt();
        long count = records.readInt();
        grids.cells().foresee(grids.place(), "the number of its texts", CELLS_PER_STRING * count);
      }
      records.readRemainder();
    }
    grids.text().reset();
  }

  private void readWorkbook() {
    for (Record record = next(); !(record instanceof EOFRecord); record = next()) {
      note(record);
    }
    List.of(BoundSheetRecord.orderByBofPosition(sheets)).forEach(this::readSheet);
  }

  private void note(Record record) {
    if (record instanceof BoundSheetRecord sheet) {
      sheets.add(sheet);
    } else if (record instanceof SSTRecord table) {
      strings = table;
    } else if (record instanceof FormatRecord format) {
      formats.put(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      int index = style.getFormatIndex();
      String format = formats.getOrDefault(index, BuiltinFormats.getBuiltinFormat(index));
      // POI calls the East Asian date formats "reserved", which counts as a date here too.
      dateStyles.set(styles++, SheetCells.isDateFormat(format));
    }
  }

  /**
   * A sheet runs from one start record to its end record. Its charts lie within, in the same way.
   */
  private void readSheet(BoundSheetRecord sheet) {
    Record record = next();
    while (!(record instanceof BOFRecord start)) {
      record = next();
    }
    boolean wanted =
        start.getType() == BOFRecord.TYPE_WORKSHEET && !sheet.isHidden() && !sheet.isVeryHidden();
    XlsSheet cells = new XlsSheet(grids, sheet.getSheetname(), strings, dateStyles);
    int depth = 1;
    while (depth > 0) {
      record = next();
      depth += record instanceof BOFRecord ? 1 : 0;
      depth -= record instanceof EOFRecord ? 1 : 0;
      if (wanted && depth == 1) {
        cells.add(record);
      }
    }
    cells.finish();
  }

  private Record next() {
    Record record = records.nextRecord();
    if (record == null) {
      throw grids.place().error("it is damaged: it ends too early.");
    }
    return record;
  }
}
