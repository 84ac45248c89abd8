package org.trialbook.analysis.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm on one function and dimension. It pools instances and repetitions.
 *
 * @param statistics null if there is no result
 * @param best whether no other column has a better mean (or median, as the options say)
 * @param budget the evaluations at which results were read, the largest if they differ; 0 if
 *     unknown
 * @param omitted the runs that have no result: unfinished, failed, or without one at the budget
 * @param versus null for the reference, and where either side has no result
 * @param success null without runs or without a target
 * @param time null if no run tells its CPU time
 * @param printed null unless the column is quoted
 * @param checkpoints at the suite's checkpoints that the curves cover
 * @param convergence null without curves
 * @param runtimes null unless the results are minimised errors with curves
 * @param runs those that the statistics cover, by instance and repetition
 */
public record Cell(
    @Nullable Descriptives statistics,
    boolean best,
    long budget,
    int omitted,
    @Nullable PairwiseResult versus,
    @Nullable Success success,
    @Nullable Time time,
    @Nullable Printed printed,
    List<Checkpoint> checkpoints,
    @Nullable Convergence convergence,
    @Nullable Runtimes runtimes,
    List<Run> runs) {

  /**
   * How often and how fast the row's success target was reached. The last two are infinite without
   * a success, and NaN if the sources do not tell when the target was hit.
   *
   * @param performance the successful runs' mean evaluations, divided by the rate
   * @param ert the evaluations of all runs up to their success, divided by the successes
   */
  public record Success(int successes, double rate, double performance, double ert) {}

  /**
   * The CPU time of a whole run.
   *
   * @param meanSeconds over all runs, warm or not
   * @param ratio to the reference's mean; NaN if that is unknown
   * @param typical what tables show; null in a comparison that release 0.1.0 stored
   */
  public record Time(double meanSeconds, double ratio, @Nullable TypicalTime typical) {}

  /**
   * A quoted cell with the paper's own digits.
   *
   * @param deviation empty if none is printed
   * @param misprint empty if none is known
   */
  public record Printed(String mean, String deviation, String misprint) {}

  /**
   * The results after some evaluations.
   *
   * @param statistics over the runs whose curve has begun by then
   */
  public record Checkpoint(long evaluations, Descriptives statistics) {}

  /**
   * One run's part in the cell.
   *
   * @param id null for a run that is only in a file
   * @param result as compared: at the chosen budget and after the zero threshold
   */
  public record Run(
      @Nullable Long id, int instance, int repetition, @Nullable Long seed, double result) {}

  public Cell {
    checkpoints = List.copyOf(checkpoints);
    runs = List.copyOf(runs);
  }

  /** The runs' results, in their order. */
  public double[] results() {
    return runs.stream().mapToDouble(Run::result).toArray();
  }
}
