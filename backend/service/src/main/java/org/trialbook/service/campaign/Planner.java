package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.api.campaign.Estimate;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.api.spec.CampaignSpec.Entry;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.service.catalog.program.StoredProgram;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.Runs;

/** Works out what a spec adds to the lab and to its campaign, in the caller's transaction. */
@ApplicationScoped
class Planner {
  private final Sql sql;
  private final Catalogs catalogs;
  private final Runs runs;
  private final ProgramStore programs;

  Planner(Sql sql, Catalogs catalogs, Runs runs, ProgramStore programs) {
    this.sql = sql;
    this.catalogs = catalogs;
    this.runs = runs;
    this.programs = programs;
  }

  /**
   * What a spec asks for.
   *
   * @param added the runs that its campaign does not hold yet
   */
  record Plan(List<Entry> columns, List<NewRun> all, List<NewRun> added, EarlierVersions earlier) {}

  Estimate estimate(CampaignSpec spec, Actor actor, int workerThreads) {
    Optional<Campaign> existing = Campaign.named(spec.name());
    List<NewRun> planned = plan(spec, existing, actor).all();
    Set<String> finished = runs.finishedAmong(planned);
    List<RunDefinition> missing =
        planned.stream()
            .filter(run -> !finished.contains(run.fingerprint()))
            .map(run -> run.setup().toDefinition())
            .toList();
    CostModel costs = new CostModel(sql, catalogs.current());
    return new Estimate(
        spec.name(),
        existing.isPresent(),
        planned.size(),
        finished.size(),
        missing.stream().mapToDouble(costs::cpuSeconds).sum(),
        workerThreads,
        (long) missing.stream().mapToDouble(costs::bytes).sum());
  }

  Plan plan(CampaignSpec spec, Optional<Campaign> existing, Actor actor) {
    if (existing.isEmpty()) {
      List<NewRun> all = runsOf(spec, Versions.none(), Set.of());
      return new Plan(spec.entries(), all, all, EarlierVersions.none());
    }
    Campaign campaign = existing.get();
    requireExtensible(campaign, actor);
    Versions versions = Versions.of(campaign.id, sql);
    Set<String> held = runs.fingerprintsOf(campaign.id);
    EarlierVersions earlier = EarlierVersions.of(campaign, spec, catalogs.current(), runs);
    List<NewRun> all = new ArrayList<>(runsOf(spec, versions, held));
    int kept = (int) all.stream().filter(run -> held.contains(run.fingerprint())).count();
    requireNoneDropped(campaign, held.size(), kept + earlier.runCount());
    CampaignSpec ofEarlier = spec.withEntries(earlier.installedIn(catalogs.current()));
    earlier.newAmong(runsOf(ofEarlier, versions, held)).forEach(all::add);
    List<NewRun> added = all.stream().filter(run -> !held.contains(run.fingerprint())).toList();
    requireComputable(campaign, added);
    List<Entry> columns =
        Stream.concat(spec.entries().stream().map(versions::keep), earlier.columns().stream())
            .toList();
    return new Plan(columns, all, added, earlier);
  }

  /** The ids of the campaign's runs, but for those that the plan lets go. */
  long[] runsKept(Campaign campaign, Plan plan) {
    return Arrays.stream(runs.idsOf(campaign.id))
        .filter(id -> !plan.earlier().released().contains(id))
        .toArray();
  }

  /** The campaign keeps the runs that it took before a program was found to vary. */
  private List<NewRun> runsOf(CampaignSpec spec, Versions versions, Set<String> held) {
    Set<Configuration> varying =
        spec.entries().stream()
            .map(Entry::configuration)
            .filter(each -> catalogs.current().findProgram(each).isPresent())
            .filter(each -> programs.find(each).filter(StoredProgram::varies).isPresent())
            .collect(Collectors.toSet());
    return PlannedRuns.of(
        spec,
        catalogs.current(),
        versions,
        run -> !varying.contains(run.configuration()) || held.contains(run.fingerprint()));
  }

  private static void requireExtensible(Campaign campaign, Actor actor) {
    if (!actor.mayChange(campaign.owner)) {
      throw new NotAllowedException(
          "The campaign '%s' belongs to %s. Only they or an admin can extend it. Choose another name; the runs that both have are reused."
              .formatted(campaign.name, campaign.owner));
    }
    if (campaign.origin != Origin.COMPUTED) {
      throw new BadInputException(
          "The name '%s' belongs to a campaign that was %s. Choose another."
              .formatted(campaign.name, campaign.origin));
    }
  }

  private static void requireNoneDropped(Campaign campaign, int held, int kept) {
    if (kept < held) {
      throw new BadInputException(
          "The campaign '"
              + campaign.name
              + "' exists, and this spec would drop "
              + (held - kept)
              + " of its "
              + held
              + " runs. A spec may only add runs, algorithms or problems. Give it another name; the runs that both have are reused.");
    }
  }

  private void requireComputable(Campaign campaign, List<NewRun> added) {
    Set<Requirement> met = Requirement.allMetBy(catalogs.current());
    Optional<Requirement> missing =
        added.stream()
            .map(run -> Requirement.of(run.setup().toDefinition()))
            .filter(needed -> !met.contains(needed))
            .findFirst();
    if (missing.isPresent()) {
      throw new BadInputException(
          "The campaign '"
              + campaign.name
              + "' keeps "
              + missing.get().describe()
              + ", which this installation cannot compute. Give the spec another name to run it with the present versions.");
    }
  }
}
