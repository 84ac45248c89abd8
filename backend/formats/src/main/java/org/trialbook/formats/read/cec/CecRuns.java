package org.trialbook.formats.read.cec;

import java.util.Arrays;
import java.util.Map;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.run.Curve;
import org.trialbook.formats.exchange.CecEdition;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.BestSoFar;
import org.trialbook.formats.read.Reading;

/**
 * Makes runs of a matrix. By the rules its row of counts has the evaluation at which a run was
 * solved, or else the budget. Entrants have also put the number of the first solved row there, the
 * budget for every run, and an early evaluation for runs that were never solved.
 */
final class CecRuns {
  /** A program that evaluates whole generations may pass its budget by this share. */
  private static final double OVERSHOOT = 0.01;

  private final Place place;
  private final CecMatrix matrix;
  private final long[] checkpoints;
  private final Reading reading;
  private final boolean countsAreRows;

  /** Takes a matrix with its checkpoints, or with none if they are unknown. */
  CecRuns(Place place, CecMatrix matrix, long[] checkpoints, Reading reading) {
    this.place = place;
    this.matrix = matrix;
    this.checkpoints = checkpoints;
    this.reading = reading;
    int rows = matrix.checkpointCount() + 1;
    boolean budgetIsLarger = checkpoints.length == 0 || checkpoints[checkpoints.length - 1] > rows;
    countsAreRows =
        budgetIsLarger && Arrays.stream(matrix.counts()).allMatch(count -> count <= rows);
  }

  /** Hands on each run as a changed copy of the template. */
  void add(RunRecord template) {
    for (int run = 0; run < matrix.runs().length; run++) {
      double[] errors = neverRising(matrix.runs()[run]);
      boolean counted = matrix.counts().length > 0;
      long spent =
          counted
              ? evaluations(errors, (long) matrix.counts()[run], template.budget())
              : template.budget();
      RunRecord.Builder built = template.toBuilder().repetition(run + 1).evaluations(spent);
      built.result(matrix.finalError(run)).curve(curve(errors, counted ? spent : 0));
      reading.add(place, built.build(), Map.of());
    }
  }

  /** The evaluations until a run was solved, or else all of them. */
  private long evaluations(double[] errors, long count, long budget) {
    int hit = firstSolved(errors);
    if (budget > 0 && count > budget * (1 + OVERSHOOT)) {
      reading.warn(place, "a run took more evaluations than the budget. Set the option budget.");
      return count;
    }
    if (budget == 0 || checkpoints.length == 0) {
      return countsAreRows ? budget : count;
    }
    if (hit == errors.length) {
      if (count < budget && !countsAreRows) {
        reading.warn(place, "an unsolved run has a count below the budget; the budget is taken.");
      }
      return budget;
    }
    return evaluationsAtHit(hit, count, budget);
  }

  /** The count of a solved run, unless it only repeats the row of the hit or the budget. */
  private long evaluationsAtHit(int hit, long count, long budget) {
    if (countsAreRows || (count >= budget && hit < checkpoints.length - 1)) {
      reading.warn(
          place, "its last row does not give the evaluations at the hits; checkpoints are taken.");
      return checkpoints[hit];
    }
    if (count > checkpoints[hit] || (hit > 0 && count < checkpoints[hit - 1])) {
      reading.warn(place, "a count does not fit the first solved checkpoint; the count is taken.");
    }
    return Math.max(1, count);
  }

  /**
   * The errors at the checkpoints.
   *
   * @param hit the evaluation at which a solved run reached its goal; 0 if that is not known
   */
  private Curve curve(double[] errors, long hit) {
    int solved = hit > 0 ? firstSolved(errors) : errors.length;
    BestSoFar log = new BestSoFar(false);
    for (int index = 0; index < checkpoints.length; index++) {
      if (index >= solved) {
        log.add(place, hit, errors[index]);
      } else if (solved == errors.length || checkpoints[index] < hit) {
        log.add(place, Math.max(checkpoints[index], log.lastEvaluation()), errors[index]);
      }
    }
    return log.curve();
  }

  private static int firstSolved(double[] errors) {
    int index = 0;
    while (index < errors.length && !(errors[index] <= CecEdition.SOLVED)) {
      index++;
    }
    return index;
  }

  /** The last row is the result, so an earlier error that is lower is raised. */
  private static double[] neverRising(double[] run) {
    double[] errors = run.clone();
    for (int index = errors.length - 2; index >= 0; index--) {
      errors[index] = Math.max(errors[index], errors[index + 1]);
    }
    return errors;
  }
}
