package org.trialbook.service.intake.mlflow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Names;
import org.trialbook.core.algorithm.Search;
import org.trialbook.service.intake.logging.Measure;
import org.trialbook.service.intake.logging.TraceBatch;

/**
 * An MLflow run's metrics as a trace. The steps of its result metric are the evaluations.
 *
 * @param unstepped the best result that was logged without a step, as a final result often is
 */
record MetricTrace(TraceBatch batch, @Nullable Double unstepped) {
  private static final String ERROR = "error";
  private static final String BEST = "best";

  static boolean holdsResults(String key) {
    return key.equalsIgnoreCase(ERROR) || key.equalsIgnoreCase(BEST);
  }

  /** The metric that has the run's results. An error is exact, so it goes first. */
  static Optional<String> resultKey(List<String> keys) {
    return Names.find(ERROR, keys, Function.identity())
        .or(() -> Names.find(BEST, keys, Function.identity()));
  }

  static Measure measureOf(String resultKey) {
    return resultKey.strip().equalsIgnoreCase(ERROR) ? Measure.ERROR : Measure.VALUE;
  }

  /** Other metrics become series, with NaN at the steps at which they have no point. */
  static MetricTrace of(
      String resultKey, List<String> keys, Function<String, List<Entries.Point>> history) {
    TreeMap<Long, Double> results = new TreeMap<>();
    for (Entries.Point point : history.apply(resultKey)) {
      results.merge(
          Math.max(0, point.step()),
          point.value(),
          (kept, next) -> Search.better(next, kept) ? next : kept);
    }
    Double unstepped = results.remove(0L);
    long[] steps = results.keySet().stream().mapToLong(Long::longValue).toArray();
    Map<String, double[]> series = new TreeMap<>();
    for (String key : keys) {
      if (!holdsResults(key) && series.size() < TraceBatch.MOST_SERIES) {
        atSteps(history.apply(key), steps).ifPresent(values -> series.put(key, values));
      }
    }
    double[] best = results.values().stream().mapToDouble(Double::doubleValue).toArray();
    return new MetricTrace(new TraceBatch(steps, best, series), unstepped);
  }

  private static Optional<double[]> atSteps(List<Entries.Point> points, long[] steps) {
    double[] values = new double[steps.length];
    Arrays.fill(values, Double.NaN);
    boolean anyMatches = false;
    for (Entries.Point point : points) {
      int entry = Arrays.binarySearch(steps, point.step());
      if (entry >= 0) {
        values[entry] = point.value();
        anyMatches = true;
      }
    }
    return anyMatches ? Optional.of(values) : Optional.empty();
  }
}
