package org.trialbook.service.intake.mlflow;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.trialbook.api.account.Role;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.CampaignLocks;
import org.trialbook.service.intake.logging.LoggedRun;
import org.trialbook.service.intake.logging.LoggedRuns;
import org.trialbook.service.intake.logging.LostRuns;
import org.trialbook.service.intake.logging.Measure;
import org.trialbook.service.intake.logging.RunEnding;
import org.trialbook.service.intake.logging.RunFinisher;
import org.trialbook.service.intake.logging.RunOpening;
import org.trialbook.service.intake.logging.TraceAppender;
import org.trialbook.store.holding.Holding;

/**
 * Turns what an MLflow client sent into a logged run. Params and steps can come in any order, so a
 * run under way has a place only, and gets its trace when it ends or falls silent.
 */
@ApplicationScoped
class RunPlacer {
  private final CampaignLocks locks;
  private final MlflowRunStore store;
  private final MetricStore metrics;
  private final LoggedRuns loggedRuns;
  private final TraceAppender appender;
  private final RunFinisher finisher;
  private final LostRuns lostRuns;
  private final PlacingProblems problems;

  RunPlacer(
      CampaignLocks locks,
      MlflowRunStore store,
      MetricStore metrics,
      LoggedRuns loggedRuns,
      TraceAppender appender,
      RunFinisher finisher,
      LostRuns lostRuns,
      PlacingProblems problems) {
    this.locks = locks;
    this.store = store;
    this.metrics = metrics;
    this.loggedRuns = loggedRuns;
    this.appender = appender;
    this.finisher = finisher;
    this.lostRuns = lostRuns;
    this.problems = problems;
  }

  /** Brings the results up to date with the run, or records why that cannot be done. */
  void place(String id) {
    long campaignId = store.get(id).campaignId();
    try {
      locks.change(campaignId, (campaign, holding) -> tryToPlace(store.lock(id), holding));
    } catch (BadInputException refusal) {
      locks.change(
          campaignId,
          (campaign, holding) -> leaveOut(store.lock(id), refusal.getMessage(), holding));
    }
  }

  /** Records that the results lack what was sent after the run's end. */
  void noteLate(MlflowRun run) {
    locks.change(
        run.campaignId(),
        (campaign, holding) -> problems.record(run, run.runId(), PlacingProblems.LATE));
  }

  private void tryToPlace(MlflowRun run, Holding holding) {
    if (run.isFinal()) {
      problems.record(run, run.runId(), run.problem());
      return;
    }
    List<String> keys = metrics.latest(run.id()).stream().map(Entries.Point::key).toList();
    Optional<String> resultKey = MetricTrace.resultKey(keys);
    if (resultKey.isEmpty() && !isAtRest(run)) {
      problems.record(run, null, "");
      return;
    }
    if (resultKey.isEmpty() && run.status() == MlflowStatus.FINISHED) {
      throw new BadInputException("There is no metric called 'error' or 'best'.");
    }
    long runId = open(run, resultKey.map(MetricTrace::measureOf).orElse(Measure.ERROR), holding);
    if (isAtRest(run)) {
      fill(
          runId,
          run,
          resultKey.map(key -> MetricTrace.of(key, keys, each -> metrics.history(run.id(), each))));
    }
    problems.record(run, runId, "");
  }

  private long open(MlflowRun run, Measure measure, Holding holding) {
    RunOpening opening = new RunParams(run.params()).toOpening(run.campaign(), measure);
    if (run.runId() != null
        && !loggedRuns.isSame(run.runId(), run.campaignId(), opening, run.id())) {
      loggedRuns.discard(run.runId(), run.campaignId(), owner(run), holding);
    }
    LoggedRun logged = loggedRuns.open(opening, run.id(), owner(run), holding);
    if (logged.status() == RunStatus.FINISHED) {
      throw new BadInputException(PlacingProblems.REPEATED);
    }
    return logged.id();
  }

  private void fill(long runId, MlflowRun run, Optional<MetricTrace> trace) {
    trace.ifPresent(found -> appender.append(runId, found.batch(), owner(run)));
    if (!run.status().hasEnded()) {
      lostRuns.markLost(runId);
      return;
    }
    String failure =
        run.status() == MlflowStatus.FINISHED
            ? null
            : "Its MLflow client ended it as " + run.status() + ".";
    Double result = trace.map(MetricTrace::unstepped).orElse(null);
    finisher.finish(runId, new RunEnding(failure, null, result, null, null, null), owner(run));
  }

  private void leaveOut(MlflowRun run, String reason, Holding holding) {
    if (run.runId() != null) {
      loggedRuns.discard(run.runId(), run.campaignId(), owner(run), holding);
    }
    problems.record(run, null, reason);
  }

  private static boolean isAtRest(MlflowRun run) {
    return run.status().hasEnded() || run.silent();
  }

  /** Whoever sent the data was checked then. Placing it is done in the owner's name. */
  private static Actor owner(MlflowRun run) {
    return new Actor(run.owner(), Role.MEMBER);
  }
}
