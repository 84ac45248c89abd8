package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.api.Limits;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.Estimate;
import org.trialbook.api.server.WorkerInfo;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.api.spec.Overrides;
import org.trialbook.api.spec.SpecReader;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.service.published.PublishedLibrary;
import org.trialbook.service.scheduling.JobQueue;
import org.trialbook.service.scheduling.WorkerRegistry;
import org.trialbook.store.db.Sql;

/** Turns specs into campaigns. A campaign, its runs and its jobs are stored in one transaction. */
@ApplicationScoped
@Transactional
public class Submissions {
  private final Sql sql;
  private final Catalogs catalogs;
  private final Limits limits;
  private final PublishedLibrary published;
  private final CampaignRuns campaignRuns;
  private final JobQueue queue;
  private final WorkerRegistry workers;

  Submissions(
      Sql sql,
      Catalogs catalogs,
      Limits limits,
      PublishedLibrary published,
      CampaignRuns campaignRuns,
      JobQueue queue,
      WorkerRegistry workers) {
    this.sql = sql;
    this.catalogs = catalogs;
    this.limits = limits;
    this.published = published;
    this.campaignRuns = campaignRuns;
    this.queue = queue;
    this.workers = workers;
  }

  /** What a submission did. */
  public record Submitted(long campaignId, boolean created) {}

  /** A spec's runs, and those of them that its campaign does not hold yet. */
  private record Plan(Versions versions, List<PlannedRun> all, List<PlannedRun> added) {}

  /** Checks a spec, and stores nothing. */
  public CampaignSpec read(String text, Overrides overrides) {
    return new SpecReader(catalogs.current(), limits, published.names()).read(text, overrides);
  }

  /** Says what {@link #submit} would do, or refuses as it would. */
  public Estimate estimate(CampaignSpec spec, Actor actor) {
    actor.require(Role.MEMBER);
    Optional<Campaign> existing = Campaign.named(spec.name());
    List<PlannedRun> runs = plan(spec, existing, actor).all();
    Set<String> finished = campaignRuns.finishedAmong(runs);
    List<RunDefinition> missing =
        runs.stream()
            .filter(run -> !finished.contains(run.fingerprint()))
            .map(PlannedRun::definition)
            .toList();
    CostModel costs = new CostModel(sql);
    return new Estimate(
        spec.name(),
        existing.isPresent(),
        runs.size(),
        finished.size(),
        missing.stream().mapToDouble(costs::cpuSeconds).sum(),
        workers.all().stream().filter(WorkerInfo::alive).mapToInt(WorkerInfo::threads).sum(),
        (long) missing.stream().mapToDouble(costs::bytes).sum());
  }

  /** Starts a campaign, or resumes and extends the one that has the spec's name. */
  public Submitted submit(CampaignSpec spec, Actor actor) {
    actor.require(Role.MEMBER);
    sql.lockHoldings();
    Optional<Campaign> existing = Campaign.named(spec.name());

    Plan plan = plan(spec, existing, actor);
    Campaign campaign =
        existing.orElseGet(() -> Campaign.create(spec.name(), Origin.COMPUTED, actor));
    describe(campaign, spec);
    campaign.replaceEntries(spec.entries().stream().map(plan.versions()::keep).toList());
    AuditEvent.record(
        actor, existing.isPresent() ? "resubmitted campaign" : "created campaign", campaign.name);
    campaignRuns.add(campaign.id, plan.added(), configurationIds(campaign), actor);
    queue.enqueue(campaign.id, true);
    return new Submitted(campaign.id, existing.isEmpty());
  }

  /** Raises the runs on each problem to this number, in place. */
  public void extend(long campaignId, int runs, Actor actor) {
    sql.lockHoldings();
    Campaign campaign = Campaign.get(campaignId);
    if (campaign.spec == null) {
      throw new BadInputException(
          "'" + campaign.name + "' was " + campaign.origin + ", so it has no spec to extend.");
    }
    submit(read(campaign.spec, new Overrides(campaign.name, String.valueOf(runs), null)), actor);
  }

  private Plan plan(CampaignSpec spec, Optional<Campaign> existing, Actor actor) {
    if (existing.isEmpty()) {
      List<PlannedRun> all = PlannedRun.allOf(spec, catalogs.current(), Versions.none());
      return new Plan(Versions.none(), all, all);
    }
    Campaign campaign = existing.get();
    requireExtensible(campaign, actor);
    Versions versions = Versions.of(campaign.id, sql);
    List<PlannedRun> all = PlannedRun.allOf(spec, catalogs.current(), versions);
    Set<String> held = campaignRuns.fingerprints(campaign.id);
    List<PlannedRun> added = all.stream().filter(run -> !held.contains(run.fingerprint())).toList();
    requireNoneDropped(campaign, held.size(), all.size() - added.size());
    requireComputable(campaign, added);
    return new Plan(versions, all, added);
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

  private void requireComputable(Campaign campaign, List<PlannedRun> added) {
    Set<Requirement> met = Requirement.allMetBy(catalogs.current());
    Optional<Requirement> missing =
        added.stream()
            .map(run -> Requirement.of(run.definition()))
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

  private static void describe(Campaign campaign, CampaignSpec spec) {
    campaign.state = Campaign.State.ACTIVE;
    campaign.archived = false;
    campaign.spec = spec.text();
    campaign.description = spec.description();
    campaign.tags = Stream.concat(campaign.tags.stream(), spec.tags().stream()).distinct().toList();
    campaign.reference = spec.reference();
    campaign.zero = spec.zero();
    campaign.published = spec.published();
  }

  private static Map<Configuration, Long> configurationIds(Campaign campaign) {
    Map<Configuration, Long> ids = new HashMap<>();
    for (CampaignEntry entry : campaign.entries()) {
      ids.put(entry.configuration.toConfiguration(), entry.configuration.id);
    }
    return ids;
  }
}
