package org.trialbook.service.intake.mlflow;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.trialbook.service.access.Actor;
import org.trialbook.service.intake.logging.LostRuns;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.LoggedRunStore;

/** Takes MLflow clients' writes. Each is stored first, so it survives whatever placing it does. */
@ApplicationScoped
class MlflowRuns {
  private static final Logger LOG = Logger.getLogger(MlflowRuns.class);

  private final Sql sql;
  private final MlflowRunStore store;
  private final RunPlacer placer;

  private final LoggedRunStore loggedRuns;
  private final LostRuns lostRuns;

  MlflowRuns(
      Sql sql,
      MlflowRunStore store,
      RunPlacer placer,
      LoggedRunStore loggedRuns,
      LostRuns lostRuns) {
    this.sql = sql;
    this.store = store;
    this.placer = placer;

    this.loggedRuns = loggedRuns;
    this.lostRuns = lostRuns;
  }

  void write(
      String id, Entries entries, Optional<MlflowRunStore.StatusChange> statusChange, Actor actor) {
    MlflowRunStore.Change change = store.write(id, entries, statusChange, actor);
    MlflowRun before = change.before();
    if (before.isFinal() && (entries.hasResults() || entries.addsParamsTo(before))) {
      placer.noteLate(before);
    } else if (change.needsPlacing()) {
      placer.place(id);
    }
    if (before.runId() != null) {
      loggedRuns.markAlive(before.runId());
    }
  }

  /** Places the runs that fell silent, and those whose placing a stop of the server cut short. */
  @Scheduled(
      every = "2s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void watch() {
    try {
      sql.query(
              """
          update mlflow_run set silent = true, pending = true
          where status = 'running' and not silent and heard_at < now() - make_interval(secs => :seconds)
          """)
          .with("seconds", lostRuns.patienceSeconds())
          .execute();
      sql.query(
              "select id from mlflow_run where pending and (silent or heard_at < now() - interval '1 minute')")
          .list(row -> row.text("id"))
          .forEach(placer::place);
    } catch (RuntimeException failure) {
      if (DatabaseException.outage(failure).isEmpty() && !(failure instanceof NotFoundException)) {
        throw failure;
      }
      LOG.debug("Silent MLflow runs are placed at the next turn", failure);
    }
  }
}
