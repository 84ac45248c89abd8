package org.trialbook.service.http.monitoring;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.eclipse.microprofile.config.Config;
import org.trialbook.api.server.ServerKind;
import org.trialbook.api.server.WorkerInfo;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.access.ServerMode;
import org.trialbook.service.scheduling.LocalWorkers;
import org.trialbook.service.scheduling.WorkerRegistry;
import org.trialbook.store.db.Sql;

/** The figures at {@code /q/metrics}. */
@Singleton
class Metrics implements MeterBinder {
  private static final String RUNS = "select status as name, count(*) from run group by status";
  private static final String JOBS =
      "select case when picked then 'running' else 'waiting' end as name, count(*) from scheduled_tasks group by 1";
  private static final String SIZE =
      "select 'bytes' as name, pg_database_size(current_database()) as count";

  private final Sql sql;
  private final WorkerRegistry workers;
  private final LocalWorkers local;

  private final ServerKind kind;

  /** By query, so that one scrape asks each once. */
  private final LoadingCache<String, Map<String, Long>> counts =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(1)).build(this::query);

  Metrics(Sql sql, WorkerRegistry workers, LocalWorkers local, Config config) {
    this.sql = sql;
    this.workers = workers;
    this.local = local;

    kind = config.getValue(ServerMode.KIND_SETTING, ServerKind.class);
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    bindProcess(registry);
    // The server reports the lab's figures, so that they are not counted once for each worker.
    if (kind != ServerKind.WORKER) {
      bindQueue(registry);
      bindWorkers(registry);
    }
  }

  private void bindProcess(MeterRegistry registry) {

    Gauge.builder("trialbook.local.busy.threads", local::busyThreads)
        .description("The threads of this process that are computing")
        .register(registry);
  }

  private void bindQueue(MeterRegistry registry) {
    for (RunStatus status : RunStatus.values()) {
      Gauge.builder("trialbook.runs", () -> count(RUNS, status.toString()))
          .description("The lab's runs")
          .tag("status", status.toString())
          .register(registry);
    }
    for (String state : List.of("waiting", "running")) {
      Gauge.builder("trialbook.jobs", () -> count(JOBS, state))
          .description("The jobs in the queue, each of one or more runs")
          .tag("state", state)
          .register(registry);
    }
    Gauge.builder("trialbook.database.size", () -> count(SIZE, "bytes"))
        .baseUnit("bytes")
        .register(registry);
  }

  private void bindWorkers(MeterRegistry registry) {
    Gauge.builder("trialbook.workers", () -> sumOverLive(worker -> 1))
        .description("The worker processes that are alive")
        .register(registry);
    Gauge.builder("trialbook.worker.threads", () -> sumOverLive(WorkerInfo::threads))
        .register(registry);
    Gauge.builder("trialbook.worker.busy.threads", () -> sumOverLive(WorkerInfo::busyThreads))
        .register(registry);
  }

  private long count(String query, String name) {
    return counts.get(query).getOrDefault(name, 0L);
  }

  private Map<String, Long> query(String query) {
    Map<String, Long> byName = new HashMap<>();
    sql.query(query).forEach(row -> byName.put(row.text("name"), row.whole("count")));
    return byName;
  }

  private int sumOverLive(ToIntFunction<WorkerInfo> part) {
    return workers.all().stream().filter(WorkerInfo::alive).mapToInt(part).sum();
  }
}
