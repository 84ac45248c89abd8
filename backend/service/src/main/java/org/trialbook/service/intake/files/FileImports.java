package org.trialbook.service.intake.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.comparison.Comparisons;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.api.Limits;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.core.Catalog;
import org.trialbook.core.run.Curve;
import org.trialbook.formats.read.Findings;
import org.trialbook.formats.read.LoadedResults;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.ResultFiles;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.published.StoredPublishedTable;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.TraceStore;

/** Stores other tools' results. An import is one transaction: all of it is stored, or nothing. */
@ApplicationScoped
public class FileImports {
  private static final int MOST_RUNS_PREVIEWED = 100_000;

  private final Sql sql;
  private final TraceStore traces;
  private final Catalogs catalogs;
  private final ReadLimits limits;
  private final Limits specLimits;
  private final ImportedCampaigns campaigns;
  private final ImportedTables publishedTables;

  FileImports(
      Sql sql,
      TraceStore traces,
      Catalogs catalogs,
      ReadLimits limits,
      Limits specLimits,
      ImportedCampaigns campaigns,
      ImportedTables publishedTables) {
    this.sql = sql;
    this.traces = traces;
    this.catalogs = catalogs;
    this.limits = limits;
    this.specLimits = specLimits;
    this.campaigns = campaigns;
    this.publishedTables = publishedTables;
  }

  /**
   * What a file holds.
   *
   * @param comparison null if it has too many runs to hold in memory
   */
  public record Preview(Findings findings, @Nullable Comparison comparison) {}

  /** Reads the file, and stores nothing. */
  public Preview preview(Path file, ReadOptions options) {
    Catalog catalog = catalogs.current();
    ResultFiles files = new ResultFiles(catalog, limits);
    List<RunRecord> runs = new ArrayList<>();
    Findings findings =
        files.read(
            file,
            options,
            imported -> {
              if (runs.size() < MOST_RUNS_PREVIEWED) {
                runs.add(imported.run().toBuilder().curve(Curve.EMPTY).build());
              }
            });
    if (findings.runs() > runs.size()) {
      return new Preview(findings, null);
    }
    LoadedResults loaded = LoadedResults.of(runs, findings);
    return new Preview(
        findings,
        Comparisons.compare(
            loaded.datasets(), loaded.publishedTables(), ComparisonOptions.DEFAULTS, catalog));
  }

  /**
   * Stores the file's runs as a campaign, and its papers' figures as published tables.
   *
   * @param name null for the file's own
   */
  @Transactional
  public ImportOutcome store(Path file, ReadOptions options, @Nullable String name, Actor actor) {
    actor.require(Role.MEMBER);

    sql.lockHoldings();
    ResultFiles files = new ResultFiles(catalogs.current(), limits);
    ImportedRuns runs = new ImportedRuns(sql, traces, files, actor, specLimits.runs());
    Findings findings = files.read(file, options, runs);
    long[] runIds = runs.finish();
    Optional<ImportedCampaigns.Placement> placement =
        runIds.length == 0
            ? Optional.empty()
            : Optional.of(campaigns.place(runIds, findings, name, actor));
    long tablesBefore = StoredPublishedTable.count();
    boolean nameIsForTable = placement.isEmpty() && findings.publishedTables().size() == 1;
    List<String> tables =
        findings.publishedTables().stream()
            .map(table -> publishedTables.store(table, nameIsForTable ? name : null, actor))
            .toList();
    boolean changed =
        placement.filter(ImportedCampaigns.Placement::changed).isPresent()
            || StoredPublishedTable.count() > tablesBefore;
    if (changed) {
      AuditEvent.record(actor, "imported", findings.name());
    }
    return new ImportOutcome(
        placement.map(placed -> placed.campaign().name).orElse(null),
        runIds.length,
        runs.added(),
        tables,
        changed,
        findings);
  }
}
