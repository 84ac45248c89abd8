package org.trialbook.service.intake.mlflow;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.trialbook.store.db.Bindings;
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
    sql.query(
            "insert into mlflow_metric_chunk (mlflow_run_id, key, steps, timestamps, values) values (:run, :key, :steps, :timestamps, :values)")
        .with("run", runId)
        .executeEach(byKey.values().stream().map(MetricStore::chunkRow));
    sql.query(
            """
        insert into mlflow_latest_metric as latest values (:run, :key, :step, :timestamp, :value)
        on conflict (mlflow_run_id, key) do update
        set step = excluded.step, timestamp = excluded.timestamp, value = excluded.value
        where (excluded.step, excluded.timestamp, excluded.value) > (latest.step, latest.timestamp, latest.value)
        """)
        .with("run", runId)
        .executeEach(byKey.values().stream().map(MetricStore::latestRow));
  }

  /** The greatest point of each metric, in the order of their keys. */
  List<Entries.Point> latest(String runId) {
    return sql.query("select * from mlflow_latest_metric where mlflow_run_id = :run order by key")
        .with("run", runId)
        .list(
            row ->
                new Entries.Point(
                    row.text("key"), row.whole("step"), row.whole("timestamp"), row.real("value")));
  }

  /** A metric's points by step and time. One that was sent twice is there once. */
  List<Entries.Point> history(String runId, String key) {
    SortedSet<Entries.Point> points = new TreeSet<>(ORDER);
    sql.query("select * from mlflow_metric_chunk where mlflow_run_id = :run and key = :key")
        .with("run", runId)
        .with("key", key)
        .forEach(
            row -> {
              long[] steps = row.wholes("steps");
              long[] timestamps = row.wholes("timestamps");
              double[] values = row.reals("values");
              for (int i = 0; i < steps.length; i++) {
                points.add(new Entries.Point(key, steps[i], timestamps[i], values[i]));
              }
            });
    return List.copyOf(points);
  }

  private static Bindings chunkRow(List<Entries.Point> series) {
    return new Bindings()
        .with("key", series.get(0).key())
        .with("steps", series.stream().mapToLong(Entries.Point::step).toArray())
        .with("timestamps", series.stream().mapToLong(Entries.Point::timestamp).toArray())
        .with("values", series.stream().mapToDouble(Entries.Point::value).toArray());
  }

  private static Bindings latestRow(List<Entries.Point> series) {
    Entries.Point latest = Collections.max(series, ORDER);
    return new Bindings()
        .with("key", latest.key())
        .with("step", latest.step())
        .with("timestamp", latest.timestamp())
        .with("value", latest.value());
  }
}
