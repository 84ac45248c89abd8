package org.trialbook.formats.read.cec;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.run.Curve;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.BestSoFar;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Orientation;
import org.trialbook.formats.read.Reading;

/**
 * The runs of a CEC file, whichever way round it holds them.
 *
 * @param runs each run's best errors, checkpoint by checkpoint
 * @param counts each run's evaluations until it was solved; empty if the file has none
 * @param labels the checkpoints, if the file gives them; else empty
 */
record CecMatrix(double[][] runs, double[] counts, long[] labels) {
  private static final Set<Integer> USUAL_CHECKPOINTS = Set.of(14, 16, 1000);
  private static final double MOST_RISING_SHARE = 0.2;

  /** Tells the checkpoints from the runs by their number, and by errors never rising over time. */
  static CecMatrix read(Grid grid, Reading reading) {
    CecCells cells = CecCells.read(grid, reading);
    CecMatrix inColumns = withCounts(transposed(cells.rows()), cells.labels());
    CecMatrix inRows = withCounts(cells.rows(), new long[0]);
    boolean rows = cells.labels().length == 0 && inRows.isLikelierThan(inColumns);
    if (rows) {
      reading.propose(ReadOption.RUNS_IN, Orientation.ROWS, "the errors fall along the rows");
    }
    rows = reading.options().find(ReadOption.RUNS_IN).map(Orientation.ROWS::equals).orElse(rows);
    CecMatrix matrix = rows ? inRows : inColumns;
    Place place = Place.of(grid.name());
    if (matrix.risingShare() > MOST_RISING_SHARE) {
      throw place.error("its numbers rise over time, so they are not a matrix of best errors.");
    }
    if (matrix.risingShare() > 0) {
      reading.warn(place, "a best error rises between checkpoints; the later value is trusted.");
    }
    return matrix;
  }

  /** Reads a matrix whose rows are known to be these checkpoints, and perhaps the counts. */
  static CecMatrix read(Grid grid, Reading reading, long[] checkpoints) {
    double[][] rows = CecCells.read(grid, reading).rows();
    if (rows.length != checkpoints.length && rows.length != checkpoints.length + 1) {
      throw Place.of(grid.name()).error("it should have " + checkpoints.length + " rows.");
    }
    double[] counts = rows.length > checkpoints.length ? rows[rows.length - 1] : new double[0];
    return new CecMatrix(transposed(Arrays.copyOf(rows, checkpoints.length)), counts, checkpoints);
  }

  int checkpointCount() {
    return runs[0].length;
  }

  private boolean isLikelierThan(CecMatrix other) {
    boolean usual = USUAL_CHECKPOINTS.contains(checkpointCount());
    boolean otherUsual = USUAL_CHECKPOINTS.contains(other.checkpointCount());
    double difference = risingShare() - other.risingShare();
    if (usual != otherUsual && (usual ? this : other).risingShare() <= MOST_RISING_SHARE) {
      return usual;
    }
    return difference == 0 ? checkpointCount() < other.checkpointCount() : difference < 0;
  }

  private double risingShare() {
    long rises = 0;
    for (double[] run : runs) {
      for (int index = 1; index < run.length; index++) {
        rises += run[index] > Math.max(run[index - 1], CecEdition.SOLVED) ? 1 : 0;
      }
    }
    return rises / Math.max(1.0, runs.length * (checkpointCount() - 1.0));
  }

  /** Splits off a last entry that is a whole number above the error before it. */
  private static CecMatrix withCounts(double[][] runs, long[] labels) {
    int last = runs[0].length - 1;
    boolean whole = Arrays.stream(runs).allMatch(run -> run[last] >= 1 && run[last] % 1 == 0);
    if (last < 2 || !whole || Arrays.stream(runs).noneMatch(run -> run[last] > run[last - 1])) {
      return new CecMatrix(runs, new double[0], labels);
    }
    return new CecMatrix(
        Arrays.stream(runs).map(run -> Arrays.copyOf(run, last)).toArray(double[][]::new),
        Arrays.stream(runs).mapToDouble(run -> run[last]).toArray(),
        Arrays.copyOf(labels, Math.min(last, labels.length)));
  }

  private static double[][] transposed(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(column -> Arrays.stream(rows).mapToDouble(row -> row[column]).toArray())
        .toArray(double[][]::new);
  }

  /**
   * Hands on each run as a changed copy of the template.
   *
   * @param checkpoints empty if they are unknown, which leaves the final results alone
   */
  void addRuns(Place place, RunRecord template, long[] checkpoints, Reading reading) {
    for (int run = 0; run < runs.length; run++) {
      long spent = counts.length > 0 ? Math.max(1, (long) counts[run]) : template.budget();
      if (template.budget() > 0 && spent > template.budget()) {
        reading.warn(place, "a run took more evaluations than the budget. Set the option budget.");
      }
      RunRecord.Builder built = template.toBuilder().repetition(run + 1).evaluations(spent);
      built.result(runs[run][checkpointCount() - 1]).curve(curve(place, run, checkpoints, spent));
      reading.add(place, built.build(), Map.of());
    }
  }

  /**
   * The curve ends at the last row, and reaches a solved error at the count that the file gives.
   */
  private Curve curve(Place place, int run, long[] checkpoints, long spent) {
    double[] errors = runs[run].clone();
    for (int index = errors.length - 2; index >= 0; index--) {
      errors[index] = Math.max(errors[index], errors[index + 1]);
    }
    BestSoFar log = new BestSoFar(false);
    for (int index = 0; index < checkpoints.length; index++) {
      boolean solved = counts.length > 0 && errors[index] <= CecEdition.SOLVED;
      long evaluation = solved ? Math.min(checkpoints[index], spent) : checkpoints[index];
      log.add(place, Math.max(evaluation, log.lastEvaluation()), errors[index]);
    }
    return log.curve();
  }
}
