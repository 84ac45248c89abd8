package org.trialbook.formats.read.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.table.Figures;
import org.trialbook.formats.read.table.PastedLine;
import org.trialbook.formats.read.table.Table;

/** Reads a table of means and deviations that was copied from a paper. */
public final class PastedReader {
  private static final int MOST_LINES = 10_000;
  private static final Pattern FIGURE_HEADING =
      Pattern.compile("(?i)[(±]*(mean|error|std\\.?|dev\\.?|sd|±|\\(?mean±.*|error±.*)?\\)?");
  private static final Pattern LABEL_HEADING =
      Pattern.compile("(?i)(f|no|fun|func|functions?|prob|problems?|algorithms?)\\.?");

  private final Table table;
  private final Reading reading;
  private final NumberStyle style;
  private final List<GridRow> above = new ArrayList<>();
  private final List<PastedLine> lines = new ArrayList<>();

  public PastedReader(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    style = reading.options().newNumberStyle();
  }

  /** Whether a good part of the rows have means with deviations that are not cells of their own. */
  public static boolean fits(List<GridRow> head, ReadOptions options) {
    List<GridRow> withCells = head.stream().filter(PastedLine::hasCells).toList();
    if (withCells.isEmpty() || withCells.size() * 4 < head.size()) {
      return false;
    }
    GridRow first = withCells.get(0);
    boolean headed =
        head.stream()
            .takeWhile(row -> !row.equals(first))
            .anyMatch(row -> row.width() == first.width());
    boolean inOwnCells =
        withCells.stream()
            .allMatch(row -> row.cells().stream().anyMatch(PastedReader::isWholeCell));
    boolean marksApart = first.cells().stream().anyMatch(cell -> cell.matches("\\(.*\\)"));
    return !headed || !inOwnCells || marksApart || !options.list(ReadOption.COLUMNS).isEmpty();
  }

  private static boolean isWholeCell(String cell) {
    return Figures.of(cell).filter(figures -> !figures.deviation().isEmpty()).isPresent();
  }

  private int dimension() {
    String reason = "the name " + Place.quote(table.title()) + " says so";
    return Name.of(table.title())
        .find(Meaning.DIMENSION)
        .map(number -> reading.propose(ReadOption.DIMENSION, Integer.parseInt(number), reason))
        .orElse(0);
  }

  public void read() {
    table.grid().forEachRow(this::readRow);
    if (lines.isEmpty()) {
      throw table.place().error("no line has figures of the form mean ± deviation.");
    }
    List<String> algorithms = algorithms(lines.get(0).cells().size());
    int dimension = dimension();
    PublishedEntries entries = new PublishedEntries(table.title(), table.place(), reading);
    for (PastedLine line : lines) {
      add(line, algorithms, dimension, entries);
    }
    entries.finish(
        lines.stream()
            .flatMap(line -> line.cells().stream())
            .anyMatch(cell -> !cell.mark().isEmpty()));
  }

  private void readRow(GridRow row) {
    if (above.size() + lines.size() == MOST_LINES) {
      throw row.place().error("the table is over the limit of 10,000 lines.");
    }
    String first = row.cell(row.start());
    if (PastedLine.hasCells(row) && !Labels.isTotal(first)) {
      PastedLine line = PastedLine.parse(row);
      style.observe(line.numbers());
      lines.add(line);
    } else if (Labels.isNumberedFunction(first) && row.filled() > 1) {
      throw row.place()
          .error("the row of " + first + " has no figures of the form mean ± deviation.");
    } else if (lines.isEmpty()) {
      above.add(row);
    } else {
      reading.warn(row.place(), "a heading or a row of totals is left out.");
    }
  }

  private void add(
      PastedLine line, List<String> algorithms, int dimension, PublishedEntries entries) {
    ProblemKey problem = new ProblemKey("", line.function(), 1, dimension);
    if (line.cells().size() != algorithms.size()) {
      String expected = "the table has " + algorithms.size() + " algorithms";
      throw line.place().error(expected + ", but this row has " + line.cells().size() + ".");
    }
    if (line.repaired()) {
      reading.warn(line.place(), "a number such as 1.40+05 has lost its E, which is put back.");
    }
    GridRow numbers = line.numbers();
    for (int column = 0; column < algorithms.size(); column++) {
      PublishedEntries.Digits figures =
          new PublishedEntries.Digits(
              PublishedEntries.digits(numbers, 2 * column, style),
              PublishedEntries.digits(numbers, 2 * column + 1, style),
              line.cells().get(column).mark());
      entries.add(
          line.place(), RunRecord.builder(algorithms.get(column), problem).build(), 0, figures);
    }
  }

  private List<String> algorithms(int count) {
    List<String> stated = reading.options().list(ReadOption.COLUMNS);
    if (!stated.isEmpty()) {
      return stated;
    }
    Optional<List<String>> headed =
        above.stream()
            .sorted(
                Comparator.comparing(
                    row -> !LABEL_HEADING.matcher(row.cell(row.start())).matches()))
            .map(PastedReader::names)
            .filter(names -> names.size() == count && Set.copyOf(names).size() == count)
            .findFirst();
    List<String> names =
        headed.orElseGet(
            () -> IntStream.rangeClosed(1, count).mapToObj(number -> "Column " + number).toList());
    String reason = headed.isPresent() ? "they head the table" : "no line names the algorithms";
    reading.propose(ReadOption.COLUMNS, names, reason);
    return names;
  }

  /** A heading's cells without those that head the labels or describe the figures. */
  private static List<String> names(GridRow heading) {
    return heading.cells().stream()
        .filter(cell -> !FIGURE_HEADING.matcher(cell).matches())
        .dropWhile(cell -> LABEL_HEADING.matcher(cell).matches())
        .toList();
  }
}
