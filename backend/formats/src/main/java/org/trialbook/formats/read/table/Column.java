package org.trialbook.formats.read.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.names.Name;

/** One column of a table: its headings, and what its cells look like in the first rows. */
public final class Column {
  private static final int CELLS_JUDGED = 200;
  private static final String WHOLE = "\\d+([.,]0*)?";

  private final int index;
  private final List<String> headings;
  private final List<GridRow> rows;
  private final List<String> judged;
  private final long figures;

  Column(int index, List<String> headings, List<GridRow> rows) {
    this.index = index;
    this.headings = headings;
    this.rows = rows;
    judged =
        rows.stream()
            .map(row -> row.cell(index))
            .filter(cell -> !Numerals.isMissing(cell))
            .limit(CELLS_JUDGED)
            .toList();
    figures = judged.stream().filter(Figures::isIn).count();
  }

  /** From 0. */
  public int index() {
    return index;
  }

  /** One for each row of headings, from the top. A merged heading stands in all its columns. */
  public List<String> headings() {
    return headings;
  }

  /** The lowest heading that is not blank; empty if there is none. */
  public String heading() {
    return headings.stream().filter(text -> !text.isEmpty()).reduce("", (upper, lower) -> lower);
  }

  /** All its headings as one name. */
  public Name name() {
    return Name.of(
        headings.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(" ")));
  }

  /** Its different labels, in order. */
  public List<String> labels() {
    return rows.stream()
        .map(row -> row.cell(index))
        .filter(cell -> !Numerals.isMissing(cell))
        .distinct()
        .toList();
  }

  public boolean varies() {
    return rows.stream().anyMatch(row -> !row.cell(index).equals(rows.get(0).cell(index)));
  }

  public boolean isEmpty() {
    return judged.isEmpty();
  }

  public boolean holdsFigures() {
    return figures > 0 && figures * 2 >= judged.size();
  }

  public boolean holdsText() {
    return !isEmpty() && !holdsFigures();
  }

  /** Whether its cells start like numbers and are none, as "75%" does. */
  public boolean holdsDamagedFigures() {
    return holdsText() && judged.stream().allMatch(cell -> cell.matches("[-−]?[\\d.,]+ ?%"));
  }

  public boolean isWhole() {
    return !isEmpty() && judged.stream().allMatch(cell -> cell.matches(WHOLE));
  }

  /** Whether it holds figures, of which some are no whole numbers. */
  public boolean isFractional() {
    return holdsFigures()
        && judged.stream().anyMatch(cell -> !cell.matches(WHOLE) && Figures.isIn(cell));
  }

  /** Whether it holds whole numbers without decimals, each above the last. */
  public boolean isRising() {
    return judged.size() > 1
        && judged.stream().allMatch(cell -> cell.matches("\\d{1,15}"))
        && IntStream.range(1, judged.size()).allMatch(row -> count(row) > count(row - 1));
  }

  /** Whether it numbers the rows, from 0 or 1. */
  public boolean isCounter() {
    return isRising() && count(0) <= 1 && count(judged.size() - 1) == count(0) + judged.size() - 1;
  }

  /** Whether its cells are of the form "mean ± deviation" or "mean (deviation)". */
  public boolean hasDeviations() {
    List<String> withSecond =
        judged.stream().filter(cell -> !deviation(cell).orElse("").isEmpty()).toList();
    return !withSecond.isEmpty() && withSecond.size() * 2L >= figures && !holdsRanks(withSecond);
  }

  /** Whether it holds only the marks of a test. */
  public boolean holdsMarks() {
    return rows.stream().allMatch(row -> row.cell(index).matches("[-−–+=≈~]?"))
        && rows.stream().anyMatch(row -> !row.cell(index).isEmpty());
  }

  /** A row's number, for judging the table; NaN if it has none. */
  public double estimate(GridRow row) {
    String cell = row.cell(index);
    String number = Figures.of(cell).map(Figures::number).orElse("");
    return Numerals.withPoint(number.indexOf('.') < 0 ? number.replace(',', '.') : number)
        .orElse(Double.NaN);
  }

  /** Results have decimals or exponents that the small whole numbers beside them lack. */
  private static boolean holdsRanks(List<String> cells) {
    return cells.stream().allMatch(Figures::mayBeRanked)
        && cells.stream().anyMatch(cell -> cell.matches(".*([.,]\\d\\d|[eE]).*\\(.*"));
  }

  private static Optional<String> deviation(String cell) {
    return Figures.of(cell).map(Figures::deviation);
  }

  private long count(int row) {
    return Long.parseLong(judged.get(row));
  }
}
