package org.trialbook.service.intake.mlflow;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;

/** Keeps all that MLflow clients send of their runs. Each request is stored whole or not at all. */
@ApplicationScoped
@Transactional
class MlflowRunStore {
  private final Sql sql;
  private final Experiments experiments;
  private final MetricStore metrics;

  MlflowRunStore(Sql sql, Experiments experiments, MetricStore metrics) {
    this.sql = sql;
    this.experiments = experiments;
    this.metrics = metrics;
  }

  /**
   * What a request did to a run.
   *
   * @param needsPlacing whether the results may have to change
   */
  record Change(MlflowRun before, boolean needsPlacing) {}

  /** A client's new status for its run. */
  record StatusChange(MlflowStatus status, @Nullable Long endTime) {}

  MlflowRun get(String id) {
    return sql.first(MlflowRun.SELECT, MlflowRun::read, id)
        .orElseThrow(() -> new NotFoundException("There is no run with the id '" + id + "'."));
  }

  /** The run, which nobody else can change until the caller's transaction ends. */
  MlflowRun lock(String id) {
    sql.update("select from mlflow_run where id = ? for no key update", id);
    return get(id);
  }

  MlflowRun create(Messages.CreateRun request, Actor actor) {
    Entries entries = Entries.ofTags(request.tags(), request.runName());
    long campaignId = experiments.openTo(request.experimentId(), actor);
    String id = UUID.randomUUID().toString().replace("-", "");
    sql.update(
        "insert into mlflow_run (id, campaign_id, user_id, status, start_time, tags) values (?, ?, ?, 'running', ?, ?::jsonb)",
        id,
        campaignId,
        Objects.requireNonNullElse(request.userId(), actor.name()),
        Objects.requireNonNullElse(request.startTime(), Instant.now().toEpochMilli()),
        Json.write(entries.tags()));
    AuditEvent.record(actor, "opened MLflow run", id);
    return get(id);
  }

  Change write(String id, Entries entries, Optional<StatusChange> statusChange, Actor actor) {
    MlflowRun run = lock(id);
    actor.requireMayChange(run.owner());
    requireParamsUnchanged(run, entries.params());
    boolean needsPlacing = statusChange.isPresent() || bearsOnResults(run, entries);
    sql.update(
        """
        update mlflow_run set params = params || ?::jsonb, tags = tags || ?::jsonb, heard_at = now(), silent = false,
          pending = pending or ?
        where id = ?
        """,
        Json.write(entries.params()),
        Json.write(entries.tags()),
        needsPlacing,
        id);
    statusChange.ifPresent(
        change ->
            sql.update(
                "update mlflow_run set status = ?, end_time = ? where id = ?",
                change.status(),
                change.status().hasEnded() ? change.endTime() : null,
                id));
    metrics.add(id, entries.metrics());
    return new Change(run, needsPlacing);
  }

  private static boolean bearsOnResults(MlflowRun run, Entries entries) {
    if (run.silent() || entries.addsParamsTo(run)) {
      return true;
    }
    boolean isUntried = run.runId() == null && run.problem().isEmpty();
    return entries.hasResults() && (isUntried || run.status().hasEnded());
  }

  private static void requireParamsUnchanged(MlflowRun run, Map<String, String> params) {
    params.forEach(
        (key, value) -> {
          String earlier = run.params().getOrDefault(key, value);
          if (!earlier.equals(value)) {
            throw new BadInputException(
                "The param '%s' is '%s', and cannot be changed to '%s'."
                    .formatted(key, earlier, value));
          }
        });
  }
}
