package org.trialbook.service.scheduling;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import org.trialbook.api.Release;
import org.trialbook.api.server.WorkerInfo;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.store.db.DatabaseContact;
import org.trialbook.store.db.Sql;

/** The lab's workers, on all machines. Times are the database's, so their clocks need not agree. */
@ApplicationScoped
public class WorkerRegistry {
  private static final String ALIVE =
      "heartbeat_at > now() - interval '" + WorkerPool.SILENCE.toSeconds() + " seconds'";

  private final Sql sql;
  private final DatabaseContact contact;

  WorkerRegistry(Sql sql, DatabaseContact contact) {
    this.sql = sql;
    this.contact = contact;
  }

  /** Those that are alive, and those that vanished within the last day. */
  public List<WorkerInfo> all() {
    return sql.list(
        "select *, " + ALIVE + " as alive from worker order by alive desc, name",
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
    return sql.count("select count(*) from worker where name = ? and " + ALIVE, name) > 0;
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
    sql.update(
        """
        insert into worker (name, host, release, threads, busy_threads, offers, started_at, heartbeat_at)
        values (?, ?, ?, ?, ?, ?, now(), now())
        on conflict (name) do update set threads = excluded.threads, busy_threads = excluded.busy_threads,
          offers = excluded.offers, heartbeat_at = now()
        """,
        worker.name(),
        worker.host(),
        Release.NAME,
        pool.threads(),
        pool.runner().busyThreads(),
        offers);
  }

  void leave(WorkerIdentity worker) {
    sql.update("delete from worker where name = ?", worker.name());
  }

  /** Shows a vanished worker's runs as queued again. db-scheduler revives their jobs. */
  void tidyAfterVanished() {
    sql.update("delete from worker where heartbeat_at < now() - interval '1 day'");
    if (!canTellSilence()) {
      return;
    }
    sql.update(
        """
        update run set status = 'queued'
        where id in (
          select id from run
          where status = 'running' and job is not null
            and not exists (select from worker where name = run.worker and %s)
          for no key update skip locked)
        """
            .formatted(ALIVE));
  }
}
