package org.trialbook.formats.read.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Rows;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.layout.Candidate;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Locator.Cell;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.recognition.Recognition.Recognised;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** Tells the user what was taken for a table's layout, what is left out, and what is in doubt. */
final class Remarks {
  private static final int MOST_COLUMNS_NAMED = 8;

  private final Recognised table;
  private final TableCells cells;
  private final Block block;
  private final Layout layout;
  private final Reading reading;

  private Remarks(Recognised table, TableCells cells, Reading reading) {
    this.table = table;
    this.cells = cells;
    this.reading = reading;
    block = cells.block();
    layout = cells.layout();
  }

  static void make(Recognised table, TableCells cells, Reading reading) {
    Remarks remarks = new Remarks(table, cells, reading);
    remarks.proposePlaces();
    remarks.tellOfUnreadColumns();
    remarks.warnOfDoubts();
    Map<String, String> parameters =
        table.options().withParameters(table.layout().toParameters()).toParameters();
    reading.noteLayout(table.layout().describeResults(), parameters);
  }

  /** The headed columns that have no part in the layout, and no role. */
  static List<Column> unreadColumns(TableCells cells) {
    return cells.block().columns().stream()
        .filter(column -> !column.heading().isEmpty() && !cells.isPlaced(column))
        .filter(
            column ->
                cells
                    .block()
                    .roles()
                    .of(column)
                    .filter(role -> role != Role.STEP && role != Role.INDEX)
                    .isEmpty())
        .filter(
            column ->
                cells.layout().results().stream()
                    .noneMatch(result -> result.index() == column.index()))
        .toList();
  }

  private void proposePlaces() {
    Cell first = new Cell(block.sample().get(0), 1, 0);
    for (Fact fact :
        List.of(
            Fact.ALGORITHM, Fact.FUNCTION, Fact.DIMENSION, Fact.SUITE, Fact.RUN, Fact.STATISTIC)) {
      Source source = layout.source(fact);
      boolean counted =
          fact == Fact.FUNCTION && (source.equals(Source.ROWS) || source.equals(Source.COLUMNS));
      if (fact == Fact.ALGORITHM && source.isName() && !table.family().differAt(source)) {
        reading.propose(
            ReadOption.ALGORITHM,
            cells.locator().label(fact, first),
            "the table names none, and this is " + source.describe());
      } else if (source.isName() || counted) {
        reading.propose(fact.option(), source.toString(), source.describe() + " gives it");
      }
    }
    if (!layout.keys().isEmpty()) {
      reading.propose(
          ReadOption.KEY_COLUMNS,
          layout.keys().stream().map(Source::detail).toList(),
          "these tell problems apart");
    }
    if (layout.source(Fact.STEP).isColumn()) {
      reading.propose(
          ReadOption.ROWS,
          Rows.STEPS,
          layout.source(Fact.STEP).describe() + " rises through each run");
    } else if (layout.has(Fact.STEP)) {
      reading.propose(
          ReadOption.STEP_FROM, layout.source(Fact.STEP).toString(), "the results form curves");
    }
  }

  private void tellOfUnreadColumns() {
    List<String> ignored = table.options().list(ReadOption.IGNORE_COLUMNS);
    List<Column> unread =
        unreadColumns(cells).stream()
            .filter(
                column ->
                    ignored.stream()
                        .noneMatch(name -> block.find(name).filter(column::equals).isPresent()))
            .toList();
    if (unread.isEmpty()) {
      return;
    }
    String names =
        unread.stream()
                .limit(MOST_COLUMNS_NAMED)
                .map(column -> Place.quote(column.name().text()))
                .collect(Collectors.joining(", "))
            + (unread.size() > MOST_COLUMNS_NAMED ? " and more" : "");
    if (layout.isWide() && unread.stream().anyMatch(Remarks::couldBeResults)) {
      reading.warn(block.place(), "these columns are not read as results: " + names + ".");
    } else if (layout.isWide() || layout.isSummary()) {
      reading.leaveUnset(
          ReadOption.VALUE_COLUMN,
          "the results are in " + layout.describeResults() + ", and not in " + names);
    } else if (!layout.has(Fact.STEP)) {
      reading.leaveUnset(ReadOption.VARIANT_COLUMNS, "runs are not told apart by " + names);
    }
  }

  private static boolean couldBeResults(Column column) {
    Name name = column.name();
    return name.namesSomething()
        && column.holdsFigures()
        && name.statistic() == Statistic.NONE
        && (!name.has(Meaning.MEASURE) || name.has(Meaning.ALGORITHM));
  }

  private void warnOfDoubts() {
    Place place = table.found().place();
    if (!table.rivals().isEmpty()) {
      String others =
          table.rivals().stream()
              .limit(2)
              .map(Candidate::flags)
              .collect(Collectors.joining("; or "));
      reading.warn(
          place,
          "its layout is likely, but not sure: %s. If that is wrong, try %s"
              .formatted(layout.describe(), others));
    }
    Name title = Name.of(block.title());
    if (layout.isSummary()
        && !layout.has(Fact.STATISTIC)
        && title.statistic() == Statistic.OTHER
        && !block.headings().isEmpty()
        && block.column(layout.results().get(0).index()).hasDeviations()) {
      reading.warn(
          place,
          "its title speaks of medians or quartiles, which are shown as means and deviations.");
    }
    if (layout.isWide()
        && layout.source(Fact.RUN).equals(Source.ROWS)
        && block.firstRows().stream().anyMatch(block.headings()::areRepeatedBy)) {
      reading.warn(
          place, "its headings appear again, and the rows below them count as further runs.");
    }
    if (layout.source(Fact.ALGORITHM).runsAcross()
        && table.options().find(ReadOption.ALGORITHM_FROM).isEmpty()) {
      List<Column> algorithms =
          layout.mainResults().stream().map(ResultColumn::index).map(block::column).toList();
      warnOfWholeNumbers(algorithms);
      warnOfFixedOrder(algorithms);
    }
  }

  /** A mean, a deviation and a best result under unknown headings look like algorithms too. */
  private void warnOfFixedOrder(List<Column> results) {
    boolean plainWords =
        results.stream()
            .allMatch(
                column ->
                    column.name().text().matches("\\p{L}[^\\p{Lu}\\d]+")
                        && !column.name().has(Meaning.ALGORITHM));
    if (!plainWords
        || layout.isSummary()
        || layout.has(Fact.RUN)
        || results.size() > MOST_COLUMNS_NAMED) {
      return;
    }
    long ordered =
        results.stream()
            .flatMap(low -> results.stream().filter(high -> isAlwaysBelow(low, high)))
            .count();
    if (ordered > 0 && ordered >= results.size() - 1) {
      reading.warn(
          block.place(),
          "its columns keep their order in every row, as statistics of one algorithm do. If they are no algorithms, set the option %s."
              .formatted(ReadOption.MEAN_COLUMN));
    }
  }

  private boolean isAlwaysBelow(Column low, Column high) {
    return block.sample().stream().noneMatch(row -> low.estimate(row) > high.estimate(row))
        && block.sample().stream().filter(row -> low.estimate(row) < high.estimate(row)).count()
            > 3;
  }

  /** A count of nodes or jobs before the results looks like an algorithm's name and results. */
  private void warnOfWholeNumbers(List<Column> results) {
    Column first = results.get(0);
    boolean standsOut =
        first.isWhole()
            && results.size() > 2
            && results.stream().skip(1).noneMatch(Column::isWhole);
    if (standsOut
        && block.sample().size() > 3
        && !first.labels().contains("0")
        && !first.name().has(Meaning.ALGORITHM)) {
      reading.warn(
          block.place(),
          "only the column %s holds whole numbers. If it is no algorithm, set the option %s."
              .formatted(Place.quote(first.heading()), ReadOption.IGNORE_COLUMNS));
    }
  }
}
