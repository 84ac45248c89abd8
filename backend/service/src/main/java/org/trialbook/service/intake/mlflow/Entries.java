package org.trialbook.service.intake.mlflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Fields;
import org.trialbook.core.BadInputException;
import org.trialbook.service.intake.logging.TraceBatch;
import org.trialbook.store.db.Sql;

/** The checked metrics, params and tags of one request. */
record Entries(List<Point> metrics, Map<String, String> params, Map<String, String> tags) {
  static final String RUN_NAME = "mlflow.runName";

  private static final int LONGEST_VALUE = 8000;

  /** One point of a metric. */
  record Point(String key, long step, long timestamp, double value) {
    Messages.Metric toMessage() {
      return new Messages.Metric(key, value, timestamp, step);
    }
  }

  static Entries of(
      @Nullable List<Messages.Metric> metrics,
      @Nullable List<Messages.Pair> params,
      @Nullable List<Messages.Pair> tags) {
    Map<String, String> paramsByKey = new LinkedHashMap<>();
    for (Messages.Pair param : orEmpty(params)) {
      if (paramsByKey.put(TraceBatch.requireName(param.key()), value(param)) != null) {
        throw new BadInputException("The param '" + param.key() + "' is in the batch twice.");
      }
    }
    Map<String, String> tagsByKey = new LinkedHashMap<>();
    orEmpty(tags).forEach(tag -> tagsByKey.put(TraceBatch.requireName(tag.key()), value(tag)));
    return new Entries(
        orEmpty(metrics).stream().map(Entries::point).toList(), paramsByKey, tagsByKey);
  }

  /** Tags, among them the run's name if there is one. */
  static Entries ofTags(@Nullable List<Messages.Pair> tags, @Nullable String runName) {
    List<Messages.Pair> all = new ArrayList<>(orEmpty(tags));
    if (runName != null && !runName.isEmpty()) {
      all.add(new Messages.Pair(RUN_NAME, runName));
    }
    return of(null, null, all);
  }

  boolean addsParamsTo(MlflowRun run) {
    return !run.params().keySet().containsAll(params.keySet());
  }

  boolean hasResults() {
    return metrics.stream().anyMatch(point -> MetricTrace.holdsResults(point.key()));
  }

  private static Point point(Messages.Metric metric) {
    return new Point(
        TraceBatch.requireName(metric.key()),
        Objects.requireNonNullElse(metric.step(), 0L),
        Objects.requireNonNullElse(metric.timestamp(), 0L),
        Fields.required("value", metric.value()));
  }

  private static String value(Messages.Pair pair) {
    String value = Objects.requireNonNullElse(pair.value(), "");
    if (value.length() > LONGEST_VALUE) {
      throw new BadInputException(
          "The value of '" + pair.key() + "' is over " + LONGEST_VALUE + " characters.");
    }
    Sql.requireStorable(value);
    return value;
  }

  private static <T> List<T> orEmpty(@Nullable List<T> items) {
    return items == null ? List.of() : items;
  }
}
