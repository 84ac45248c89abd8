package org.trialbook.service.intake.logging;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.service.access.Actor;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.TraceStore;

/** Appends batches to logged runs' traces, each as arrays in one statement. */
@ApplicationScoped
public class TraceAppender {
  /** A whole trace must fit in memory when its run is finished or shown. */
  private static final long MOST_VALUES = 20_000_000;

  /** It changes nothing unless the batch follows the stored trace and has the same series. */
  private static final String APPEND =
      """
      with batch (run_id, evaluations, series) as (values (?::bigint, ?::bigint[], ?::text[])),
      advanced as (
        update run set status = 'running', failure = null, series = batch.series,
          evaluations = batch.evaluations[cardinality(batch.evaluations)],
          generations = generations + cardinality(batch.evaluations)
        from batch
        where id = batch.run_id and status in ('running', 'lost') and run.evaluations < batch.evaluations[1]
          and (generations = 0 or run.series = batch.series) and generations + cardinality(batch.evaluations) <= ?
        returning id, generations - cardinality(batch.evaluations) as first_generation),
      heard as (update logged_run set heard_at = now() where run_id in (select id from advanced))
      insert into trace_chunk (run_id, first_generation, evaluations, best, mean, worst, diversity, own)
      select id, first_generation, evaluations, ?::float8[], ?::float8[], ?::float8[], ?::float8[], ?::float8[]
      from advanced, batch
      """;

  private final Sql sql;
  private final RunKeepers keepers;
  private final LoggedRuns loggedRuns;
  private final TraceStore traces;

  TraceAppender(Sql sql, RunKeepers keepers, LoggedRuns loggedRuns, TraceStore traces) {
    this.sql = sql;
    this.keepers = keepers;
    this.loggedRuns = loggedRuns;
    this.traces = traces;
  }

  /** Stores those of the entries that are new, and says how many they are. */
  public int append(long runId, TraceBatch batch, Actor actor) {
    Trace entries = batch.toTrace(keepers.admit(runId, actor).subtrahend());
    if (entries.generations() > 0 && tryAppend(runId, entries)) {
      return entries.generations();
    }
    if (entries.generations() == 0) {
      loggedRuns.get(runId);
      hear(runId);
      return 0;
    }
    return QuarkusTransaction.joiningExisting().call(() -> appendNewPart(runId, entries));
  }

  /** Notes that the run's client is alive. A lost run comes back. */
  public void hear(long runId) {
    sql.update(
        """
        with revived as (update run set status = 'running', failure = null where id = ? and status = 'lost')
        update logged_run set heard_at = now() where run_id = ?
        """,
        runId,
        runId);
  }

  private boolean tryAppend(long runId, Trace entries) {
    Map<String, double[]> own = new LinkedHashMap<>(entries.series());
    List<@Nullable Object> values = new ArrayList<>();
    Collections.addAll(
        values,
        runId,
        entries.evaluations(),
        own.keySet().toArray(String[]::new),
        mostEntries(entries));
    Trace.STANDARD_SERIES.forEach(name -> values.add(own.remove(name)));
    values.add(own.isEmpty() ? null : own.values().toArray(double[][]::new));
    return sql.update(APPEND, values.toArray()) == 1;
  }

  /** For a batch that is sent again, in whole or in part, or that does not fit. */
  private int appendNewPart(long runId, Trace entries) {
    sql.update("select from run where id = ? for no key update", runId);
    LoggedRun run = loggedRuns.get(runId);
    Trace fresh =
        TraceOverlap.newPart(traces.read(runId), entries, run.status() == RunStatus.FINISHED);
    if (fresh.generations() == 0) {
      hear(runId);
      return 0;
    }
    if (run.status() == RunStatus.FINISHED || run.status() == RunStatus.FAILED) {
      throw new BadInputException(
          "Run " + runId + " is " + run.status() + ", and takes no more entries.");
    }
    if (!tryAppend(runId, fresh)) {
      throw new BadInputException(
          "A trace with these series is limited to " + mostEntries(fresh) + " entries.");
    }
    return fresh.generations();
  }

  private static long mostEntries(Trace entries) {
    return MOST_VALUES / (entries.series().size() + 1);
  }
}
