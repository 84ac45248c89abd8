package org.trialbook.service.intake.logging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.trialbook.analysis.data.KnownProblems;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.store.run.LoggedRunStore;
import org.trialbook.store.run.Recording;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;
import org.trialbook.store.run.TraceStore;

/** Ends logged runs. A result, its improvements and its summary become visible together. */
@ApplicationScoped
@Transactional
public class RunFinisher {

  private final LoggedRunStore store;
  private final RunOwners owners;
  private final LoggedRuns loggedRuns;
  private final LoggedCampaigns campaigns;
  private final Runs runs;
  private final TraceStore traces;
  private final Catalogs catalogs;

  RunFinisher(
      LoggedRunStore store,
      RunOwners owners,
      LoggedRuns loggedRuns,
      LoggedCampaigns campaigns,
      Runs runs,
      TraceStore traces,
      Catalogs catalogs) {
    this.store = store;
    this.owners = owners;
    this.loggedRuns = loggedRuns;
    this.campaigns = campaigns;
    this.runs = runs;
    this.traces = traces;
    this.catalogs = catalogs;
  }

  /** Marks the run as finished or failed. Doing so again changes nothing. */
  public LoggedRun finish(long runId, RunEnding ending, Actor actor) {
    RunOwners.Owner owner = owners.requireMayWrite(runId, actor);
    store.lock(runId);
    RunStatus status = loggedRuns.get(runId).status();
    RunStatus wanted = ending.failure() == null ? RunStatus.FINISHED : RunStatus.FAILED;
    if (status == RunStatus.RUNNING || status == RunStatus.LOST) {
      if (ending.failure() == null) {
        complete(runs.get(runId), ending, owner);
      } else {
        store.fail(
            runId, ending.failure().isBlank() ? "Its client gave no cause." : ending.failure());
      }
      AuditEvent.record(actor, "ended logged run", runId + " as " + wanted);
    } else if (status != wanted) {
      throw new BadInputException("Run " + runId + " has already ended as " + status + ".");
    }
    return loggedRuns.get(runId);
  }

  private void complete(RunInfo run, RunEnding ending, RunOwners.Owner owner) {
    long evaluations = Objects.requireNonNullElse(ending.evaluations(), run.evaluations());
    double[] bestPoint = Objects.requireNonNullElse(ending.bestPoint(), new double[0]);
    check(run, ending, evaluations, bestPoint);
    Double reported = ending.result() == null ? null : ending.result() - owner.subtrahend();
    FinishedTrace finished = FinishedTrace.of(traces.read(run.id()), evaluations, reported);
    long budget = run.budget() > 0 ? run.budget() : evaluations;
    Recording recording =
        Recording.of(finished.trace(), bestPoint, run.problem(), budget, catalogs.current());
    store.finish(
        run.id(),
        new LoggedRunStore.Completion(
            finished.result(),
            evaluations,
            ending.cpuSeconds(),
            ending.invalid(),
            recording,
            finished.bestChanged()));
    caveats(run, finished, bestPoint)
        .forEach(caveat -> campaigns.addCaveat(owner.campaignId(), caveat));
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
    InvalidEvaluations invalid = ending.invalid();
    if (invalid != null && Math.min(invalid.outsideBox(), invalid.atNaN()) < 0) {
      throw new BadInputException("The counts in 'invalid' must be 0 or more.");
    }
    Double seconds = ending.cpuSeconds();
    if (seconds != null && (seconds < 0 || !Double.isFinite(seconds))) {
      throw new BadInputException("'cpuSeconds' must be 0 or more, but is " + seconds + ".");
    }
  }

  private List<String> caveats(RunInfo run, FinishedTrace finished, double[] bestPoint) {
    List<String> caveats = new ArrayList<>();
    String subject = "Some logged runs of " + run.configuration().algorithm();
    Curve improvements = finished.trace().improvements();
    if (run.budget() > 0 && improvements.indexAt(run.budget()) < improvements.size() - 1) {
      caveats.add(
          subject
              + " went past their budget and improved there. Compare at a chosen budget to leave that out.");
    }
    if (bestPoint.length > 0
        && new KnownProblems(catalogs.current()).excludes(run.problem(), bestPoint)) {
      caveats.add(
          subject
              + " have their best point outside the bounds, where results can be better than any allowed one.");
    }
    return caveats;
  }
}
