package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.Sql;
import org.trialbook.store.db.Transactions;

/**
 * The changes that a worker makes to the runs of its jobs. Each is guarded by the run's status, so
 * that repeating one, or making it late after another worker took over, does no harm.
 */
@ApplicationScoped
public class JobRuns {
  /** A run is given up when this many workers in a row vanished while computing it. */
  private static final int MOST_ATTEMPTS = 5;

  /** A run that has seen this many workers vanish is suspected of killing them. */
  private static final int SUSPECT_ATTEMPTS = 2;

  /** A worker that freezes in a transaction must not keep its runs locked. */
  private static final String END_IF_FROZEN =
      "set local idle_in_transaction_session_timeout = '20s'";

  private static final String WANTED =
      """
      status in ('queued', 'running') and exists (
        select from campaign_run join campaign on campaign.id = campaign_id
        where run_id = run.id and campaign.state = 'active')
      """;

  private static final String FINISH =
      """
      update run set status = 'finished', job = null, failure = null, finished_at = now(),
        result = :result, is_error = :isError, optimum = :optimum, evaluations = :evaluations,
        generations = :generations, series = :series, trace_sha256 = :digest, cpu_seconds = :cpuSeconds, machine = :machine, warm = :warm,
        outside_box = :outsideBox, at_nan = :atNaN, release = :release, jvm = :jvm, host = :host, worker = :worker
      where id = :id and fingerprint = :fingerprint and status <> 'finished'
      """;

  private final Sql sql;
  private final Transactions transactions;
  private final TraceStore traces;

  public JobRuns(Sql sql, Transactions transactions, TraceStore traces) {
    this.sql = sql;
    this.transactions = transactions;
    this.traces = traces;
  }

  /** A computed run, ready to be stored. */
  public record Computed(
      RunInfo run,
      RunOutcome outcome,
      Recording recording,
      String digest,
      RunConditions conditions) {}

  /**
   * Marks the job's next runs as this worker's, but no suspects. Those that were under way when a
   * worker vanished come one at a time, so that only the run that is to blame uses up its attempts.
   */
  public List<RunInfo> claim(String job, String worker) {
    return claiming(job, worker, () -> claimFreshOrInterrupted(job, worker));
  }

  /** Whether the job has a wanted run that is suspected of killing its workers. */
  public boolean hasSuspect(String job) {
    return sql.query(
                "select count(*) from run where job = :job and attempts >= :attempts and " + WANTED)
            .with("job", job)
            .with("attempts", SUSPECT_ATTEMPTS)
            .count()
        > 0;
  }

  /** Marks one run, suspect or not, as this worker's. */
  public List<RunInfo> claimSuspect(String job, String worker) {
    return claiming(job, worker, () -> claimWhere("true order by id limit 1", job, worker));
  }

  /**
   * Makes results, traces and statuses visible together, and says how many it stored: the first
   * worker to finish a run wins. The fingerprint is checked because a database that was restored
   * meanwhile may have reused the id.
   */
  public int finish(List<Computed> runs, String worker, ComputedOn machine) {
    return transactions.joining(
        () -> {
          sql.query(END_IF_FROZEN).execute();
          int[] changed =
              sql.query(FINISH)
                  .with(bindings(worker, machine))
                  .executeEach(runs.stream().map(JobRuns::finishedRow));
          Map<Long, Recording> recordings = new LinkedHashMap<>();
          for (int index = 0; index < changed.length; index++) {
            if (changed[index] == 1) {
              recordings.put(runs.get(index).run().id(), runs.get(index).recording());
            }
          }
          traces.write(recordings);
          return recordings.size();
        });
  }

  public void fail(long runId, String cause, String worker, ComputedOn machine) {
    sql.query(
            """
            update run set status = 'failed', job = null, failure = :cause, finished_at = now(),
              release = :release, jvm = :jvm, host = :host
            where id = :id and status in ('queued', 'running') and worker = :worker
            """)
        .with("id", runId)
        .with("cause", cause.replace("\0", ""))
        .with(bindings(worker, machine))
        .execute();
  }

  /** Hands back the job's runs that this worker claimed and did not finish. */
  public void handBack(String job, String worker) {
    sql.query(
            """
            update run set status = 'queued', attempts = greatest(0, attempts - 1)
            where id in (
              select id from run where job = :job and worker = :worker and status = 'running'
              order by id for no key update)
            """)
        .with("job", job)
        .with("worker", worker)
        .execute();
  }

  /** Those of the runs that are unfinished and that an active campaign holds. */
  public Set<Long> stillWanted(long[] runIds) {
    return Set.copyOf(
        sql.query("select id from run where id = any(:ids) and " + WANTED)
            .with("ids", runIds)
            .list(row -> row.whole("id")));
  }

  /** Claims nothing if the job was given to another worker while this one was frozen or cut off. */
  private List<RunInfo> claiming(String job, String worker, Supplier<List<RunInfo>> claim) {
    return transactions.joining(
        () -> {
          // Nothing is lost if a crash undoes a claim, so it need not wait for the disk.
          sql.query("set local synchronous_commit = off; " + END_IF_FROZEN).execute();
          long picked =
              sql.query(
                      "select count(*) from scheduled_tasks where task_instance = :job and picked_by = :worker")
                  .with("job", job)
                  .with("worker", worker)
                  .count();
          return picked > 0 ? claim.get() : List.of();
        });
  }

  private List<RunInfo> claimFreshOrInterrupted(String job, String worker) {
    List<RunInfo> fresh = claimWhere("attempts = 0 order by id", job, worker);
    if (!fresh.isEmpty()) {
      return fresh;
    }
    requeueOrFailInterrupted(job);
    return claimWhere("attempts < " + SUSPECT_ATTEMPTS + " order by id limit 1", job, worker);
  }

  private List<RunInfo> claimWhere(String selection, String job, String worker) {
    return sql.query(
            """
            with claimed as (
              update run set status = 'running', worker = :worker, attempts = attempts + 1, started_at = now()
              where id in (select id from run where job = :job and %s and %s for no key update)
              returning *)
            select %s from claimed run join configuration on configuration.id = configuration_id order by run.id
            """
                .formatted(WANTED, selection, RunRows.COLUMNS))
        .with("worker", worker)
        .with("job", job)
        .list(new RunRows());
  }

  /**
   * Whatever of the job is marked as running now was left so by a worker that vanished. A run must
   * not stay so when its job ends, because resuming a campaign queues only those that wait.
   */
  private void requeueOrFailInterrupted(String job) {
    sql.query(
            """
            update run set status = 'queued'
            where id in (select id from run where job = :job and status = 'running' order by id for no key update)
            """)
        .with("job", job)
        .execute();
    sql.query(
            """
            update run set status = 'failed', job = null, finished_at = now(),
              failure = 'Its worker died ' || attempts || ' times while computing it, last ' || worker || '.'
            where job = :job and attempts >= :attempts and status = 'queued'
            """)
        .with("job", job)
        .with("attempts", MOST_ATTEMPTS)
        .execute();
  }

  private static Bindings finishedRow(Computed computed) {
    RunOutcome outcome = computed.outcome();
    return new Bindings()
        .with("id", computed.run().id())
        .with("fingerprint", computed.run().fingerprint())
        .with("result", outcome.result())
        .with("isError", outcome.optimum() != null)
        .with("optimum", outcome.optimum())
        .with("evaluations", outcome.evaluations())
        .with("generations", outcome.trace().generations())
        .with("series", outcome.trace().series().keySet().toArray(String[]::new))
        .with("digest", computed.digest())
        .with("cpuSeconds", outcome.cpuSeconds())
        .with("machine", computed.conditions().machine())
        .with("warm", computed.conditions().warm())
        .with("outsideBox", computed.conditions().outsideBox())
        .with("atNaN", computed.conditions().atNaN());
  }

  private static Bindings bindings(String worker, ComputedOn machine) {
    return new Bindings()
        .with("worker", worker)
        .with("release", machine.release())
        .with("jvm", machine.jvm())
        .with("host", machine.host());
  }
}
