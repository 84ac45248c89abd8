package org.trialbook.service.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.BudgetCut;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.DatasetColumn;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Summaries;
import org.trialbook.formats.exchange.CecCheckpoints;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignEntry;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.TraceStore;

/** Reads a campaign's runs for comparing and exporting. It reads summaries, and no traces. */
@ApplicationScoped
@Transactional
public class Datasets {
  private static final String RUNS =
      """
      select run.id, configuration_id, origin, status, suite, suite_version, function, instance, dimension,
             budget, target, repetition, seed, result, is_error, optimum, run.evaluations, generations,
             cpu_seconds, trace_sha256, summary.evaluations as steps, summary.best
      from campaign_run
      join run on run.id = campaign_run.run_id
      left join run_summary summary on summary.run_id = run.id and ?
      where campaign_id = ?
      """;

  private static final Comparator<RunRecord> TABLE_ORDER =
      Comparator.<RunRecord, String>comparing(run -> run.problem().suite())
          .thenComparingInt(run -> run.problem().dimension())
          .thenComparing(run -> run.problem().function(), ProblemKey.FUNCTION_ORDER)
          .thenComparingInt(run -> run.problem().instance())
          .thenComparingInt(RunRecord::repetition)
          .thenComparing(RunRecord::id);

  private final Sql sql;
  private final TraceStore traces;
  private final Catalogs catalogs;

  Datasets(Sql sql, TraceStore traces, Catalogs catalogs) {
    this.sql = sql;
    this.traces = traces;
    this.catalogs = catalogs;
  }

  /**
   * The campaign's runs, column by column.
   *
   * @param cut if not null, the curves are made exact there too, from the runs' improvements
   */
  public Dataset of(long campaignId, @Nullable BudgetCut cut) {
    return load(campaignId, true, cut);
  }

  /** The same with empty curves, in a fraction of the memory. */
  public Dataset withoutCurves(long campaignId) {
    return load(campaignId, false, null);
  }

  private Dataset load(long campaignId, boolean withCurves, @Nullable BudgetCut cut) {
    Campaign campaign = Campaign.get(campaignId);
    Map<Long, List<RunRecord>> byConfiguration = new HashMap<>();
    sql.forEach(
        RUNS,
        row ->
            byConfiguration
                .computeIfAbsent(row.whole("configuration_id"), id -> new ArrayList<>())
                .add(read(row, cut)),
        withCurves,
        campaignId);
    List<DatasetColumn> columns = new ArrayList<>();
    List<RunRecord> runs = new ArrayList<>();
    for (CampaignEntry entry : campaign.entries()) {
      Configuration stored = entry.configuration.toConfiguration();
      // A bundle brings whole configurations, and another tool's file only names.
      boolean onlyNamed =
          campaign.origin == Origin.IMPORTED
              && stored.version().isEmpty()
              && stored.parameters().isEmpty();
      Configuration configuration = onlyNamed ? null : stored;
      columns.add(new DatasetColumn(entry.label, configuration, entry.sweep(), campaign.name));
      byConfiguration.getOrDefault(entry.configuration.id, List.of()).stream()
          .sorted(TABLE_ORDER)
          .forEach(run -> runs.add(run.toBuilder().algorithm(entry.label).build()));
    }
    return new Dataset(
        campaign.name,
        columns,
        runs,
        campaign.maximize,
        campaign.reference,
        campaign.zero,
        campaign.caveats);
  }

  /** A hash that changes whenever the campaign's dataset would compare differently. */
  String stateOf(long campaignId) {
    return sql.first(
            """
            select md5(concat_ws('|', name, reference, zero, maximize, caveats,
              (select array_agg((label, configuration_id, swept) order by position)
               from campaign_entry where campaign_id = campaign.id),
              (select string_agg(run_id || replace(status, 'running', 'queued'), '' order by run_id)
               from campaign_run join run on run.id = run_id where campaign_id = campaign.id))) as state
            from campaign where id = ?
            """,
            row -> row.text("state"),
            campaignId)
        .orElse("");
  }

  private RunRecord read(Row row, @Nullable BudgetCut cut) throws SQLException {
    RunRecord run =
        RunRecord.builder("", RunInfo.readProblem(row))
            .id(row.whole("id"))
            .suiteVersion(row.text("suite_version"))
            .repetition(row.integer("repetition"))
            .seed(row.wholeOrNull("seed"))
            .status(RunStatus.parse(row.text("status")))
            .origin(Origin.parse(row.text("origin")))
            .budget(row.whole("budget"))
            .evaluations(row.whole("evaluations"))
            .generations(row.whole("generations"))
            .result(row.real("result"))
            .isError(row.flag("is_error"))
            .optimum(row.realOrNull("optimum"))
            .target(row.realOrNull("target"))
            .cpuSeconds(row.realOrNull("cpu_seconds"))
            .traceDigest(row.text("trace_sha256"))
            .curve(new Curve(row.wholes("steps"), row.reals("best")))
            .build();
    return cut == null || run.curve().size() == 0 ? run : exactAt(cut, row.whole("id"), run);
  }

  private RunRecord exactAt(BudgetCut cut, long runId, RunRecord run) {
    long budget = run.budget() > 0 ? run.budget() : run.evaluations();
    long early = cut.evaluations(budget, run.problem().dimension());
    Curve curve =
        Summaries.thin(
            traces.improvements(runId),
            budget,
            early,
            end -> CecCheckpoints.of(catalogs.current(), run.problem(), end));
    return run.toBuilder().curve(curve).build();
  }
}
