package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.core.run.Trace;
import org.trialbook.store.db.Sql;

/** The changes to runs that clients log. Those of several statements need a transaction. */
@ApplicationScoped
public class LoggedRunStore {
  /** Shorter chunks take more room and time than joining them does. */
  private static final int SHORTEST_GOOD_CHUNK = 256;

  private static final int LONGEST_FAILURE = 10_000;

  private static final String APPEND =
      """
      with batch (run_id, evaluations, series) as (values (:run::bigint, :evaluations::bigint[], :series::text[])),
      advanced as (
        update run set status = 'running', failure = null, series = batch.series,
          evaluations = batch.evaluations[cardinality(batch.evaluations)],
          generations = generations + cardinality(batch.evaluations)
        from batch
        where id = batch.run_id and status in ('running', 'lost') and run.evaluations < batch.evaluations[1]
          and (generations = 0 or run.series = batch.series)
          and generations + cardinality(batch.evaluations) <= :mostGenerations
        returning id, generations - cardinality(batch.evaluations) as first_generation),
      alive as (update logged_run set heard_at = now() where run_id in (select id from advanced))
      insert into trace_chunk (run_id, first_generation, evaluations, best, mean, worst, diversity, own)
      select id, first_generation, evaluations,
        :best::float8[], :mean::float8[], :worst::float8[], :diversity::float8[], :own::float8[]
      from advanced, batch
      """;

  private final Sql sql;
  private final TraceStore traces;

  public LoggedRunStore(Sql sql, TraceStore traces) {
    this.sql = sql;
    this.traces = traces;
  }

  /**
   * A run that was opened before.
   *
   * @param subtrahend what is taken from its client's numbers to give the stored ones
   */
  public record Opened(RunInfo run, double subtrahend) {}

  /**
   * How a logged run ends.
   *
   * @param recording has the whole trace
   * @param generationsChanged whether that trace's generations differ from the stored ones
   */
  public record Completion(
      double result,
      long evaluations,
      @Nullable Double cpuSeconds,
      @Nullable InvalidEvaluations invalid,
      Recording recording,
      boolean generationsChanged) {}

  /** The logged run with this fingerprint, locked until the caller's transaction ends. */
  public Optional<Opened> findAndLock(String fingerprint) {
    return sql.query(
            """
            select %s, subtrahend from %s join logged_run on run_id = run.id
            where run.fingerprint = :fingerprint for no key update of run
            """
                .formatted(RunRows.COLUMNS, RunRows.TABLES))
        .with("fingerprint", fingerprint)
        .first(row -> new Opened(new RunRows().map(row), row.real("subtrahend")));
  }

  /** Keeps others from changing the run until the caller's transaction ends. */
  public void lock(long runId) {
    // Deleting a campaign locks it before its runs, so this does too.
    sql.query(
            "select from campaign where id = (select campaign_id from logged_run where run_id = :run) for key share")
        .with("run", runId)
        .execute();
    sql.query("select from run where id = :run for no key update").with("run", runId).execute();
  }

  /**
   * Appends generations in one statement. False, with nothing changed, unless the run is open and
   * they follow its trace, have the same series and keep it within this length.
   */
  public boolean append(long runId, Trace generations, long mostGenerations) {
    return sql.query(APPEND)
            .with("run", runId)
            .with("series", generations.series().keySet().toArray(String[]::new))
            .with("mostGenerations", mostGenerations)
            .with(TraceStore.generationArrays(generations, 0, generations.generations()))
            .execute()
        == 1;
  }

  /** Notes that the run's client is alive. A lost run comes back. */
  public void markAlive(long runId) {
    sql.query(
            """
            with revived as (update run set status = 'running', failure = null where id = :run and status = 'lost')
            update logged_run set heard_at = now() where run_id = :run
            """)
        .with("run", runId)
        .execute();
  }

  public void markLost(long runId, String cause) {
    sql.query(
            "update run set status = 'lost', failure = :cause where id = :run and status = 'running'")
        .with("run", runId)
        .with("cause", cause)
        .execute();
  }

  /** Marks the runs whose clients have sent nothing for so long. */
  public void markSilentAsLost(Duration silence, String cause) {
    sql.query(
            """
            update run set status = 'lost', failure = :cause
            where id in (
              select id from run join logged_run on run_id = id
              where status = 'running' and heard_at < now() - make_interval(secs => :seconds)
              for no key update skip locked)
            """)
        .with("cause", cause)
        .with("seconds", silence.toSeconds())
        .execute();
  }

  public void fail(long runId, String cause) {
    sql.query(
            "update run set status = 'failed', failure = right(:cause, :longest), finished_at = now() where id = :run")
        .with("run", runId)
        .with("cause", cause.replace("\0", ""))
        .with("longest", LONGEST_FAILURE)
        .execute();
  }

  /** Stores the result, the improvements and the summary of a run that the caller has locked. */
  public void finish(long runId, Completion completion) {
    Recording whole = completion.recording();
    InvalidEvaluations invalid = completion.invalid();
    traces.write(
        Map.of(
            runId,
            new Recording(unstoredPart(runId, completion), whole.summary(), whole.bestPoint())));
    sql.query(
            """
            update run set status = 'finished', failure = null, finished_at = now(), result = :result,
              evaluations = :evaluations, trace_sha256 = :digest, cpu_seconds = :cpuSeconds,
              outside_box = :outsideBox, at_nan = :atNaN
            where id = :run
            """)
        .with("run", runId)
        .with("result", completion.result())
        .with("evaluations", completion.evaluations())
        .with("digest", whole.trace().digest())
        .with("cpuSeconds", completion.cpuSeconds())
        .with("outsideBox", invalid == null ? null : invalid.outsideBox())
        .with("atNaN", invalid == null ? null : invalid.atNaN())
        .execute();
  }

  /** The improvements; and the generations too, if their chunks are better written anew. */
  private Trace unstoredPart(long runId, Completion completion) {
    Trace trace = completion.recording().trace();
    long chunks =
        sql.query("select count(*) from trace_chunk where run_id = :run")
            .with("run", runId)
            .count();
    boolean fragmented = chunks > 1 && trace.generations() / chunks < SHORTEST_GOOD_CHUNK;
    if (!fragmented && !completion.generationsChanged()) {
      return Trace.of(trace.improvements());
    }
    sql.query("delete from trace_chunk where run_id = :run").with("run", runId).execute();
    return trace;
  }
}
