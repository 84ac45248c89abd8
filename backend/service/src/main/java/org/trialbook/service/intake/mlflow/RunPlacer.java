package org.trialbook.service.intake.mlflow;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.trialbook.api.account.Role;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.access.Actor;
import org.trialbook.service.intake.logging.LoggedRun;
import org.trialbook.service.intake.logging.LoggedRuns;
import org.trialbook.service.intake.logging.Measure;
import org.trialbook.service.intake.logging.RunEnding;
import org.trialbook.service.intake.logging.RunFinisher;
import org.trialbook.service.intake.logging.RunOpening;
import org.trialbook.service.intake.logging.SilenceWatch;
import org.trialbook.service.intake.logging.TraceAppender;
import org.trialbook.store.db.Sql;

/**
 * Turns what an MLflow client sent into a logged run. Params and steps can come in any order, so a
 * run under way has a place only, and gets its trace when it ends or falls silent.
 */
@ApplicationScoped
class RunPlacer {
  private final Sql sql;
  private final MlflowRunStore store;
  private final MetricStore metrics;
  private final LoggedRuns loggedRuns;
  private final TraceAppender appender;
  private final RunFinisher finisher;
  private final SilenceWatch silence;
  private final PlacingProblems problems;

  RunPlacer(
      Sql sql,
      MlflowRunStore store,
      MetricStore metrics,
      LoggedRuns loggedRuns,
      TraceAppender appender,
      RunFinisher finisher,
      SilenceWatch silence,
      PlacingProblems problems) {
    this.sql = sql;
    this.store = store;
    this.metrics = metrics;
    this.loggedRuns = loggedRuns;
    this.appender = appender;
    this.finisher = finisher;
    this.silence = silence;
    this.problems = problems;
  }

  /** Brings the results up to date with the run, or records why that cannot be done. */
  void place(String id) {
    try {
      QuarkusTransaction.requiringNew().run(() -> tryToPlace(lock(id)));
    } catch (BadInputException refusal) {
      QuarkusTransaction.requiringNew().run(() -> leaveOut(lock(id), refusal.getMessage()));
    }
  }

  private MlflowRun lock(String id) {
    sql.lockHoldings();
    return store.lock(id);
  }

  private void tryToPlace(MlflowRun run) {
    if (run.isFinal()) {
      problems.settle(run, run.runId(), run.problem());
      return;
    }
    List<String> keys = metrics.latest(run.id()).stream().map(Entries.Point::key).toList();
    Optional<String> resultKey = MetricTrace.resultKey(keys);
    if (resultKey.isEmpty() && !isAtRest(run)) {
      problems.settle(run, null, "");
      return;
    }
    if (resultKey.isEmpty() && run.status() == MlflowStatus.FINISHED) {
      throw new BadInputException("There is no metric called 'error' or 'best'.");
    }
    long runId = open(run, resultKey.map(MetricTrace::measureOf).orElse(Measure.ERROR));
    if (isAtRest(run)) {
      fill(
          runId,
          run,
          resultKey.map(key -> MetricTrace.of(key, keys, each -> metrics.history(run.id(), each))));
    }
    problems.settle(run, runId, "");
  }

  private long open(MlflowRun run, Measure measure) {
    RunOpening opening = new RunParams(run.params()).toOpening(run.campaign(), measure);
    if (run.runId() != null
        && !loggedRuns.isSame(run.runId(), run.campaignId(), opening, run.id())) {
      loggedRuns.discard(run.runId(), run.campaignId(), keeper(run));
    }
    LoggedRun logged = loggedRuns.open(opening, run.id(), keeper(run));
    if (logged.status() == RunStatus.FINISHED) {
      throw new BadInputException(PlacingProblems.REPEATED);
    }
    return logged.id();
  }

  private void fill(long runId, MlflowRun run, Optional<MetricTrace> trace) {
    trace.ifPresent(found -> appender.append(runId, found.batch(), keeper(run)));
    if (!run.status().hasEnded()) {
      silence.lose(runId);
      return;
    }
    String failure =
        run.status() == MlflowStatus.FINISHED
            ? null
            : "Its MLflow client ended it as " + run.status() + ".";
    Double result = trace.map(MetricTrace::unstepped).orElse(null);
    finisher.finish(runId, new RunEnding(failure, null, result, null, null), keeper(run));
  }

  private void leaveOut(MlflowRun run, String reason) {
    if (run.runId() != null) {
      loggedRuns.discard(run.runId(), run.campaignId(), keeper(run));
    }
    problems.settle(run, null, reason);
  }

  private static boolean isAtRest(MlflowRun run) {
    return run.status().hasEnded() || run.silent();
  }

  /** Whoever sent the data was checked then. Placing it is done in the owner's name. */
  private static Actor keeper(MlflowRun run) {
    return new Actor(run.owner(), Role.MEMBER);
  }
}
