package org.trialbook.service.intake.mlflow;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.trialbook.store.db.Sql;

/** Keeps every point of every metric, as arrays. */
@ApplicationScoped
class MetricStore {
  private static final Comparator<Entries.Point> ORDER =
      Comparator.comparingLong(Entries.Point::step)
          .thenComparingLong(Entries.Point::timestamp)
          .thenComparingDouble(Entries.Point::value);

  private final Sql sql;

  MetricStore(Sql sql) {
    this.sql = sql;
  }

  void add(String runId, List<Entries.Point> points) {
    if (points.isEmpty()) {
      return;
    }
    Map<String, List<Entries.Point>> byKey =
        points.stream().collect(Collectors.groupingBy(Entries.Point::key));
    sql.batch(
        "insert into mlflow_metric_chunk (mlflow_run_id, key, steps, timestamps, values) values (?, ?, ?, ?, ?)",
        byKey.values().stream().map(series -> chunk(runId, series)));
    sql.batch(
        """
        insert into mlflow_latest_metric as latest values (?, ?, ?, ?, ?)
        on conflict (mlflow_run_id, key) do update
        set step = excluded.step, timestamp = excluded.timestamp, value = excluded.value
        where (excluded.step, excluded.timestamp, excluded.value) > (latest.step, latest.timestamp, latest.value)
        """,
        byKey.values().stream()
            .map(series -> Collections.max(series, ORDER))
            .map(
                point ->
                    Sql.values(
                        runId, point.key(), point.step(), point.timestamp(), point.value())));
  }

  /** The greatest point of each metric, in the order of their keys. */
  List<Entries.Point> latest(String runId) {
    return sql.list(
        "select * from mlflow_latest_metric where mlflow_run_id = ? order by key",
        row ->
            new Entries.Point(
                row.text("key"), row.whole("step"), row.whole("timestamp"), row.real("value")),
        runId);
  }

  /** A metric's points by step and time. One that was sent twice is there once. */
  List<Entries.Point> history(String runId, String key) {
    SortedSet<Entries.Point> points = new TreeSet<>(ORDER);
    sql.forEach(
        "select * from mlflow_metric_chunk where mlflow_run_id = ? and key = ?",
        row -> {
          long[] steps = row.wholes("steps");
          long[] timestamps = row.wholes("timestamps");
          double[] values = row.reals("values");
          for (int i = 0; i < steps.length; i++) {
            points.add(new Entries.Point(key, steps[i], timestamps[i], values[i]));
          }
        },
        runId,
        key);
    return List.copyOf(points);
  }

  private static List<?> chunk(String runId, List<Entries.Point> series) {
    return Sql.values(
        runId,
        series.get(0).key(),
        series.stream().mapToLong(Entries.Point::step).toArray(),
        series.stream().mapToLong(Entries.Point::timestamp).toArray(),
        series.stream().mapToDouble(Entries.Point::value).toArray());
  }
}
