package org.trialbook.service.intake.mlflow;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of MLflow's tracking protocol. Times are milliseconds since 1970. */
public final class Messages {
  static final String ACTIVE = "active";

  private Messages() {}

  /** A param or a tag. */
  public record Pair(@Nullable String key, @Nullable String value) {}

  /** One point of a metric. */
  public record Metric(
      @Nullable String key,
      @Nullable Double value,
      @Nullable Long timestamp,
      @Nullable Long step) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record Experiment(
      String experimentId, String name, String artifactLocation, String lifecycleStage) {}

  public record Run(Info info, Data data) {}

  @JsonNaming(SnakeCaseStrategy.class)
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Info(
      String runId,
      String runUuid,
      String runName,
      String experimentId,
      String userId,
      String status,
      long startTime,
      @Nullable Long endTime,
      String artifactUri,
      String lifecycleStage) {}

  public record Data(List<Metric> metrics, List<Pair> params, List<Pair> tags) {}

  public record CreateExperiment(@Nullable String name, @Nullable List<Pair> tags) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record CreateRun(
      @Nullable String experimentId,
      @Nullable String userId,
      @Nullable String runName,
      @Nullable Long startTime,
      @Nullable List<Pair> tags) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record UpdateRun(
      @Nullable String runId,
      @Nullable String runUuid,
      @Nullable String status,
      @Nullable Long endTime,
      @Nullable String runName) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record LogPair(
      @Nullable String runId,
      @Nullable String runUuid,
      @Nullable String key,
      @Nullable String value) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record LogMetric(
      @Nullable String runId,
      @Nullable String runUuid,
      @Nullable String key,
      @Nullable Double value,
      @Nullable Long timestamp,
      @Nullable Long step) {}

  @JsonNaming(SnakeCaseStrategy.class)
  public record LogBatch(
      @Nullable String runId,
      @Nullable List<Metric> metrics,
      @Nullable List<Pair> params,
      @Nullable List<Pair> tags) {}
}
