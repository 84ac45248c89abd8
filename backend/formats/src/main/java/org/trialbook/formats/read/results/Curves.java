package org.trialbook.formats.read.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.run.Curve;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.BestSoFar;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Locator.Cell;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.Column;

/**
 * Joins the cells that are steps into runs. Steps that do not count evaluations make a curve only
 * if the budget is known: they are then spread evenly over it.
 */
final class Curves {
  private static final int MOST_OPEN = 1_000_000;

  private final TableCells cells;
  private final RunCells runs;
  private final Reading reading;
  private final Source steps;
  private final boolean countsEvaluations;
  private final List<Column> identity;
  private final boolean interleaved;
  private final List<List<String>> columnKeys = new ArrayList<>();
  private final long[] columnSteps;
  private final List<Integer> positionsByStep;
  private final Map<List<Object>, OpenRun> open = new LinkedHashMap<>();
  private List<String> previousRow = List.of();

  private static final class OpenRun {
    private final BestSoFar log;
    private Cell last;
    private long count;

    OpenRun(boolean maximize, Cell first) {
      log = new BestSoFar(maximize);
      last = first;
    }
  }

  Curves(TableCells cells, RunCells runs, Reading reading) {
    this.cells = cells;
    this.runs = runs;
    this.reading = reading;
    Layout layout = cells.layout();
    steps = layout.source(Fact.STEP);
    countsEvaluations =
        cells
                .locator()
                .column(steps)
                .filter(column -> Role.EVALUATIONS.rank(column.heading()).isPresent())
                .isPresent()
            || (steps.runsAcross()
                && cells
                    .block()
                    .column(layout.results().get(0).index())
                    .name()
                    .has(Meaning.EVALUATIONS));
    Stream<Column> placed =
        layout.places().stream()
            .filter(place -> !place.equals(steps))
            .flatMap(place -> cells.locator().column(place).stream());
    Stream<Column> implied =
        Stream.of(Role.INSTANCE, Role.SEED, Role.BUDGET)
            .flatMap(role -> cells.block().roles().column(role).stream());
    identity = Stream.concat(placed, implied).distinct().toList();
    interleaved = !steps.runsAcross() && isInterleaved();
    columnSteps = new long[layout.results().size()];
    Cell first = new Cell(cells.block().sample().get(0), 1, 0);
    for (int position = 0; position < columnSteps.length; position++) {
      Cell cell = first.at(position);
      columnSteps[position] = steps.runsAcross() ? cells.step(cell) : 0;
      columnKeys.add(
          Stream.of(Fact.values())
              .filter(fact -> fact != Fact.STEP && layout.source(fact).runsAcross())
              .map(fact -> cells.locator().label(fact, cell))
              .toList());
    }
    positionsByStep =
        Arrays.stream(runs.positions())
            .boxed()
            .sorted(Comparator.comparingLong(position -> columnSteps[position]))
            .toList();
  }

  void addRow(Cell first) {
    List<String> row = key(first.row());
    if (steps.runsAcross() || (!interleaved && !row.equals(previousRow))) {
      finish();
    }
    previousRow = row;
    boolean any = false;
    for (int position : positionsByStep) {
      Cell cell = first.at(position);
      if (!runs.isBlank(cell)) {
        add(List.of(row, columnKeys.get(position)), cell);
        any = true;
      }
    }
    if (!any) {
      reading.warn(first.row().place(), "a row without a number is left out.");
    }
  }

  /** Hands on the runs that are still open. */
  void finish() {
    open.values().forEach(this::close);
    open.clear();
  }

  private void add(List<Object> key, Cell cell) {
    Place place = cell.row().place();
    OpenRun run = open.get(key);
    long step = step(cell, run == null ? 0 : run.count);
    if (run != null && step < run.log.lastEvaluation()) {
      close(run);
      open.remove(key);
      run = null;
    }
    if (run == null) {
      run = new OpenRun(runs.maximize(), cell);
      open.put(key, run);
    }
    if (open.size() > MOST_OPEN) {
      throw place.error("over 1,000,000 runs are mixed row by row. Sort the rows by run.");
    }
    double result = runs.result(cell);
    if (run.log.isBetter(run.log.best(), result)) {
      reading.warn(place, "a run gets worse over time, and its best is kept. Check the direction.");
    }
    run.log.add(place, step, result);
    run.last = cell;
    run.count++;
  }

  private long step(Cell cell, long earlierSteps) {
    if (steps.equals(Source.ROWS)) {
      return earlierSteps + 1;
    }
    long step = steps.runsAcross() ? columnSteps[cell.position()] : cells.step(cell);
    return step + offset();
  }

  private int offset() {
    return !countsEvaluations && runs.survey().stepsCountFromZero() ? 1 : 0;
  }

  private void close(OpenRun run) {
    Place place = run.last.row().place();
    RunRecord.Builder built = runs.run(run.last).result(run.log.best());
    if (countsEvaluations) {
      built.evaluations(run.log.lastEvaluation()).curve(run.log.curve());
    } else {
      spread(run, built, place);
    }
    reading.add(place, built.build(), Map.of());
  }

  private void spread(OpenRun run, RunRecord.Builder built, Place place) {
    long own = run.log.lastEvaluation();
    boolean countsAllRows = steps.equals(Source.ROWS) && !identity.isEmpty();
    long last = countsAllRows ? own : Math.max(own, runs.survey().lastStep() + offset());
    if (own < last && run.log.best() > CecEdition.SOLVED) {
      reading.warn(place, "a run ends before the table's last step, and is read as it stands.");
    }
    RunRecord stated = built.build();
    int dimension = reading.problem(place, stated.problem()).dimension();
    long budget = reading.options().budget(dimension, stated.budget());
    if (budget == 0) {
      reading.leaveUnset(
          ReadOption.BUDGET,
          "the steps do not count evaluations, so without it only the final results are kept");
      return;
    }
    Curve inSteps = run.log.curve();
    BestSoFar spread = new BestSoFar(runs.maximize());
    for (int index = 0; index < inSteps.size(); index++) {
      spread.add(
          place,
          Math.round((double) inSteps.evaluations()[index] * budget / last),
          inSteps.values()[index]);
    }
    built.curve(spread.curve()).evaluations(Math.round((double) own * budget / last));
  }

  /** Whether the rows of one run are not all together, as when they are sorted by step. */
  private boolean isInterleaved() {
    Set<List<String>> seen = new HashSet<>();
    List<String> previous = List.of();
    for (GridRow row : cells.block().sample()) {
      List<String> key = key(row);
      if (!seen.add(key) && !key.equals(previous)) {
        return true;
      }
      previous = key;
    }
    return false;
  }

  private List<String> key(GridRow row) {
    List<String> key = new ArrayList<>(identity.size());
    identity.forEach(column -> key.add(row.cell(column.index())));
    return key;
  }
}
