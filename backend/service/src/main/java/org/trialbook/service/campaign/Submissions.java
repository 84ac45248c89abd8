package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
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
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.program.InstalledPrograms;
import org.trialbook.service.published.PublishedLibrary;
import org.trialbook.service.scheduling.JobQueue;
import org.trialbook.service.scheduling.WorkerRegistry;
import org.trialbook.store.holding.Holding;

/** Turns specs into campaigns. A campaign, its runs and its jobs are stored in one transaction. */
@ApplicationScoped
public class Submissions {
  private final Catalogs catalogs;
  private final Limits limits;
  private final PublishedLibrary published;
  private final CampaignLocks locks;
  private final JobQueue queue;
  private final WorkerRegistry workers;
  private final InstalledPrograms programs;
  private final Planner planner;

  Submissions(
      Catalogs catalogs,
      Limits limits,
      PublishedLibrary published,
      CampaignLocks locks,
      JobQueue queue,
      WorkerRegistry workers,
      InstalledPrograms programs,
      Planner planner) {
    this.catalogs = catalogs;
    this.limits = limits;
    this.published = published;
    this.locks = locks;
    this.queue = queue;
    this.workers = workers;
    this.programs = programs;
    this.planner = planner;
  }

  /** What a submission did. */
  public record Submitted(long campaignId, boolean created) {}

  /** Checks a spec, and stores nothing. */
  public CampaignSpec read(String text, Overrides overrides) {
    return new SpecReader(catalogs.current(), limits, published.names()).read(text, overrides);
  }

  /** Says what {@link #submit} would do, or refuses as it would. */
  @Transactional
  public Estimate estimate(CampaignSpec spec, Actor actor) {
    actor.require(Role.MEMBER);
    int threads =
        workers.all().stream().filter(WorkerInfo::alive).mapToInt(WorkerInfo::threads).sum();
    return planner.estimate(spec, actor, threads);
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
    CampaignSpec spec =
        read(campaign.spec, new Overrides(campaign.name, String.valueOf(runsEach), null));
    return spec.withEntries(spec.entries().stream().map(entry -> asHeld(entry, campaign)).toList());
  }

  /** Extending takes up no newer version of a program, though the spec names none. */
  private CampaignSpec.Entry asHeld(CampaignSpec.Entry entry, Campaign campaign) {
    if (catalogs.current().findProgram(entry.configuration()).isEmpty()) {
      return entry;
    }
    return campaign.entries().stream()
        .filter(held -> held.label.equals(entry.label()))
        .map(
            held ->
                new CampaignSpec.Entry(
                    held.label, held.configuration.toConfiguration(), held.swept))
        .findFirst()
        .orElse(entry);
  }

  private Submitted store(CampaignSpec spec, Actor actor, Holding holding) {
    Optional<Campaign> existing = Campaign.named(spec.name());
    Planner.Plan plan = planner.plan(spec, existing, actor);
    Campaign campaign =
        existing.orElseGet(() -> Campaign.create(spec.name(), Origin.COMPUTED, actor));
    describe(campaign, spec);
    campaign.caveats =
        Stream.concat(campaign.caveats.stream(), plan.earlier().caveats().stream()).toList();
    campaign.replaceEntries(plan.columns(), holding);
    spec.entries().stream()
        .map(CampaignSpec.Entry::configuration)
        .map(each -> new Configuration(each.algorithm(), each.version(), Map.of()))
        .distinct()
        .forEach(programs::keepSource);
    if (!plan.earlier().released().isEmpty()) {
      holding.holdOnly(campaign.id, planner.runsKept(campaign, plan));
    }
    holding.add(campaign.id, plan.added(), actor.name());
    queue.enqueue(campaign.id, true);
    AuditEvent.record(
        actor, existing.isPresent() ? "resubmitted campaign" : "created campaign", campaign.name);
    return new Submitted(campaign.id, existing.isEmpty());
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
