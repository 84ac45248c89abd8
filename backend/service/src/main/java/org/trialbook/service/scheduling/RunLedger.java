package org.trialbook.service.scheduling;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.api.Release;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.TraceStore;

/**
 * The changes that a worker makes to runs. Each is guarded by the run's state, so that repeating
 * one, or making it late after another worker took over, does no harm.
 */
@ApplicationScoped
class RunLedger {
  /** A run is given up when this many workers in a row vanished while computing it. */
  private static final int MOST_ATTEMPTS = 5;

  /** A run that has seen this many workers vanish is suspected of killing them. */
  private static final int SUSPECT_ATTEMPTS = 2;

  private static final String WANTED =
      """
      status in ('queued', 'running') and exists (
        select from campaign_run join campaign on campaign.id = campaign_id
        where run_id = run.id and campaign.state = 'active')
      """;

  private final Sql sql;
  private final TraceStore traces;

  RunLedger(Sql sql, TraceStore traces) {
    this.sql = sql;
    this.traces = traces;
  }

  /** A computed run, ready to be stored. */
  record Result(
      String fingerprint, RunOutcome outcome, TraceStore.Recording recording, String digest) {}

  /**
   * Marks the job's next runs as this worker's, but no suspects. Those that were under way when a
   * worker vanished come one at a time, so that only the run that is to blame uses up its attempts.
   */
  @Transactional
  List<RunInfo> claim(String job, String worker) {
    if (!beginClaim(job, worker)) {
      return List.of();
    }
    List<RunInfo> fresh = claimWhere("attempts = 0 order by id", job, worker);
    if (!fresh.isEmpty()) {
      return fresh;
    }
    settleInterrupted(job);
    return claimWhere("attempts < " + SUSPECT_ATTEMPTS + " order by id limit 1", job, worker);
  }

  /** Whether the job has a wanted run that is suspected of killing its workers. */
  boolean hasSuspect(String job) {
    return sql.count(
            "select count(*) from run where job = ? and attempts >= ? and " + WANTED,
            job,
            SUSPECT_ATTEMPTS)
        > 0;
  }

  /** Marks one run, suspect or not, as this worker's. */
  @Transactional
  List<RunInfo> claimSuspect(String job, String worker) {
    return beginClaim(job, worker)
        ? claimWhere("true order by id limit 1", job, worker)
        : List.of();
  }

  /** False if the job was given to another worker while this one was frozen or cut off. */
  private boolean beginClaim(String job, String worker) {
    // Nothing is lost if a crash undoes a claim, so it need not wait for the disk.
    sql.update(
        "set local synchronous_commit = off; set local idle_in_transaction_session_timeout = '20s'");
    return sql.count(
            "select count(*) from scheduled_tasks where task_instance = ? and picked_by = ?",
            job,
            worker)
        > 0;
  }

  private List<RunInfo> claimWhere(String selection, String job, String worker) {
    return sql.list(
        """
        with claimed as (
          update run set status = 'running', worker = ?, attempts = attempts + 1, started_at = now()
          where id in (select id from run where job = ? and %s and %s for no key update)
          returning *)
        select %s from claimed run join configuration on configuration.id = configuration_id order by run.id
        """
            .formatted(WANTED, selection, RunInfo.COLUMNS),
        RunInfo::read,
        worker,
        job);
  }

  /**
   * Whatever of the job is marked as running now was left so by a worker that vanished. A run must
   * not stay so when its job ends, because resuming a campaign queues only those that wait.
   */
  private void settleInterrupted(String job) {
    sql.update(
        """
        update run set status = 'queued'
        where id in (select id from run where job = ? and status = 'running' order by id for no key update)
        """,
        job);
    sql.update(
        """
        update run set status = 'failed', job = null, finished_at = now(),
          failure = 'Its worker died ' || attempts || ' times while computing it, last ' || worker || '.'
        where job = ? and attempts >= ? and status = 'queued'
        """,
        job,
        MOST_ATTEMPTS);
  }

  /**
   * Makes results, traces and statuses visible together. The first worker to finish a run wins. The
   * fingerprint is checked because a database that was restored meanwhile may have reused the id.
   */
  @Transactional
  void finish(List<Result> results, WorkerIdentity worker) {
    // A worker that freezes here must not keep its runs locked.
    sql.update("set local idle_in_transaction_session_timeout = '20s'");
    int[] changed =
        sql.batch(
            """
            update run set status = 'finished', job = null, failure = null, finished_at = now(),
              result = ?, is_error = ?, optimum = ?, evaluations = ?, generations = ?, series = ?,
              trace_sha256 = ?, cpu_seconds = ?, release = ?, jvm = ?, host = ?, worker = ?
            where id = ? and fingerprint = ? and status <> 'finished'
            """,
            results.stream().map(result -> finishedRow(result, worker)));
    traces.write(
        IntStream.range(0, changed.length)
            .filter(index -> changed[index] == 1)
            .mapToObj(index -> results.get(index).recording())
            .toList());
  }

  private static List<?> finishedRow(Result result, WorkerIdentity worker) {
    RunOutcome outcome = result.outcome();
    return Sql.values(
        outcome.result(),
        outcome.optimum() != null,
        outcome.optimum(),
        outcome.evaluations(),
        outcome.trace().generations(),
        outcome.trace().series().keySet().toArray(String[]::new),
        result.digest(),
        outcome.cpuSeconds(),
        Release.NAME,
        Release.JVM,
        worker.host(),
        worker.name(),
        result.recording().runId(),
        result.fingerprint());
  }

  void fail(long runId, String cause, WorkerIdentity worker) {
    sql.update(
        """
        update run set status = 'failed', job = null, failure = ?, finished_at = now(),
          release = ?, jvm = ?, host = ?, worker = ?
        where id = ? and status in ('queued', 'running') and worker = ?
        """,
        cause.replace("\0", ""),
        Release.NAME,
        Release.JVM,
        worker.host(),
        worker.name(),
        runId,
        worker.name());
  }

  /** Hands back the job's runs that this worker claimed and did not finish. */
  void release(String job, String worker) {
    sql.update(
        """
        update run set status = 'queued', attempts = greatest(0, attempts - 1)
        where id in (
          select id from run where job = ? and worker = ? and status = 'running' order by id for no key update)
        """,
        job,
        worker);
  }

  /** Those of the runs that are unfinished and that an active campaign holds. */
  Set<Long> stillWanted(long[] runIds) {
    return Set.copyOf(
        sql.list(
            "select id from run where id = any(?) and " + WANTED, row -> row.whole("id"), runIds));
  }
}
