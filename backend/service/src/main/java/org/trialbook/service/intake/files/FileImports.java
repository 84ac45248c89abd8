package org.trialbook.service.intake.files;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import org.trialbook.formats.read.preview.LayoutPreview;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.campaign.CampaignLocks;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.store.holding.Holding;
import org.trialbook.store.holding.Holdings;
import org.trialbook.store.holding.RunImport;

/** Stores other tools' results. An import is one transaction: all of it is stored, or nothing. */
@ApplicationScoped
public class FileImports {
  private static final int MOST_RUNS_PREVIEWED = 100_000;

  private final Holdings holdings;
  private final CampaignLocks locks;
  private final Catalogs catalogs;
  private final ReadLimits limits;
  private final Limits specLimits;
  private final ImportedCampaigns campaigns;
  private final ImportedTables publishedTables;

  FileImports(
      Holdings holdings,
      CampaignLocks locks,
      Catalogs catalogs,
      ReadLimits limits,
      Limits specLimits,
      ImportedCampaigns campaigns,
      ImportedTables publishedTables) {
    this.holdings = holdings;
    this.locks = locks;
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

  public LayoutPreview layout(Path file, ReadOptions options) {
    return new ResultFiles(catalogs.current(), limits).preview(file, options);
  }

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
  public ImportOutcome store(Path file, ReadOptions options, @Nullable String name, Actor actor) {
    actor.require(Role.MEMBER);
    ResultFiles files = new ResultFiles(catalogs.current(), limits);
    return holdings.importRuns(
        actor.name(),
        store -> {
          Findings findings =
              files.read(file, options, new ImportedRuns(store, files, specLimits.runs()));
          RunImport.Imported runs = store.finish();
          return locks.withName(
              Objects.requireNonNullElse(name, findings.name()),
              holding -> place(runs, findings, name, actor, holding));
        });
  }

  private ImportOutcome place(
      RunImport.Imported runs,
      Findings findings,
      @Nullable String name,
      Actor actor,
      Holding holding) {
    Optional<ImportedCampaigns.Placement> placement =
        runs.ids().length == 0
            ? Optional.empty()
            : Optional.of(campaigns.place(runs.ids(), findings, name, actor, holding));
    boolean nameIsForTable = placement.isEmpty() && findings.publishedTables().size() == 1;
    List<ImportedTables.Placement> tables =
        findings.publishedTables().stream()
            .map(table -> publishedTables.place(table, nameIsForTable ? name : null, actor))
            .toList();
    boolean changed =
        placement.filter(ImportedCampaigns.Placement::changed).isPresent()
            || tables.stream().anyMatch(ImportedTables.Placement::isNew);
    if (changed) {
      AuditEvent.record(actor, "imported", findings.name());
    }
    return new ImportOutcome(
        placement.map(placed -> placed.campaign().name).orElse(null),
        runs.ids().length,
        runs.added(),
        tables.stream().map(ImportedTables.Placement::name).toList(),
        changed,
        findings);
  }
}
