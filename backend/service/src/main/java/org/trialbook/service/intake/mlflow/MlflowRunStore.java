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

  private final MetricStore metrics;

  MlflowRunStore(Sql sql, MetricStore metrics) {
    this.sql = sql;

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
    return sql.query(MlflowRun.SELECT)
        .with("id", id)
        .first(MlflowRun::read)
        .orElseThrow(() -> new NotFoundException("There is no run with the id '" + id + "'."));
  }

  /** The run, which nobody else can change until the caller's transaction ends. */
  MlflowRun lock(String id) {
    sql.query("select from mlflow_run where id = :id for no key update").with("id", id).execute();
    return get(id);
  }

  MlflowRun create(long campaignId, Messages.CreateRun request, Entries entries, Actor actor) {
    String id = UUID.randomUUID().toString().replace("-", "");
    sql.query(
            "insert into mlflow_run (id, campaign_id, user_id, status, start_time, tags) values (:id, :campaign, :user, 'running', :startTime, :tags::jsonb)")
        .with("id", id)
        .with("campaign", campaignId)
        .with("user", Objects.requireNonNullElse(request.userId(), actor.name()))
        .with(
            "startTime",
            Objects.requireNonNullElse(request.startTime(), Instant.now().toEpochMilli()))
        .with("tags", Json.write(entries.tags()))
        .execute();
    AuditEvent.record(actor, "opened MLflow run", id);
    return get(id);
  }

  Change write(String id, Entries entries, Optional<StatusChange> statusChange, Actor actor) {
    MlflowRun run = lock(id);
    actor.requireMayChange(run.owner());
    requireParamsUnchanged(run, entries.params());
    boolean needsPlacing = statusChange.isPresent() || bearsOnResults(run, entries);
    sql.query(
            """
        update mlflow_run set params = params || :params::jsonb, tags = tags || :tags::jsonb, heard_at = now(), silent = false,
          pending = pending or :pending
        where id = :id
        """)
        .with("params", Json.write(entries.params()))
        .with("tags", Json.write(entries.tags()))
        .with("pending", needsPlacing)
        .with("id", id)
        .execute();
    statusChange.ifPresent(
        change ->
            sql.query("update mlflow_run set status = :status, end_time = :endTime where id = :id")
                .with("status", change.status())
                .with("endTime", change.status().hasEnded() ? change.endTime() : null)
                .with("id", id)
                .execute());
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
