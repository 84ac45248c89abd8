package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Conditions;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;

/** Finds stored runs. */
@ApplicationScoped
public class Runs {
  /** The column "details" of {@link #importDetails}, from the table {@code imported_run}. */
  public static final String IMPORT_DETAILS =
      "coalesce(details || jsonb_build_object('file', file), '{}')::text as details";

  private static final String SELECT = "select " + RunInfo.COLUMNS + " from " + RunInfo.TABLES;

  private final Sql sql;
  private final LabWideAnswers answers;

  Runs(Sql sql, LabWideAnswers answers) {
    this.answers = answers;
    this.sql = sql;
  }

  /** A campaign that holds a run, and the run's label there. */
  public record Holder(String campaign, String label) {}

  public RunInfo get(long id) {
    return sql.first(SELECT + " where run.id = ?", RunInfo::read, id)
        .orElseThrow(() -> new NotFoundException("There is no run " + id + "."));
  }

  public List<RunInfo> list(RunFilter filter, RunOrder order, int offset, int limit) {

    Conditions conditions = filter.conditions();
    return sql.list(
        SELECT + conditions.clause() + order.clause() + " offset ? limit ?",
        RunInfo::read,
        conditions.values(offset, limit));
  }

  public long count(RunFilter filter) {
    // Statuses change all the time, and can change back.
    return filter.status() == null
        ? answers.to(List.of("count", filter), () -> countNow(filter))
        : countNow(filter);
  }

  private long countNow(RunFilter filter) {
    Conditions conditions = filter.conditions();
    return sql.count("select count(*) from run" + conditions.clause(), conditions.values());
  }

  /** The algorithms that have runs. */
  public List<String> algorithms() {
    return sql.list(
        "select distinct algorithm from configuration where exists (select from run where configuration_id = configuration.id) order by 1",
        row -> row.text("algorithm"));
  }

  /** The suites that have runs. */
  public List<String> suites() {
    return sql.list(
        "select distinct suite from run where suite <> '' order by 1", row -> row.text("suite"));
  }

  /** The best point that the run evaluated; empty if it is not known. */
  public double[] bestPoint(long id) {
    return sql.first(
            "select best_point from run_summary where run_id = ?",
            row -> row.reals("best_point"),
            id)
        .orElse(new double[0]);
  }

  /** For an imported run: its file, under "file", and whatever else that says of it. */
  public Map<String, String> importDetails(long id) {
    return sql.first(
            "select " + IMPORT_DETAILS + " from imported_run where run_id = ?",
            row -> Json.readTexts(row.text("details")),
            id)
        .orElse(Map.of());
  }

  public List<Holder> holders(long id) {
    return sql.list(
        """
        select campaign.name, entry.label
        from run
        join campaign_run on campaign_run.run_id = run.id
        join campaign on campaign.id = campaign_run.campaign_id
        join campaign_entry entry
          on entry.campaign_id = campaign.id and entry.configuration_id = run.configuration_id
        where run.id = ?
        order by campaign.id, entry.position
        """,
        row -> new Holder(row.text("name"), row.text("label")),
        id);
  }

  /** Deletes those of the runs that no campaign and no report holds. Hold {@code lockHoldings}. */
  public int deleteUnheld(long[] ids) {
    return sql.update(
        """
        delete from run where id in (
          select id from run
          where id = any(?)
            and not exists (select from campaign_run where run_id = run.id)
            and not exists (select from report_run where run_id = run.id)
          order by id for update)
        """,
        ids);
  }
}
