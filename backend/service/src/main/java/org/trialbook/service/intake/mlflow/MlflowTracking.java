package org.trialbook.service.intake.mlflow;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Fields;
import org.trialbook.service.access.Actor;

/** What MLflow's clients can ask for, in that protocol's own messages. */
@ApplicationScoped
public class MlflowTracking {
  private final Experiments experiments;
  private final MlflowRunStore store;
  private final MetricStore metrics;
  private final MlflowRuns runs;

  MlflowTracking(
      Experiments experiments, MlflowRunStore store, MetricStore metrics, MlflowRuns runs) {
    this.experiments = experiments;
    this.store = store;
    this.metrics = metrics;
    this.runs = runs;
  }

  /** Older clients send a run's id as "run_uuid". */
  public static String runId(@Nullable String id, @Nullable String uuid) {
    return Fields.required("run_id", id == null ? uuid : id);
  }

  public Messages.Experiment experimentNamed(String name) {
    return experiments.named(name);
  }

  public Messages.Experiment experiment(String id, Actor actor) {
    return experiments.get(id, actor);
  }

  /** Gives the new experiment's id. */
  public String createExperiment(Messages.CreateExperiment request, Actor actor) {
    String name = Fields.required("name", request.name());
    return experiments.create(name, Entries.ofTags(request.tags(), null).tags(), actor);
  }

  public Messages.Run createRun(Messages.CreateRun request, Actor actor) {
    Entries entries = Entries.ofTags(request.tags(), request.runName());
    long campaignId = experiments.openTo(request.experimentId(), actor);
    return store.create(campaignId, request, entries, actor).toMessage(List.of());
  }

  public Messages.Run run(String id) {
    return store.get(id).toMessage(metrics.latest(id));
  }

  public List<Messages.Metric> history(String runId, String key) {
    return metrics.history(store.get(runId).id(), key).stream()
        .map(Entries.Point::toMessage)
        .toList();
  }

  public Messages.Info update(Messages.UpdateRun request, Actor actor) {
    String id = runId(request.runId(), request.runUuid());
    Optional<MlflowRunStore.StatusChange> statusChange =
        Optional.ofNullable(request.status())
            .map(
                status ->
                    new MlflowRunStore.StatusChange(MlflowStatus.parse(status), request.endTime()));
    runs.write(id, Entries.ofTags(null, request.runName()), statusChange, actor);
    return store.get(id).info();
  }

  public void logParameter(Messages.LogPair request, Actor actor) {
    List<Messages.Pair> params = List.of(new Messages.Pair(request.key(), request.value()));
    log(runId(request.runId(), request.runUuid()), Entries.of(null, params, null), actor);
  }

  public void setTag(Messages.LogPair request, Actor actor) {
    List<Messages.Pair> tags = List.of(new Messages.Pair(request.key(), request.value()));
    log(runId(request.runId(), request.runUuid()), Entries.of(null, null, tags), actor);
  }

  public void logMetric(Messages.LogMetric request, Actor actor) {
    Messages.Metric metric =
        new Messages.Metric(request.key(), request.value(), request.timestamp(), request.step());
    log(runId(request.runId(), request.runUuid()), Entries.of(List.of(metric), null, null), actor);
  }

  public void logBatch(Messages.LogBatch request, Actor actor) {
    log(
        runId(request.runId(), null),
        Entries.of(request.metrics(), request.params(), request.tags()),
        actor);
  }

  private void log(String id, Entries entries, Actor actor) {
    runs.write(id, entries, Optional.empty(), actor);
  }
}
