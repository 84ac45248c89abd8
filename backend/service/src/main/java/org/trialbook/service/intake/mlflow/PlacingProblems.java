package org.trialbook.service.intake.mlflow;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;

/**
 * Records why an MLflow run is not in the results. A client that logs unchanged never asks, so the
 * reasons go among the campaign's caveats, which its page and every comparison show.
 */
@ApplicationScoped
class PlacingProblems {
  static final String REPEATED =
      "Another run has the same algorithm, params, problem and seed. If they are different runs, give each a 'repetition' param.";

  static final String LATE =
      "Params or results came after the run had finished, and a finished run never changes.";
  private static final String PREFIX = "MLflow: ";

  /** A run that only groups others is not meant to be placed. */
  private static final String MOST_FREQUENT =
      """
      select problem, count(*) as runs, (array_agg(id order by start_time, id))[1] as first
      from mlflow_run
      where campaign_id = :campaign and problem <> '' and id not in (
        select tags ->> 'mlflow.parentRunId' from mlflow_run
        where campaign_id = :campaign and tags ->> 'mlflow.parentRunId' is not null)
      group by problem order by runs desc, problem limit 10
      """;

  private final Sql sql;

  PlacingProblems(Sql sql) {
    this.sql = sql;
  }

  /** Records the logged run that the MLflow run became, if any, and its problem, if any. */
  void record(MlflowRun run, @Nullable Long runId, String problem) {
    sql.query(
            "update mlflow_run set run_id = :run, problem = :problem, pending = false where id = :id")
        .with("run", runId)
        .with("problem", problem)
        .with("id", run.id())
        .execute();
    int displaced =
        sql.query(
                "update mlflow_run set run_id = null, problem = :problem where run_id = :run::bigint and id <> :id")
            .with("problem", REPEATED)
            .with("run", runId)
            .with("id", run.id())
            .execute();
    if (displaced > 0 || !problem.equals(run.problem())) {
      publish(run.campaignId());
    }
  }

  private void publish(long campaignId) {
    List<String> caveats =
        sql.query(MOST_FREQUENT).with("campaign", campaignId).list(PlacingProblems::caveat);
    sql.query(
            """
        update campaign
        set caveats = array(select caveat from unnest(caveats) caveat where not starts_with(caveat, :prefix)) || :caveats::text[]
        where id = :campaign
        """)
        .with("prefix", PREFIX)
        .with("caveats", caveats.toArray(String[]::new))
        .with("campaign", campaignId)
        .execute();
  }

  private static String caveat(Row row) throws SQLException {
    long runs = row.whole("runs");
    String subject =
        runs == 1 ? "the run " + row.text("first") : runs + " runs, first " + row.text("first");
    String part = row.text("problem").equals(LATE) ? "a part of " : "";
    return PREFIX
        + "the results lack "
        + part
        + subject
        + ". "
        + row.text("problem")
        + " All that was sent is kept.";
  }
}
