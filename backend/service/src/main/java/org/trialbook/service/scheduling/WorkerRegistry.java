package org.trialbook.service.scheduling;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import org.trialbook.api.Release;
import org.trialbook.api.server.WorkerInfo;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.store.db.DatabaseContact;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.QueuedRuns;

/** The lab's workers, on all machines. Times are the database's, so their clocks need not agree. */
@ApplicationScoped
public class WorkerRegistry {
  private static final String ALIVE =
      "heartbeat_at > now() - interval '" + WorkerPool.SILENCE.toSeconds() + " seconds'";

  private final Sql sql;
  private final QueuedRuns runs;
  private final DatabaseContact contact;

  WorkerRegistry(Sql sql, QueuedRuns runs, DatabaseContact contact) {
    this.sql = sql;
    this.runs = runs;
    this.contact = contact;
  }

  /** Those that are alive, and those that vanished within the last day. */
  public List<WorkerInfo> all() {
    return sql.query("select *, " + ALIVE + " as alive from worker order by alive desc, name")
        .list(
            row ->
                new WorkerInfo(
                    row.text("name"),
                    row.text("host"),
                    row.text("release"),
                    row.integer("threads"),
                    row.integer("busy_threads"),
                    row.texts("offers"),
                    row.instant("started_at"),
                    row.instant("heartbeat_at"),
                    row.flag("alive")));
  }

  boolean isAlive(String name) {
    return sql.query("select count(*) from worker where name = :name and " + ALIVE)
            .with("name", name)
            .count()
        > 0;
  }

  /** False just after an outage, when no worker has had the time to be heard again. */
  boolean canTellSilence() {
    return contact.isSteadyFor(WorkerPool.SILENCE);
  }

  void heartbeat(WorkerIdentity worker, WorkerPool pool) {
    String[] offers =
        Requirement.allMetBy(pool.catalog()).stream()
            .flatMap(met -> Stream.of(met.algorithm(), met.suite()))
            .distinct()
            .toArray(String[]::new);
    sql.query(
            """
        insert into worker (name, host, release, threads, busy_threads, offers, started_at, heartbeat_at)
        values (:name, :host, :release, :threads, :busyThreads, :offers, now(), now())
        on conflict (name) do update set threads = excluded.threads, busy_threads = excluded.busy_threads,
          offers = excluded.offers, heartbeat_at = now()
        """)
        .with("name", worker.name())
        .with("host", worker.host())
        .with("release", Release.NAME)
        .with("threads", pool.threads())
        .with("busyThreads", pool.runner().busyThreads())
        .with("offers", offers)
        .execute();
  }

  void leave(WorkerIdentity worker) {
    sql.query("delete from worker where name = :name").with("name", worker.name()).execute();
  }

  /** Shows a vanished worker's runs as queued again. db-scheduler revives their jobs. */
  void tidyAfterVanished() {
    sql.query("delete from worker where heartbeat_at < now() - interval '1 day'").execute();
    if (canTellSilence()) {
      runs.requeueOfSilentWorkers(WorkerPool.SILENCE);
    }
  }
}
