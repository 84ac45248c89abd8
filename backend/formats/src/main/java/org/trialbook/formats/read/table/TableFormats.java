package org.trialbook.formats.read.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.ResultFormat;
import org.trialbook.formats.read.cec.CecCells;
import org.trialbook.formats.read.cec.CecName;

/** Tells a table's format from its first rows. */
public final class TableFormats {
  private static final int LAST_HEADER_ROW = 40;

  private TableFormats() {}

  /** The first row that heads a long table, a summary or a file of directions. */
  public static Optional<Header> header(List<GridRow> head, ReadOptions options) {
    return head.stream()
        .limit(LAST_HEADER_ROW)
        .filter(row -> row.numbers() == 0)
        .map(row -> new Header(row, options))
        .filter(
            header ->
                LongReader.fits(header)
                    || SummaryReader.fits(header)
                    || Indicators.statesDirections(header))
        .findFirst();
  }

  /** The header for a format that the user has set, however little it fits. */
  public static Header headerOrWidest(List<GridRow> head, ReadOptions options) {
    return header(head, options)
        .orElseGet(
            () ->
                new Header(
                    Collections.max(head, Comparator.comparingInt(GridRow::filled)), options));
  }

  public static Optional<ResultFormat> detect(
      Table table, List<GridRow> head, ReadOptions options) {
    Optional<Header> header = header(head, options);
    if (header.isPresent()) {
      return Optional.of(longFormat(header.get(), options));
    }
    if (PastedReader.fits(head)) {
      return Optional.of(ResultFormat.PASTED);
    }
    boolean matrix = CecCells.looksLikeMatrix(head);
    if (matrix && CecName.parse(table.title()).isPresent()) {
      return Optional.of(ResultFormat.CEC);
    }
    if (WideHeader.find(head, options).isPresent()) {
      return Optional.of(ResultFormat.WIDE);
    }
    return matrix ? Optional.of(ResultFormat.CEC) : Optional.empty();
  }

  private static ResultFormat longFormat(Header header, ReadOptions options) {
    if (SummaryReader.fits(header) && options.find(ReadOption.VALUE_COLUMN).isEmpty()) {
      return ResultFormat.SUMMARY;
    }
    return header.has(Role.INDICATOR) ? ResultFormat.JMETAL : ResultFormat.LONG;
  }
}
