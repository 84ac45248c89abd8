package org.trialbook.formats.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.text.SpreadsheetText;

/** A text table whose cells are separated by commas, semicolons, tabs, bars or spaces. */
public final class TextGrid implements Grid {
  private static final int SAMPLE_LENGTH = 65_536;
  private static final Pattern RULE = Pattern.compile("[-=:+]{3,}|```\\w*|");

  private final TextFile file;
  private final char separator;

  public TextGrid(TextFile file) {
    this.file = file;
    separator = Separators.of(file.start(SAMPLE_LENGTH));
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public boolean isSheet() {
    return false;
  }

  @Override
  public void visit(Predicate<GridRow> visitor) {
    if (separator == Separators.SPACES) {
      visitWords(visitor);
      return;
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    try (GuardedReader text = new GuardedReader(file);
        CSVParser parser = format.parse(text)) {
      visitRecords(text, parser, visitor);
    } catch (IOException exception) {
      throw Place.of(name()).unreadable(exception);
    }
  }

  private void visitRecords(GuardedReader text, CSVParser parser, Predicate<GridRow> visitor) {
    Iterator<CSVRecord> records = parser.iterator();
    boolean wanted = true;
    while (wanted) {
      Place place = new Place(name(), parser.getCurrentLineNumber() + 1);
      text.rowStartsAt(place.line());
      wanted = hasNext(records, place) && offer(place, records.next().toList(), visitor);
    }
  }

  private static boolean hasNext(Iterator<CSVRecord> records, Place place) {
    try {
      return records.hasNext();
    } catch (UncheckedIOException exception) {
      throw new BadInputException(
          place.says("a quoted cell is not closed, or text follows its closing quote."), exception);
    }
  }

  private void visitWords(Predicate<GridRow> visitor) {
    try (Lines lines = file.lines()) {
      String line = lines.next();
      while (line != null && offer(lines.place(), Lines.words(line, Integer.MAX_VALUE), visitor)) {
        line = lines.next();
      }
    }
  }

  /** Passes a row on unless it is blank, or a rule or fence that only draws the table. */
  private static boolean offer(Place place, List<String> texts, Predicate<GridRow> visitor) {
    List<String> cells = new ArrayList<>(texts.size());
    boolean hasContent = false;
    for (String text : texts) {
      String cell = Cells.clean(SpreadsheetText.unprotect(text));
      hasContent = hasContent || !RULE.matcher(cell).matches();
      cells.add(cell);
    }
    return !hasContent || visitor.test(new GridRow(place, cells, new BitSet(0)));
  }
}
