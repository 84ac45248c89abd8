package org.trialbook.service.intake.mlflow;

import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Row;

/**
 * What an MLflow client has sent of a run, but for its metrics.
 *
 * @param silent whether its client has sent nothing for too long
 * @param runId the logged run that it became
 * @param isFinal whether that run is finished, and so cannot change
 * @param problem why the results lack it, or a part of it; else empty
 */
record MlflowRun(
    String id,
    long campaignId,
    String campaign,
    String owner,
    String userId,
    MlflowStatus status,
    long startTime,
    @Nullable Long endTime,
    Map<String, String> params,
    Map<String, String> tags,
    boolean silent,
    @Nullable Long runId,
    boolean isFinal,
    String problem) {

  static final String SELECT =
      """
      select mlflow_run.*, campaign.name, campaign.owner, run.status = 'finished' as is_final
      from mlflow_run join campaign on campaign.id = campaign_id left join run on run.id = run_id
      where mlflow_run.id = :id
      """;

  static MlflowRun read(Row row) throws SQLException {
    return new MlflowRun(
        row.text("id"),
        row.whole("campaign_id"),
        row.text("name"),
        row.text("owner"),
        row.text("user_id"),
        MlflowStatus.parse(row.text("status")),
        row.whole("start_time"),
        row.wholeOrNull("end_time"),
        Json.readTexts(row.text("params")),
        Json.readTexts(row.text("tags")),
        row.flag("silent"),
        row.wholeOrNull("run_id"),
        row.flag("is_final"),
        row.text("problem"));
  }

  Messages.Info info() {
    return new Messages.Info(
        id,
        id,
        tags.getOrDefault(Entries.RUN_NAME, ""),
        String.valueOf(campaignId),
        userId,
        status.name(),
        startTime,
        endTime,
        Experiments.artifactLocation(campaignId) + "/" + id + "/artifacts",
        Messages.ACTIVE);
  }

  /** Two tags of ours tell the client what became of the run. */
  Messages.Run toMessage(List<Entries.Point> latest) {
    Map<String, String> allTags = new LinkedHashMap<>(tags);
    if (runId != null) {
      allTags.put("trialbook.run", String.valueOf(runId));
    }
    if (!problem.isEmpty()) {
      allTags.put("trialbook.problem", problem);
    }
    List<Messages.Metric> metrics = latest.stream().map(Entries.Point::toMessage).toList();
    return new Messages.Run(info(), new Messages.Data(metrics, pairs(params), pairs(allTags)));
  }

  private static List<Messages.Pair> pairs(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> new Messages.Pair(entry.getKey(), entry.getValue()))
        .toList();
  }
}
