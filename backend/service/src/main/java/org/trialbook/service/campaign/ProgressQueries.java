package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.campaign.Progress;
import org.trialbook.api.campaign.RunCounts;
import org.trialbook.api.server.WorkerInfo;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Origin;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.service.scheduling.WorkerRegistry;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;

/** Works out a campaign's progress and its time left. */
@ApplicationScoped
public class ProgressQueries {
  private static final String CELLS =
      """
      select configuration_id, algorithm, version, suite, suite_version, function, dimension, %s,
             max(budget)::float8 * dimension as work, coalesce(sum(cpu_seconds), 0) as seconds
      from campaign_run
      join run on run.id = run_id
      join configuration on configuration.id = configuration_id
      where campaign_id = :campaign
      group by configuration_id, algorithm, version, suite, suite_version, function, dimension
      order by suite, dimension, length(function), function
      """
          .formatted(RunTallies.COLUMNS);

  private final Sql sql;
  private final WorkerRegistry workers;
  private final Catalogs catalogs;

  ProgressQueries(Sql sql, WorkerRegistry workers, Catalogs catalogs) {
    this.sql = sql;
    this.workers = workers;
    this.catalogs = catalogs;
  }

  /**
   * The runs of one configuration on one function and dimension.
   *
   * @param work of one run: its budget times its dimension
   * @param seconds the CPU time of the finished runs together
   */
  private record Tally(
      long configurationId,
      ProblemKey problem,
      Requirement requirement,
      RunCounts runs,
      double work,
      double seconds) {}

  @Transactional
  public Progress of(long campaignId) {
    Campaign campaign = Campaign.get(campaignId);
    Map<Long, List<CampaignEntry>> entries =
        campaign.entries().stream().collect(Collectors.groupingBy(entry -> entry.configuration.id));
    List<Tally> tallies =
        sql.query(CELLS).with("campaign", campaignId).list(ProgressQueries::readTally);
    RunCounts runs = tallies.stream().map(Tally::runs).reduce(RunCounts.NONE, RunCounts::plus);
    CampaignStatus status = campaign.status(runs);
    boolean needsWorkers = status == CampaignStatus.RUNNING && campaign.origin == Origin.COMPUTED;
    List<Requirement> needed =
        tallies.stream()
            .filter(tally -> needsWorkers && tally.runs().pending() > 0)
            .map(Tally::requirement)
            .distinct()
            .toList();
    List<WorkerInfo> able =
        workers.all().stream()
            .filter(
                worker -> worker.alive() && needed.stream().anyMatch(need -> need.isMetBy(worker)))
            .toList();
    int threads = able.stream().mapToInt(WorkerInfo::threads).sum();
    return new Progress(
        status,
        runs,
        threads,
        threads == 0 || runs.finished() == 0
            ? null
            : cpuSecondsLeft(tallies) / Math.min(threads, runs.pending()),
        unmet(needed, able),
        status == CampaignStatus.RUNNING ? List.of() : outdated(campaign),
        runs.failed() == 0 ? List.of() : failures(campaignId),
        cells(tallies, entries));
  }

  private static List<String> unmet(List<Requirement> needed, List<WorkerInfo> workers) {
    return needed.stream()
        .filter(need -> workers.stream().noneMatch(need::isMetBy))
        .map(Requirement::describe)
        .toList();
  }

  private List<String> outdated(Campaign campaign) {
    return campaign.origin == Origin.COMPUTED
        ? Versions.of(campaign.id, sql).outdatedBy(catalogs.current())
        : List.of();
  }

  private static Tally readTally(Row row) throws SQLException {
    return new Tally(
        row.whole("configuration_id"),
        new ProblemKey(row.text("suite"), row.text("function"), 1, row.integer("dimension")),
        Requirement.read(row),
        RunTallies.read(row),
        row.real("work"),
        row.real("seconds"));
  }

  /** A cell goes at its own pace so far; one with no finished run, at the campaign's. */
  private static double cpuSecondsLeft(List<Tally> tallies) {
    double secondsPerWork =
        tallies.stream().mapToDouble(Tally::seconds).sum()
            / tallies.stream().mapToDouble(tally -> tally.work() * tally.runs().finished()).sum();
    double left = 0;
    for (Tally tally : tallies) {
      long finished = tally.runs().finished();
      left +=
          tally.runs().pending()
              * (finished > 0 ? tally.seconds() / finished : tally.work() * secondsPerWork);
    }
    return left;
  }

  /** Entry by entry, and within an entry in the order of the problems. */
  private static List<Progress.CellProgress> cells(
      List<Tally> tallies, Map<Long, List<CampaignEntry>> entries) {
    Map<Long, List<Tally>> byConfiguration =
        tallies.stream().collect(Collectors.groupingBy(Tally::configurationId));
    return entries.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(entry -> entry.position))
        .flatMap(
            entry ->
                byConfiguration.getOrDefault(entry.configuration.id, List.of()).stream()
                    .map(tally -> cell(entry.label, tally)))
        .toList();
  }

  private static Progress.CellProgress cell(String label, Tally tally) {
    return new Progress.CellProgress(
        label,
        tally.problem().suite(),
        tally.problem().function(),
        tally.problem().dimension(),
        tally.runs());
  }

  private List<Progress.Failure> failures(long campaignId) {
    return sql.query(
            """
        select failure, count(*) as runs, min(id) as first_run
        from campaign_run join run on run.id = run_id
        where campaign_id = :campaign and status in ('failed', 'lost')
        group by failure order by runs desc, first_run limit 5
        """)
        .with("campaign", campaignId)
        .list(
            row ->
                new Progress.Failure(
                    row.text("failure"), row.whole("runs"), row.whole("first_run")));
  }
}
