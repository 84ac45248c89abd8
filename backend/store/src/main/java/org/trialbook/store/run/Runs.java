package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.trialbook.core.run.Curve;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Conditions;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;

/** Finds stored runs. */
@ApplicationScoped
public class Runs {
  private static final String SUMMARY = "summary.evaluations as steps, summary.best";

  private static final String OF_CAMPAIGN =
      """
      select %s, %s from %s
      join campaign_run on campaign_run.run_id = run.id
      left join run_summary summary on summary.run_id = run.id and :withSummaries
      where campaign_id = :campaign
      """
          .formatted(RunRows.COLUMNS, SUMMARY, RunRows.TABLES);

  private static final String DETAILS =
      """
      select %s, %s, summary.best_point,
        coalesce(details || jsonb_build_object('file', file), '{}')::text as details
      from %s
      left join run_summary summary on summary.run_id = run.id
      left join imported_run on imported_run.run_id = run.id
      where run.id = :id
      """
          .formatted(RunRows.COLUMNS, SUMMARY, RunRows.TABLES);

  private final Sql sql;
  private final LabWideAnswers answers;

  public Runs(Sql sql, LabWideAnswers answers) {
    this.sql = sql;
    this.answers = answers;
  }

  /** A campaign that holds a run, and the run's label there. */
  public record Holder(String campaign, String label) {}

  /**
   * A run with all that is stored of it, but for its trace.
   *
   * @param bestPoint empty if it is not known
   * @param importDetails for an imported run: its file, under "file", and whatever else that says
   */
  public record Details(
      RunInfo run, Curve summary, double[] bestPoint, Map<String, String> importDetails) {}

  public RunInfo get(long id) {
    return sql.query(RunRows.SELECT + " where run.id = :id")
        .with("id", id)
        .first(new RunRows())
        .orElseThrow(() -> unknown(id));
  }

  public Details details(long id) {
    return sql.query(DETAILS)
        .with("id", id)
        .first(Runs::readDetails)
        .orElseThrow(() -> unknown(id));
  }

  public List<RunInfo> list(RunFilter filter, RunOrder order, int offset, int limit) {
    Conditions conditions = filter.conditions();
    return sql.query(
            RunRows.SELECT + conditions.clause() + order.clause() + " offset :offset limit :limit")
        .with(conditions.bindings())
        .with("offset", offset)
        .with("limit", limit)
        .list(new RunRows());
  }

  public long count(RunFilter filter) {
    // Statuses change all the time, and can change back.
    return filter.status() == null
        ? answers.to(List.of("count", filter), () -> countNow(filter))
        : countNow(filter);
  }

  /** Visits a campaign's runs in any order, each with its summary or else with an empty curve. */
  public void forEachOf(
      long campaignId, boolean withSummaries, BiConsumer<RunInfo, Curve> visitor) {
    RunRows rows = new RunRows();
    sql.query(OF_CAMPAIGN)
        .with("campaign", campaignId)
        .with("withSummaries", withSummaries)
        .forEach(row -> visitor.accept(rows.map(row), readSummary(row)));
  }

  /** The ids of a campaign's runs, rising. */
  public long[] idsOf(long campaignId) {
    return sql.query(
            "select run_id as id from campaign_run where campaign_id = :campaign order by 1")
        .with("campaign", campaignId)
        .ids();
  }

  public Set<String> fingerprintsOf(long campaignId) {
    return new HashSet<>(
        sql.query(
                "select fingerprint from campaign_run join run on run.id = run_id where campaign_id = :campaign")
            .with("campaign", campaignId)
            .list(row -> row.text("fingerprint")));
  }

  /** The fingerprints of those of the runs that the lab has finished. */
  public Set<String> finishedAmong(List<NewRun> runs) {
    return new HashSet<>(
        sql.query(
                "select fingerprint from run join unnest(:fingerprints) as wanted (fingerprint) using (fingerprint) where status = 'finished'")
            .with("fingerprints", runs.stream().map(NewRun::fingerprint).toArray(String[]::new))
            .list(row -> row.text("fingerprint")));
  }

  /** The algorithms that have runs. */
  public List<String> algorithms() {
    return sql.query(
            "select distinct algorithm from configuration where exists (select from run where configuration_id = configuration.id) order by 1")
        .list(row -> row.text("algorithm"));
  }

  /** The suites that have runs. */
  public List<String> suites() {
    return sql.query("select distinct suite from run where suite <> '' order by 1")
        .list(row -> row.text("suite"));
  }

  public List<Holder> holders(long id) {
    return sql.query(
            """
            select campaign.name, entry.label
            from run
            join campaign_run on campaign_run.run_id = run.id
            join campaign on campaign.id = campaign_run.campaign_id
            join campaign_entry entry
              on entry.campaign_id = campaign.id and entry.configuration_id = run.configuration_id
            where run.id = :id
            order by campaign.id, entry.position
            """)
        .with("id", id)
        .list(row -> new Holder(row.text("name"), row.text("label")));
  }

  private long countNow(RunFilter filter) {
    Conditions conditions = filter.conditions();
    return sql.query("select count(*) from run" + conditions.clause())
        .with(conditions.bindings())
        .count();
  }

  private static Details readDetails(Row row) throws SQLException {
    return new Details(
        new RunRows().map(row),
        readSummary(row),
        row.reals("best_point"),
        Json.readTexts(row.text("details")));
  }

  private static Curve readSummary(Row row) throws SQLException {
    return new Curve(row.wholes("steps"), row.reals("best"));
  }

  private static NotFoundException unknown(long id) {
    return new NotFoundException("There is no run " + id + ".");
  }
}
