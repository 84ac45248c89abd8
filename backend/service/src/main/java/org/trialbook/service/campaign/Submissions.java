package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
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
import org.trialbook.store.holding.Holding;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.Runs;

/** Turns specs into campaigns. A campaign, its runs and its jobs are stored in one transaction. */
@ApplicationScoped
public class Submissions {
  private final Sql sql;
  private final Catalogs catalogs;
  private final Limits limits;
  private final PublishedLibrary published;
  private final CampaignLocks locks;
  private final Runs runs;
  private final JobQueue queue;
  private final WorkerRegistry workers;

  Submissions(
      Sql sql,
      Catalogs catalogs,
      Limits limits,
      PublishedLibrary published,
      CampaignLocks locks,
      Runs runs,
      JobQueue queue,
      WorkerRegistry workers) {
    this.sql = sql;
    this.catalogs = catalogs;
    this.limits = limits;
    this.published = published;
    this.locks = locks;
    this.runs = runs;
    this.queue = queue;
    this.workers = workers;
  }

  /** What a submission did. */
  public record Submitted(long campaignId, boolean created) {}

  /** A spec's runs, and those of them that its campaign does not hold yet. */
  private record Plan(Versions versions, List<NewRun> all, List<NewRun> added) {}

  /** Checks a spec, and stores nothing. */
  public CampaignSpec read(String text, Overrides overrides) {
    return new SpecReader(catalogs.current(), limits, published.names()).read(text, overrides);
  }

  /** Says what {@link #submit} would do, or refuses as it would. */
  @Transactional
  public Estimate estimate(CampaignSpec spec, Actor actor) {
    actor.require(Role.MEMBER);
    Optional<Campaign> existing = Campaign.named(spec.name());
    List<NewRun> planned = plan(spec, existing, actor).all();
    Set<String> finished = runs.finishedAmong(planned);
    List<RunDefinition> missing =
        planned.stream()
            .filter(run -> !finished.contains(run.fingerprint()))
            .map(run -> run.setup().toDefinition())
            .toList();
    CostModel costs = new CostModel(sql);
    return new Estimate(
        spec.name(),
        existing.isPresent(),
        planned.size(),
        finished.size(),
        missing.stream().mapToDouble(costs::cpuSeconds).sum(),
        workers.all().stream().filter(WorkerInfo::alive).mapToInt(WorkerInfo::threads).sum(),
        (long) missing.stream().mapToDouble(costs::bytes).sum());
  }

  /** Starts a campaign, or resumes and extends the one that has the spec's name. */
  public Submitted submit(CampaignSpec spec, Actor actor) {
    actor.require(Role.MEMBER);
    return locks.withName(spec.name(), holding -> store(spec, actor, holding));
  }

  /** Raises the runs on each problem to this number, in place. */
  public void extend(long campaignId, int runsEach, Actor actor) {
    actor.require(Role.MEMBER);
    locks.change(
        campaignId, (campaign, holding) -> store(extended(campaign, runsEach), actor, holding));
  }

  private CampaignSpec extended(Campaign campaign, int runsEach) {
    if (campaign.spec == null) {
      throw new BadInputException(
          "'" + campaign.name + "' was " + campaign.origin + ", so it has no spec to extend.");
    }
    return read(campaign.spec, new Overrides(campaign.name, String.valueOf(runsEach), null));
  }

  private Submitted store(CampaignSpec spec, Actor actor, Holding holding) {
    Optional<Campaign> existing = Campaign.named(spec.name());
    Plan plan = plan(spec, existing, actor);
    Campaign campaign =
        existing.orElseGet(() -> Campaign.create(spec.name(), Origin.COMPUTED, actor));
    describe(campaign, spec);
    campaign.replaceEntries(spec.entries().stream().map(plan.versions()::keep).toList(), holding);
    holding.add(campaign.id, plan.added(), actor.name());
    queue.enqueue(campaign.id, true);
    AuditEvent.record(
        actor, existing.isPresent() ? "resubmitted campaign" : "created campaign", campaign.name);
    return new Submitted(campaign.id, existing.isEmpty());
  }

  private Plan plan(CampaignSpec spec, Optional<Campaign> existing, Actor actor) {
    if (existing.isEmpty()) {
      List<NewRun> all = PlannedRuns.of(spec, catalogs.current(), Versions.none());
      return new Plan(Versions.none(), all, all);
    }
    Campaign campaign = existing.get();
    requireExtensible(campaign, actor);
    Versions versions = Versions.of(campaign.id, sql);
    List<NewRun> all = PlannedRuns.of(spec, catalogs.current(), versions);
    Set<String> held = runs.fingerprintsOf(campaign.id);
    List<NewRun> added = all.stream().filter(run -> !held.contains(run.fingerprint())).toList();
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
}
