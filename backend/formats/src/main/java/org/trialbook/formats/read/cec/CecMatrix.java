package org.trialbook.formats.read.cec;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.Place;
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

  /** Reads a matrix of best errors, and tells the user which way round it was taken. */
  static CecMatrix read(Grid grid, Reading reading) {
    CecCells cells = CecCells.read(grid, reading);
    if (hasRunsInRows(cells)) {
      reading.propose(ReadOption.RUNS_IN, Orientation.ROWS, "the errors fall along the rows");
    }
    CecMatrix matrix = of(cells, reading);
    Place place = Place.of(grid.name());
    if (matrix.risingShare() > MOST_RISING_SHARE) {
      throw place.error("its numbers rise over time, so they are not a matrix of best errors.");
    }
    if (matrix.risingShare() > 0) {
      reading.warn(place, "a best error rises between checkpoints; the later value is trusted.");
    }
    return matrix;
  }

  /** The runs of any matrix of numbers, unchecked. */
  static CecMatrix of(CecCells cells, Reading reading) {
    boolean rows =
        reading
            .options()
            .find(ReadOption.RUNS_IN)
            .map(Orientation.ROWS::equals)
            .orElseGet(() -> hasRunsInRows(cells));
    return rows ? inRows(cells) : inColumns(cells);
  }

  /** Tells the checkpoints from the runs by their number, and by errors never rising over time. */
  private static boolean hasRunsInRows(CecCells cells) {
    return cells.labels().length == 0 && inRows(cells).isLikelierThan(inColumns(cells));
  }

  private static CecMatrix inRows(CecCells cells) {
    return withCounts(cells.rows(), new long[0]);
  }

  private static CecMatrix inColumns(CecCells cells) {
    return withCounts(transposed(cells.rows()), cells.labels());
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

  /** Whether it has as many checkpoints as one of the competitions, and its errors fall. */
  boolean isOfCompetition() {
    return USUAL_CHECKPOINTS.contains(checkpointCount()) && risingShare() <= MOST_RISING_SHARE;
  }

  boolean rises() {
    return risingShare() > 0;
  }

  double finalError(int run) {
    return runs[run][checkpointCount() - 1];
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

  /**
   * Splits off a last entry that is a whole number, if it is above the error before it or if it
   * follows the checkpoints of a competition that asks for counts.
   */
  private static CecMatrix withCounts(double[][] runs, long[] labels) {
    int last = runs[0].length - 1;
    boolean whole = Arrays.stream(runs).allMatch(run -> run[last] >= 1 && run[last] % 1 == 0);
    boolean asked = last == CecEdition.CEC2022.checkpointCount();
    if (last < 2
        || !whole
        || !(asked || Arrays.stream(runs).anyMatch(run -> run[last] > run[last - 1]))) {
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
}
