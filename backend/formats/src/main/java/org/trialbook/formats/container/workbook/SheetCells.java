package org.trialbook.formats.container.workbook;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What all workbooks give for cells that hold no usable number. */
final class SheetCells {
  static final String DATE = "(a date)";
  static final String UNCOMPUTED = "(a formula without a stored result)";

  /** The widest sheet that Excel and LibreOffice can have. */
  static final int MOST_COLUMNS = 16_384;

  private static final int LONGEST_FORMAT = 255;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
  private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dy]|mmm");

  private SheetCells() {}

  /** A spreadsheet turns a typed "1.5" into 1 May, and stores the count of days. */
  static boolean isDateFormat(@Nullable String format) {
    return format != null
        && format.length() <= LONGEST_FORMAT
        && DATE_LETTERS.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }
}
