package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.BestSoFar;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Rows;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.cec.CecCells;

/** Reads a table with a row per run, or per step of a run: ours, jMetal's, or anyone's. */
public final class LongReader {
  private static final List<Role> MERGEABLE =
      List.of(Role.ALGORITHM, Role.FUNCTION, Role.SUITE, Role.DIMENSION);

  private final Table table;
  private final Header header;
  private final Reading reading;
  private final NumberStyle style;
  private final List<Integer> keyColumns;
  private final List<Integer> variantColumns;
  private final List<Integer> detailColumns;
  private final LongSurvey survey;
  private final boolean steps;
  private final String soleAlgorithm;
  private final int soleDimension;
  private final int lastNeededColumn;
  private String indicator = "";
  private boolean maximize;
  private @Nullable GridRow previous;
  private @Nullable BestSoFar log;

  public LongReader(Table table, Header header, Reading reading) {
    this.table = table;
    this.header = header;
    this.reading = reading;
    ReadOptions options = reading.options();
    style = options.newNumberStyle();
    keyColumns =
        header.named(options, ReadOption.KEY_COLUMNS).stream()
            .filter(header.others()::contains)
            .toList();
    variantColumns = header.named(options, ReadOption.VARIANT_COLUMNS);
    requireColumns();
    List<Integer> chosen = Stream.concat(keyColumns.stream(), variantColumns.stream()).toList();
    detailColumns = header.others().stream().filter(column -> !chosen.contains(column)).toList();
    survey = new LongSurvey(table.grid(), header, chosen, style);
    steps = proposeSteps();
    soleAlgorithm = header.has(Role.ALGORITHM) ? "" : table.proposeAlgorithm(reading);
    soleDimension = header.has(Role.DIMENSION) ? 0 : table.proposeDimension(reading);
    lastNeededColumn = Math.max(header.column(Role.ERROR), header.column(Role.VALUE));
  }

  /** Whether headings are those of a long table, even if one that is needed is missing. */
  static boolean fits(Header header) {
    if (header.has(Role.ALGORITHM)) {
      boolean runColumns = header.row().cells().stream().anyMatch(CecCells::isRunHeading);
      return !runColumns && (header.hasResult() || header.has(Role.FUNCTION));
    }
    boolean numbered = header.has(Role.REPETITION) || header.has(Role.SEED);
    return header.hasResult()
        && header.row().filled() > 1
        && (numbered || header.others().isEmpty());
  }

  private void requireColumns() {
    Place place = header.row().place();
    reading
        .options()
        .find(ReadOption.VALUE_COLUMN)
        .ifPresent(name -> header.require(name, ReadOption.VALUE_COLUMN));
    boolean given =
        !keyColumns.isEmpty() || reading.options().find(ReadOption.FUNCTION).isPresent();
    if (!header.has(Role.FUNCTION) && !given) {
      throw place.error(
          "there is no column 'function' among "
              + header.describe()
              + ". Add it, or set the option key-columns or function.");
    }
    if (!header.hasResult()) {
      throw place.error(
          "there is no column 'error' or 'value' among "
              + header.describe()
              + ". Name the column of results in the option value-column.");
    }
    for (Role role : Role.values()) {
      if (header.isRepeated(role)) {
        throw place.error(
            "two columns are headed " + Place.quote(header.row().cell(header.column(role))) + ".");
      }
    }
  }

  private boolean proposeSteps() {
    if (survey.showsSteps()) {
      reading.propose(
          ReadOption.ROWS, Rows.STEPS, "consecutive rows follow a run's rising evaluations");
    }
    boolean wanted =
        reading.options().find(ReadOption.ROWS).map(Rows.STEPS::equals).orElse(survey.showsSteps());
    if (!wanted && mayBeGenerations()) {
      throw header
          .row()
          .place()
          .error(
              "its rows may be generations, which need the columns 'run' and 'evaluations'. If each is a run, set the option rows to runs.");
    }
    if (wanted && !header.has(Role.EVALUATIONS)) {
      throw header.row().place().error("rows that are steps need a column 'evaluations'.");
    }
    if (!wanted && !detailColumns.isEmpty()) {
      String reason = "runs are not told apart by " + header.describe(detailColumns);
      reading.leaveUnset(ReadOption.VARIANT_COLUMNS, reason);
    }
    return wanted;
  }

  private boolean mayBeGenerations() {
    boolean settled =
        header.has(Role.REPETITION) || reading.options().find(ReadOption.ROWS).isPresent();
    return !settled && header.row().cells().stream().map(Cells::key).anyMatch("generation"::equals);
  }

  public void read(Indicators indicators) {
    if (header.has(Role.INDICATOR)) {
      indicator = indicators.choose(table.place(), survey.indicators(), reading);
      maximize = indicators.direction(table.place(), indicator, reading);
    } else if (!header.has(Role.DIRECTION)) {
      maximize =
          header.has(Role.ERROR)
              ? reading.direction(table.place(), false)
              : reading.proposeDirection(table.place(), false, "the table does not say");
    }
    header.forEachData(table.grid(), reading, this::readRow);
    finishSteps();
  }

  private void readRow(GridRow stated) {
    if (isTotal(stated)) {
      reading.warn(stated.place(), "a row of totals is left out.");
      return;
    }
    if (!table.grid().isSheet() && stated.cells().size() <= lastNeededColumn) {
      throw stated
          .place()
          .error("the row ends before its result, in column " + (lastNeededColumn + 1) + ".");
    }
    GridRow row = table.grid().isSheet() ? withMergedCells(stated) : stated;
    if (header.has(Role.INDICATOR)) {
      String named = Labels.required(row.place(), "indicator", header.cell(row, Role.INDICATOR));
      if (!named.equalsIgnoreCase(indicator)) {
        previous = steps ? previous : row;
        return;
      }
    } else if (header.has(Role.DIRECTION)) {
      maximize = reading.direction(row.place(), statesMaximum(row));
    }
    if (steps) {
      addStep(row);
    } else {
      reading.add(row.place(), run(row).build(), details(row));
    }
    previous = row;
  }

  private boolean isTotal(GridRow row) {
    boolean suspect = survey.isLast(row) || row.cell(header.column(Role.FUNCTION)).isEmpty();
    boolean continues =
        previous != null && previous.cell(row.start()).equals(row.cell(row.start()));
    return suspect && !continues && Labels.isTotal(row.cell(row.start()));
  }

  /** A merged cell is stored once, and blank in the rows below. */
  private GridRow withMergedCells(GridRow row) {
    List<String> cells = new ArrayList<>(row.cells());
    for (Role role : MERGEABLE) {
      int column = header.column(role);
      if (previous != null
          && column >= 0
          && column < row.start()
          && !previous.cell(column).isEmpty()) {
        reading.warn(row.place(), "a blank " + role + " is taken from the row above.");
        cells.set(column, previous.cell(column));
      }
    }
    return new GridRow(row.place(), cells, row.typedNumbers());
  }

  private boolean statesMaximum(GridRow row) {
    String direction = header.cell(row, Role.DIRECTION).toLowerCase(Locale.ROOT);
    if (!direction.isEmpty() && !direction.startsWith("min") && !direction.startsWith("max")) {
      throw row.place()
          .error("the direction " + Place.quote(direction) + " is not minimize or maximize.");
    }
    return direction.startsWith("max");
  }

  private void addStep(GridRow row) {
    RunRecord step = run(row).build();
    if (previous == null
        || log == null
        || !survey.isSameRun(previous, row)
        || step.evaluations() < log.lastEvaluation()) {
      finishSteps();
      log = new BestSoFar(maximize);
    }
    if (log.isBetter(log.best(), step.result())) {
      reading.warn(
          row.place(), "a run gets worse over time, and its best is kept. Check the direction.");
    }
    log.add(row.place(), step.evaluations(), step.result());
  }

  private void finishSteps() {
    if (previous != null && log != null) {
      RunRecord run = run(previous).result(log.best()).curve(log.curve()).build();
      reading.add(previous.place(), run, Map.of());
    }
  }

  private RunRecord.Builder run(GridRow row) {
    String suite = header.has(Role.SUITE) ? header.cell(row, Role.SUITE) : indicator;
    ProblemKey problem =
        new ProblemKey(
            suite,
            function(row),
            header.smallCount(row, Role.INSTANCE, style, 1),
            header.smallCount(row, Role.DIMENSION, style, soleDimension));
    RunRecord.Builder run =
        RunRecord.builder(algorithm(row), problem).repetition(survey.repetition(row));
    new LongRow(header, style, row).fill(run, reading);
    return run;
  }

  private String algorithm(GridRow row) {
    String name =
        header.has(Role.ALGORITHM) ? row.cell(header.column(Role.ALGORITHM)) : soleAlgorithm;
    return variantColumns.isEmpty()
        ? name
        : name + " (" + header.pairs(row, variantColumns, style) + ")";
  }

  private String function(GridRow row) {
    String keys = header.pairs(row, keyColumns, style);
    if (!header.has(Role.FUNCTION)) {
      return keys.isEmpty() ? reading.options().find(ReadOption.FUNCTION).orElse("") : keys;
    }
    String function = header.cell(row, Role.FUNCTION);
    return keys.isEmpty()
        ? function
        : ProblemKey.functionLabel(Labels.function(row.place(), function)) + " (" + keys + ")";
  }

  private Map<String, String> details(GridRow row) {
    Map<String, String> details = new LinkedHashMap<>();
    detailColumns.forEach(column -> details.put(header.row().cell(column), row.cell(column)));
    return details;
  }
}
