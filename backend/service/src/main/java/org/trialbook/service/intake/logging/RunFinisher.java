package org.trialbook.service.intake.logging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;
import org.trialbook.store.run.TraceStore;

/** Ends logged runs. A result, its improvements and its summary become visible together. */
@ApplicationScoped
@Transactional
public class RunFinisher {
  private static final int LONGEST_FAILURE = 10_000;

  /** Shorter chunks take more room and time than joining them does. */
  private static final int SHORTEST_GOOD_CHUNK = 256;

  /** Published optima are rounded, so a result may lie below one by this share of it. */
  private static final double ROUNDING = 1e-4;

  private final Sql sql;
  private final RunKeepers keepers;
  private final LoggedRuns loggedRuns;
  private final LoggedCampaigns campaigns;
  private final Runs runs;
  private final TraceStore traces;
  private final Catalogs catalogs;

  RunFinisher(
      Sql sql,
      RunKeepers keepers,
      LoggedRuns loggedRuns,
      LoggedCampaigns campaigns,
      Runs runs,
      TraceStore traces,
      Catalogs catalogs) {
    this.sql = sql;
    this.keepers = keepers;
    this.loggedRuns = loggedRuns;
    this.campaigns = campaigns;
    this.runs = runs;
    this.traces = traces;
    this.catalogs = catalogs;
  }

  /** Marks the run as finished or failed. Doing so again changes nothing. */
  public LoggedRun finish(long runId, RunEnding ending, Actor actor) {
    RunKeepers.Keeper keeper = keepers.admit(runId, actor);
    // Deleting a campaign locks it before its runs, so this does too.
    sql.update("select from campaign where id = ? for key share", keeper.campaignId());
    sql.update("select from run where id = ? for no key update", runId);
    RunStatus status = loggedRuns.get(runId).status();
    RunStatus wanted = ending.failure() == null ? RunStatus.FINISHED : RunStatus.FAILED;
    if (status == RunStatus.RUNNING || status == RunStatus.LOST) {
      if (ending.failure() == null) {
        complete(runs.get(runId), ending, keeper);
      } else {
        fail(runId, ending.failure());
      }
      AuditEvent.record(actor, "ended logged run", runId + " as " + wanted);
    } else if (status != wanted) {
      throw new BadInputException("Run " + runId + " has already ended as " + status + ".");
    }
    return loggedRuns.get(runId);
  }

  private void fail(long runId, String failure) {
    String cause = failure.isBlank() ? "Its client gave no cause." : failure.replace("\0", "");
    sql.update(
        "update run set status = 'failed', failure = right(?, ?), finished_at = now() where id = ?",
        cause,
        LONGEST_FAILURE,
        runId);
  }

  private void complete(RunInfo run, RunEnding ending, RunKeepers.Keeper keeper) {
    long evaluations = Objects.requireNonNullElse(ending.evaluations(), run.evaluations());
    double[] bestPoint = Objects.requireNonNullElse(ending.bestPoint(), new double[0]);
    check(run, ending, evaluations, bestPoint);
    Double reported = ending.result() == null ? null : ending.result() - keeper.subtrahend();
    SettledTrace settled = SettledTrace.of(traces.read(run.id()), evaluations, reported);
    long budget = run.budget() > 0 ? run.budget() : evaluations;
    traces.write(
        List.of(
            TraceStore.Recording.of(
                run.id(),
                unstoredPart(run.id(), settled),
                bestPoint,
                run.problem(),
                budget,
                catalogs.current())));
    sql.update(
        """
        update run set status = 'finished', failure = null, finished_at = now(), result = ?, evaluations = ?,
          trace_sha256 = ?, cpu_seconds = ?
        where id = ?
        """,
        settled.result(),
        evaluations,
        settled.trace().digest(),
        ending.cpuSeconds(),
        run.id());
    caveats(run, settled).forEach(caveat -> campaigns.addCaveat(keeper.campaignId(), caveat));
  }

  private static void check(RunInfo run, RunEnding ending, long evaluations, double[] bestPoint) {
    if (run.generations() == 0 && ending.result() == null) {
      throw new BadInputException("The run has no trace, so it needs a 'result' or a 'failure'.");
    }
    if (evaluations < run.evaluations()) {
      throw new BadInputException(
          "'evaluations' is %s, but the trace has reached %s."
              .formatted(evaluations, run.evaluations()));
    }
    if (bestPoint.length > 0 && bestPoint.length != run.problem().dimension()) {
      throw new BadInputException(
          "'bestPoint' has %s coordinates, but the dimension is %s."
              .formatted(bestPoint.length, run.problem().dimension()));
    }
    Double seconds = ending.cpuSeconds();
    if (seconds != null && (seconds < 0 || !Double.isFinite(seconds))) {
      throw new BadInputException("'cpuSeconds' must be 0 or more, but is " + seconds + ".");
    }
  }

  /** The improvements; and the entries too, if their chunks are better written anew. */
  private Trace unstoredPart(long runId, SettledTrace settled) {
    long chunks = sql.count("select count(*) from trace_chunk where run_id = ?", runId);
    boolean fragmented = chunks > 1 && settled.trace().generations() / chunks < SHORTEST_GOOD_CHUNK;
    if (!fragmented && !settled.bestChanged()) {
      return Trace.of(settled.trace().improvements());
    }
    sql.update("delete from trace_chunk where run_id = ?", runId);
    return settled.trace();
  }

  private static List<String> caveats(RunInfo run, SettledTrace settled) {
    List<String> caveats = new ArrayList<>();
    String subject = "Some logged runs of " + run.configuration().algorithm();
    Curve improvements = settled.trace().improvements();
    if (run.budget() > 0 && improvements.indexAt(run.budget()) < improvements.size() - 1) {
      caveats.add(
          subject
              + " went past their budget and improved there. Compare at a chosen budget to leave that out.");
    }
    double optimum = Objects.requireNonNullElse(run.optimum(), 0.0);
    if (run.isError() && settled.result() < -ROUNDING * Math.max(1, Math.abs(optimum))) {
      caveats.add(
          subject
              + " lie below the optimum. Errors may have been logged as objective values, or the reverse.");
    }
    return caveats;
  }
}
