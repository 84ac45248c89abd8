package org.trialbook.analysis.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.stats.HittingTimes;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.core.run.Curve;

/**
 * The result that counts as a success in one row.
 *
 * @param target NaN if there is none
 */
record SuccessCriterion(double target, Ordering ordering) {
  /** The error at which a problem counts as solved where its suite does not say. */
  static final double SOLVED = 1e-8;

  static SuccessCriterion of(RowData row, ComparisonOptions options) {
    Ordering ordering = Ordering.of(options);
    if (options.target() != null) {
      return new SuccessCriterion(options.target(), ordering);
    }
    if (!row.isError() || options.maximizing()) {
      return new SuccessCriterion(Double.NaN, ordering);
    }
    double target = row.rowKey().declaration().map(SuiteFunction::successError).orElse(SOLVED);
    return new SuccessCriterion(target, ordering);
  }

  Cell.@Nullable Success measure(List<Observation> runs) {
    if (Double.isNaN(target) || runs.isEmpty()) {
      return null;
    }
    List<HittingTimes> times =
        runs.stream().map(run -> new HittingTimes(new long[] {hit(run)}, run.spent())).toList();
    int successes = HittingTimes.successes(times, 0);
    boolean hitsKnown = times.stream().allMatch(run -> run.times()[0] > 0);
    boolean spendingKnown = successes == 0 || runs.stream().allMatch(run -> run.spent() > 0);
    return new Cell.Success(
        successes,
        (double) successes / runs.size(),
        hitsKnown ? HittingTimes.successPerformance(times, 0) : Double.NaN,
        hitsKnown && spendingKnown ? HittingTimes.expectedRunTime(times, 0) : Double.NaN);
  }

  /** When the run succeeded; 0 if it did, but its source does not say when. */
  private long hit(Observation run) {
    if (!reaches(run.result())) {
      return HittingTimes.NEVER;
    }
    Curve curve = run.curve();
    for (int step = 0; step < curve.size(); step++) {
      if (reaches(curve.values()[step])) {
        return Math.max(1, curve.evaluations()[step]);
      }
    }
    Double stop = run.run().target();
    return stop != null && stop == target ? run.run().evaluations() : 0;
  }

  private boolean reaches(double result) {
    return ordering.cost(result) <= ordering.cost(target);
  }
}
