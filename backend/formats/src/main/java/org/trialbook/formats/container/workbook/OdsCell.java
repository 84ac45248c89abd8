package org.trialbook.formats.container.workbook;

import org.trialbook.formats.grid.FileLimits;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.Quota;

/**
 * A cell of an OpenDocument spreadsheet.
 *
 * @param text a number with all its stored digits, or else the text that is shown
 * @param rows with the columns, how far it is merged
 */
record OdsCell(String text, boolean isNumber, int rows, int columns) {
  /** Reads the cell whose element has just started, up to its end. */
  static OdsCell read(XmlPart xml, Place place, FileLimits limits) {
    int rows = count(xml, "number-rows-spanned", place);
    int columns = count(xml, "number-columns-spanned", place);
    String type = xml.attribute("value-type");
    String value = xml.attribute("value").strip();
    String stated = xml.attribute("string-value") + xml.attribute("boolean-value");
    boolean formula = !xml.attribute("formula").isEmpty();
    String shown = shownText(xml, place, limits.lineQuota());
    boolean failed = formula && (shown.startsWith("Err:") || shown.matches("#[A-Z].*"));
    String text =
        switch (failed ? "error" : type) {
          case "float", "percentage", "currency" -> value.isEmpty() ? shown : value;
          case "date", "time" -> SheetCells.DATE;
          case "" -> formula && shown.isEmpty() ? SheetCells.UNCOMPUTED : shown;
          default -> stated.isEmpty() ? shown : stated;
        };
    return new OdsCell(text, text.equals(value) && Numerals.isPlain(text), rows, columns);
  }

  /** An attribute that counts something, and is 1 if it is absent. */
  static int count(XmlPart xml, String attribute, Place place) {
    String stated = xml.attribute(attribute).strip();
    if (stated.isEmpty()) {
      return 1;
    }
    if (!stated.matches("0{0,9}[1-9]\\d{0,17}")) {
      throw place.error("it is damaged: " + Place.quote(stated) + " is no count of cells.");
    }
    return (int) Math.min(Integer.MAX_VALUE, Long.parseLong(stated));
  }

  /** The cell's paragraphs, without its comments and drawings. */
  private static String shownText(XmlPart xml, Place place, Quota length) {
    StringBuilder text = new StringBuilder();
    int cell = xml.depth();
    while (xml.nextElementOrText(cell)) {
      if (xml.isText()) {
        text.append(xml.depth() > cell ? xml.text() : "");
      } else if (xml.name().equals("s")) {
        int spaces = count(xml, "c", place);
        length.spend(place, "the row", spaces);
        text.append(" ".repeat(spaces));
      } else if (xml.name().equals("tab")) {
        text.append('\t');
      } else if (xml.name().matches("p|h|line-break")) {
        text.append('\n');
      } else if (xml.depth() == cell + 1 || xml.name().equals("annotation")) {
        xml.skipElement();
      }
    }
    return text.toString().strip();
  }
}
