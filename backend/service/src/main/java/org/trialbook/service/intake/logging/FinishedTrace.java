package org.trialbook.service.intake.logging;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Trace;

/**
 * A logged trace in the form of a computed one: its best result never gets worse, and it has
 * improvements.
 *
 * @param bestChanged whether the client had sent a best result that was worse than an earlier one
 */
record FinishedTrace(Trace trace, double result, boolean bestChanged) {

  /**
   * Finishes a trace.
   *
   * @param evaluations those spent in all; 0 if unknown
   * @param reported the result that the client gave at the end
   */
  static FinishedTrace of(Trace logged, long evaluations, @Nullable Double reported) {
    double[] sent = logged.series().getOrDefault(TraceBatch.BEST, new double[0]);
    double[] best = sent.clone();
    Arrays.parallelPrefix(best, FinishedTrace::better);
    double traced = best.length == 0 ? Double.NaN : best[best.length - 1];
    double result = reported == null ? traced : better(traced, reported);
    Curve.Builder improvements = new Curve.Builder();
    boolean improvesAtEnd = evaluations > 0 && (best.length == 0 || Search.better(result, traced));
    for (int entry = 0; entry < best.length; entry++) {
      boolean replaced = improvesAtEnd && logged.evaluations()[entry] == evaluations;
      if (!replaced && (entry == 0 || Search.better(best[entry], best[entry - 1]))) {
        improvements.add(logged.evaluations()[entry], best[entry]);
      }
    }
    if (improvesAtEnd) {
      improvements.add(evaluations, result);
    }
    Map<String, double[]> series = new LinkedHashMap<>(logged.series());
    series.replace(TraceBatch.BEST, best);
    return new FinishedTrace(
        new Trace(logged.evaluations(), series, improvements.build()),
        result,
        !Arrays.equals(sent, best));
  }

  private static double better(double earlier, double later) {
    return Search.better(later, earlier) ? later : earlier;
  }
}
