package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.table.PublishedEntries.Figures;

/** Reads a table with a number for each algorithm in each row, as KEEL, scmamp and STAC take. */
public final class WideReader {
  private static final int MOST_SUMMARY_CELLS = 100_000;

  private final Table table;
  private final Reading reading;
  private final WideLayout layout;
  private final Header header;
  private final NumberStyle style;
  private final int soleDimension;
  private final Map<RunRecord, Summary> summaries = new LinkedHashMap<>();
  private @Nullable GridRow previous;
  private int rowNumber;

  private record Summary(Place place, int runs, Map<Role, String> figures) {}

  public WideReader(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    layout = new WideLayout(table, reading);
    header = layout.header();
    style = reading.options().newNumberStyle();
    soleDimension = header.has(Role.DIMENSION) ? 0 : table.proposeDimension(reading);
  }

  public void read() {
    table
        .grid()
        .forEachRow(row -> layout.valueColumns().forEach(column -> style.observe(row, column)));
    if (layout.statistics().arePresent()) {
      readSummaries();
      return;
    }
    boolean maximize = reading.proposeDirection(table.place(), false, "the table does not say");
    boolean isError = !maximize && !showsObjectiveValues();
    forEachCell((row, column) -> addRun(row, column, isError));
  }

  /** No error lies clearly below zero, so one such result shows what all of them are. */
  private boolean showsObjectiveValues() {
    AtomicBoolean found = new AtomicBoolean();
    table
        .grid()
        .visit(
            row -> {
              found.set(header.isData(row) && !layout.isTotal(row) && hasNegativeResult(row));
              return !found.get();
            });
    return found.get();
  }

  private boolean hasNegativeResult(GridRow row) {
    return layout.valueColumns().stream()
        .filter(column -> Numerals.isNumber(row.cell(column)))
        .anyMatch(column -> style.number(row, column, "result") < -CecEdition.SOLVED);
  }

  private void forEachCell(BiConsumer<GridRow, Integer> action) {
    header.forEachData(
        table.grid(),
        reading,
        stated -> {
          if (layout.isTotal(stated)) {
            reading.warn(stated.place(), "a row of totals is left out.");
            return;
          }
          if (!table.grid().isSheet() && stated.cells().size() < header.row().width()) {
            throw stated.place().error("the row has fewer cells than the header.");
          }
          GridRow row = withMergedCells(stated);
          rowNumber++;
          layout.valueColumns().forEach(column -> action.accept(row, column));
          previous = row;
        });
  }

  /** Rows below a merged label, and the rows of a function's further statistics, start blank. */
  private GridRow withMergedCells(GridRow row) {
    boolean statistic = row.start() == layout.statistics().column();
    if (previous == null
        || row.start() <= previous.start()
        || !(statistic || table.grid().isSheet())) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    for (int column = 0;
        column < row.start() && !layout.valueColumns().contains(column);
        column++) {
      cells.set(column, previous.cell(column));
    }
    if (!statistic) {
      reading.warn(row.place(), "a blank label is taken from the row above.");
    }
    return new GridRow(row.place(), cells, row.typedNumbers());
  }

  private void addRun(GridRow row, int column, boolean isError) {
    RunRecord.Builder run = template(row, column).toBuilder().isError(isError).repetition(0);
    if (Numerals.isMissing(row.cell(column))) {
      reading.warn(row.place(), "a cell without a number is left out.");
      return;
    }
    reading.add(row.place(), run.result(style.number(row, column, "result")).build(), Map.of());
  }

  private void readSummaries() {
    PublishedEntries entries = new PublishedEntries(table, reading);
    forEachCell(this::addStatistic);
    summaries.forEach(
        (template, summary) -> {
          String mean = summary.figures().getOrDefault(Role.MEAN, "");
          String deviation = summary.figures().getOrDefault(Role.DEVIATION, "");
          entries.add(summary.place(), template, summary.runs(), new Figures(mean, deviation, ""));
        });
    entries.finish(false);
  }

  private void addStatistic(GridRow row, int column) {
    Role statistic = layout.statistics().of(row, column);
    if (statistic == Role.VALUE) {
      reading.warn(table.place(), "only its means and deviations are read.");
      return;
    }
    int runs = header.smallCount(row, Role.RUNS, style, 0);
    Summary summary =
        summaries.computeIfAbsent(
            template(row, column),
            unused -> new Summary(row.place(), runs, new EnumMap<>(Role.class)));
    if (summary.figures().put(statistic, PublishedEntries.digits(row, column, style)) != null) {
      throw row.place().error("this " + statistic + " appears twice.");
    }
    if (summaries.size() > MOST_SUMMARY_CELLS) {
      throw row.place().error("the table is over the limit of 100,000 means.");
    }
  }

  /** The algorithm, problem and budget of a cell. */
  private RunRecord template(GridRow row, int column) {
    String heading = layout.statistics().name(column);
    String algorithm =
        switch (layout.axis()) {
          case ALGORITHMS -> heading;
          case FUNCTIONS ->
              header.has(Role.ALGORITHM) ? row.cell(header.column(Role.ALGORITHM)) : label(row);
          case RUNS ->
              header.has(Role.ALGORITHM)
                  ? row.cell(header.column(Role.ALGORITHM))
                  : table.proposeAlgorithm(reading);
        };
    ProblemKey problem =
        new ProblemKey(
            isKey(Role.SUITE) ? header.cell(row, Role.SUITE) : "",
            layout.axis() == WideLayout.Axis.FUNCTIONS ? heading : label(row),
            header.smallCount(row, Role.INSTANCE, style, 1),
            isKey(Role.DIMENSION)
                ? header.smallCount(row, Role.DIMENSION, style, 0)
                : soleDimension);
    long budget =
        header.count(row, Role.BUDGET, style, header.count(row, Role.EVALUATIONS, style, 0));
    return RunRecord.builder(algorithm, problem).budget(budget).build();
  }

  /**
   * Whether the table has the role's column, and it is no algorithm that happens to be so named.
   */
  private boolean isKey(Role role) {
    return header.has(role) && !layout.valueColumns().contains(header.column(role));
  }

  private String label(GridRow row) {
    List<Integer> keys = layout.keyColumns();
    if (keys.isEmpty()) {
      boolean rowsAreRuns = header.has(Role.REPETITION) || header.has(Role.SEED);
      return reading
          .options()
          .find(ReadOption.FUNCTION)
          .orElse(rowsAreRuns ? table.title() : String.valueOf(rowNumber));
    }
    return keys.size() == 1 ? row.cell(keys.get(0)) : header.pairs(row, keys, style);
  }
}
