package org.trialbook.service.intake.files;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.api.Limits;
import org.trialbook.api.campaign.Amended;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.Trace;
import org.trialbook.formats.read.ImportedRun;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.ResultFiles;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignLocks;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.intake.files.Amendment.Setting;
import org.trialbook.store.holding.Holdings;
import org.trialbook.store.holding.RunImport;
import org.trialbook.store.run.BulkTraces;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;

/**
 * Amends an imported campaign. A finished run never changes, so the campaign gets the runs that an
 * import with those options would have made, and releases its old ones. Reports keep theirs.
 */
@ApplicationScoped
class AmendedRuns {
  private final Holdings holdings;
  private final CampaignLocks locks;
  private final Runs runs;
  private final BulkTraces traces;
  private final Catalogs catalogs;
  private final ReadLimits readLimits;
  private final Limits limits;

  AmendedRuns(
      Holdings holdings,
      CampaignLocks locks,
      Runs runs,
      BulkTraces traces,
      Catalogs catalogs,
      ReadLimits readLimits,
      Limits limits) {
    this.holdings = holdings;
    this.locks = locks;
    this.runs = runs;
    this.traces = traces;
    this.catalogs = catalogs;
    this.readLimits = readLimits;
    this.limits = limits;
  }

  Amended amend(long campaignId, String name, ReadOptions given, Actor actor) {
    return holdings.importRuns(actor.name(), store -> amend(campaignId, name, given, actor, store));
  }

  private Amended amend(
      long campaignId, String name, ReadOptions given, Actor actor, RunImport store) {
    List<RunInfo> old = new ArrayList<>();
    runs.forEachOf(campaignId, false, (run, noCurve) -> old.add(run));
    old.sort(Comparator.comparingLong(RunInfo::id));
    if (old.stream().anyMatch(run -> run.provenance().copyOf() != null)) {
      throw new BadInputException(name + " came in a bundle. Amend it in the lab that made it.");
    }
    Amendment amendment =
        new Amendment(
            name, old.stream().map(AmendedRuns::settingOf).toList(), given, catalogs.current());
    long changed =
        old.stream()
            .map(AmendedRuns::settingOf)
            .filter(each -> !amendment.of(each).equals(each))
            .count();
    if (changed > 0) {
      ResultFiles files = new ResultFiles(catalogs.current(), readLimits);
      storeAnew(old, amendment, new ImportedRuns(store, files, limits.runs()));
      exchange(campaignId, old, store.finish().ids(), given, actor);
    }
    return new Amended(name, changed, amendment.missing());
  }

  private void storeAnew(List<RunInfo> old, Amendment amendment, Consumer<ImportedRun> store) {
    try {
      traces.forEach(
          old,
          RunInfo::id,
          (run, trace) -> {
            Map<String, String> details = new HashMap<>(runs.details(run.id()).importDetails());
            String file = Objects.requireNonNullElse(details.remove("file"), "");
            store.accept(
                new ImportedRun(record(run, trace, amendment.of(settingOf(run))), file, details));
          });
    } catch (IOException exception) {
      throw new UncheckedIOException(exception);
    }
  }

  private void exchange(
      long campaignId, List<RunInfo> old, long[] amended, ReadOptions given, Actor actor) {
    locks.change(
        campaignId,
        (campaign, holding) -> {
          actor.requireMayChange(campaign.owner);
          if (!Arrays.equals(
              runs.idsOf(campaignId), old.stream().mapToLong(RunInfo::id).toArray())) {
            throw new BadInputException(campaign.name + " has changed meanwhile. Try again.");
          }
          holding.holdOnly(campaignId, amended);
          describe(campaign, given);
          AuditEvent.record(actor, "amended", campaign.name);
        });
  }

  private static void describe(Campaign campaign, ReadOptions given) {
    campaign.description +=
        given.toParameters().entrySet().stream()
            .map(fact -> fact.getKey() + " = " + fact.getValue())
            .collect(Collectors.joining(", ", " Amended with ", "."));
  }

  private static Setting settingOf(RunInfo run) {
    return new Setting(run.problem(), run.budget());
  }

  private static RunRecord record(RunInfo run, Trace trace, Setting setting) {
    if (setting.budget() != run.budget() && run.evaluations() > setting.budget()) {
      throw new BadInputException(
          "A run of %s took %d evaluations, which is more than the budget of %d."
              .formatted(run.configuration().algorithm(), run.evaluations(), setting.budget()));
    }
    return RunRecord.builder(run.configuration().algorithm(), setting.problem())
        .budget(setting.budget())
        .suiteVersion(run.suiteVersion())
        .repetition(run.repetition())
        .seed(run.seed())
        .status(run.status())
        .evaluations(run.evaluations())
        .generations(run.generations())
        .result(Objects.requireNonNullElse(run.result(), Double.NaN))
        .isError(run.isError())
        .optimum(run.optimum())
        .target(run.target())
        .cpuSeconds(run.provenance().cpuSeconds())
        .curve(trace.improvements())
        .build();
  }
}
