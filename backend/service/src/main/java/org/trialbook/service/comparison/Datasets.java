package org.trialbook.service.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.BudgetCut;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.DatasetColumn;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.data.Timing;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.Summaries;
import org.trialbook.formats.exchange.CecCheckpoints;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignEntry;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.program.ProgramWarnings;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;
import org.trialbook.store.run.TraceStore;

/** Reads a campaign's runs for comparing and exporting. It reads summaries, and no traces. */
@ApplicationScoped
@Transactional
public class Datasets {
  private static final Comparator<RunRecord> TABLE_ORDER =
      Comparator.<RunRecord, String>comparing(run -> run.problem().suite())
          .thenComparingInt(run -> run.problem().dimension())
          .thenComparing(run -> run.problem().function(), ProblemKey.FUNCTION_ORDER)
          .thenComparingInt(run -> run.problem().instance())
          .thenComparingInt(RunRecord::repetition)
          .thenComparing(RunRecord::id);

  private final Sql sql;
  private final Runs storedRuns;
  private final TraceStore traces;
  private final Catalogs catalogs;
  private final ProgramWarnings programWarnings;

  Datasets(
      Sql sql,
      Runs storedRuns,
      TraceStore traces,
      Catalogs catalogs,
      ProgramWarnings programWarnings) {
    this.sql = sql;
    this.storedRuns = storedRuns;
    this.traces = traces;
    this.catalogs = catalogs;
    this.programWarnings = programWarnings;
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
    Map<Configuration, List<RunRecord>> byConfiguration = new HashMap<>();
    storedRuns.forEachOf(
        campaignId,
        withCurves,
        (run, summary) ->
            byConfiguration
                .computeIfAbsent(run.configuration(), unused -> new ArrayList<>())
                .add(toRecord(run, summary, cut)));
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
      byConfiguration.getOrDefault(stored, List.of()).stream()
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
        Stream.concat(campaign.caveats.stream(), programWarnings.of(campaignId).stream()).toList());
  }

  /** A hash that changes whenever the campaign's dataset would compare differently. */
  String stateOf(long campaignId) {
    return sql.query(
            """
            select md5(concat_ws('|', name, reference, zero, maximize, caveats,
              (select array_agg((label, configuration_id, swept) order by position)
               from campaign_entry where campaign_id = campaign.id),
              (select array_agg((same_bits, manifest -> 'software') order by position)
               from campaign_entry join configuration on configuration.id = configuration_id
               join program on (program.name, program.version) = (algorithm, configuration.version)
               where campaign_id = campaign.id),
              (select string_agg(run_id || replace(status, 'running', 'queued'), '' order by run_id)
               from campaign_run join run on run.id = run_id where campaign_id = campaign.id))) as state
            from campaign where id = :campaign
            """)
        .with("campaign", campaignId)
        .first(row -> row.text("state"))
        .orElse("");
  }

  private RunRecord toRecord(RunInfo stored, Curve summary, @Nullable BudgetCut cut) {
    RunRecord run =
        RunRecord.builder("", stored.problem())
            .id(stored.id())
            .suiteVersion(stored.suiteVersion())
            .repetition(stored.repetition())
            .seed(stored.seed())
            .status(stored.status())
            .origin(stored.origin())
            .budget(stored.budget())
            .evaluations(stored.evaluations())
            .generations(stored.generations())
            .result(Objects.requireNonNullElse(stored.result(), Double.NaN))
            .isError(stored.isError())
            .optimum(stored.optimum())
            .target(stored.target())
            .cpuSeconds(stored.provenance().cpuSeconds())
            .timing(timing(stored))
            .invalid(stored.conditions().invalid())
            .noise(stored.conditions().noise())
            .traceDigest(stored.traceSha256())
            .curve(summary)
            .build();
    return cut == null || summary.size() == 0 ? run : exactAt(cut, stored.id(), run);
  }

  private static @Nullable Timing timing(RunInfo run) {
    boolean timedByTrialbook = run.origin() == Origin.COMPUTED || run.origin() == Origin.OUTSIDE;
    return timedByTrialbook
        ? new Timing(run.conditions().machine(), run.conditions().warm())
        : null;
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
