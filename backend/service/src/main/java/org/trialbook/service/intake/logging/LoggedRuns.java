package org.trialbook.service.intake.logging;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trialbook.api.Fields;
import org.trialbook.api.Limits;
import org.trialbook.api.account.Role;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.campaign.Campaign;
import org.trialbook.service.campaign.CampaignLocks;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;
import org.trialbook.store.holding.Holding;
import org.trialbook.store.run.LoggedRunStore;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;

/** Opens the runs that clients log. */
@ApplicationScoped
public class LoggedRuns {
  private final Sql sql;
  private final CampaignLocks locks;
  private final LoggedCampaigns campaigns;
  private final LoggedRunStore store;
  private final Runs runs;
  private final Catalogs catalogs;
  private final Limits limits;

  LoggedRuns(
      Sql sql,
      CampaignLocks locks,
      LoggedCampaigns campaigns,
      LoggedRunStore store,
      Runs runs,
      Catalogs catalogs,
      Limits limits) {
    this.sql = sql;
    this.locks = locks;
    this.campaigns = campaigns;
    this.store = store;
    this.runs = runs;
    this.catalogs = catalogs;
    this.limits = limits;
  }

  /**
   * Opens a run, or finds the campaign's run with the same configuration, problem, budget, seed and
   * repetition.
   *
   * @param clientKey tells runs apart that have neither a seed nor a repetition
   */
  public LoggedRun open(RunOpening opening, String clientKey, Actor actor) {
    actor.require(Role.MEMBER);
    String campaign = Fields.required("campaign", opening.campaign());
    return locks.withName(campaign, holding -> open(opening, clientKey, actor, holding));
  }

  /** The same for a caller that has the campaign's lock. */
  public LoggedRun open(RunOpening opening, String clientKey, Actor actor, Holding holding) {
    Placement placement = Placement.of(opening, catalogs.current(), limits);
    Campaign campaign =
        campaigns.findOrCreate(Fields.required("campaign", opening.campaign()), actor);
    String fingerprint = placement.fingerprint(campaign.id, clientKey);
    Optional<LoggedRunStore.Opened> earlier = store.findAndLock(fingerprint);
    if (earlier.isPresent()) {
      long earlierId = earlier.get().run().id();
      if (isKept(earlier.get(), placement, opening.restart())) {
        return get(earlierId);
      }
      release(earlierId, campaign.id, actor, holding);
    }
    long column = campaigns.column(campaign, placement.configuration(), holding);
    NewRun run =
        placement.toNewRun(
            fingerprint, () -> freeRepetition(campaign.id, column, placement.problem()));
    long id = holding.addLogged(campaign.id, run, placement.subtrahend(), actor.name());
    AuditEvent.record(actor, "opened logged run", id + " in " + campaign.name);
    return get(id);
  }

  public LoggedRun get(long id) {
    return sql.query(
            """
            select run.*, campaign.name, entry.label
            from logged_run
            join run on run.id = run_id
            join campaign on campaign.id = logged_run.campaign_id
            join campaign_entry entry
              on entry.campaign_id = campaign.id and entry.configuration_id = run.configuration_id
            where run_id = :run
            """)
        .with("run", id)
        .first(LoggedRuns::read)
        .orElseThrow(() -> RunOwners.unknown(id));
  }

  /** Whether the opening would find this run. */
  public boolean isSame(long id, long campaignId, RunOpening opening, String clientKey) {
    Placement placement = Placement.of(opening, catalogs.current(), limits);
    return runs.get(id).fingerprint().equals(placement.fingerprint(campaignId, clientKey));
  }

  /** Takes back an unfinished run, with its column if no other run is in that. */
  public void discard(long id, long campaignId, Actor actor, Holding holding) {
    actor.requireMayChange(Campaign.get(campaignId).owner);
    release(id, campaignId, actor, holding);
    campaigns.dropEmptyColumns(campaignId);
  }

  /** Whether an earlier opening of the same run goes on, and is not begun anew. */
  private static boolean isKept(
      LoggedRunStore.Opened earlier, Placement placement, boolean restart) {
    RunInfo run = earlier.run();
    if (run.status() == RunStatus.FINISHED) {
      return true;
    }
    boolean sameMeasure =
        run.isError() == placement.isError() && earlier.subtrahend() == placement.subtrahend();
    boolean sameNoise = Objects.equals(run.conditions().noise(), placement.noise());
    // A client that goes on with a run need not declare its noise again.
    if (!restart && !(sameMeasure && (sameNoise || placement.noise() == null))) {
      throw new BadInputException(
          "This is run %s, which was opened with another %s. 'restart' begins it anew."
              .formatted(run.id(), sameMeasure ? "'noise'" : "measure"));
    }
    boolean unused =
        run.generations() == 0 && run.status() != RunStatus.FAILED && sameMeasure && sameNoise;
    return !restart || unused;
  }

  private static void release(long id, long campaignId, Actor actor, Holding holding) {
    if (holding.discardLogged(campaignId, id)) {
      AuditEvent.record(actor, "discarded unfinished logged run", String.valueOf(id));
    }
  }

  /** The first repetition that the column lacks on this problem. */
  private int freeRepetition(long campaignId, long configurationId, ProblemKey problem) {
    Set<Integer> taken =
        Set.copyOf(
            sql.query(
                    """
                    select repetition from campaign_run join run on run.id = run_id
                    where campaign_id = :campaign and configuration_id = :configuration and suite = :suite
                      and function = :function and instance = :instance and dimension = :dimension
                    """)
                .with("campaign", campaignId)
                .with("configuration", configurationId)
                .with("suite", problem.suite())
                .with("function", problem.function())
                .with("instance", problem.instance())
                .with("dimension", problem.dimension())
                .list(row -> row.integer("repetition")));
    int repetition = 1;
    while (taken.contains(repetition)) {
      repetition++;
    }
    return repetition;
  }

  private static LoggedRun read(Row row) throws SQLException {
    return new LoggedRun(
        row.whole("id"),
        row.text("name"),
        row.text("label"),
        RunStatus.parse(row.text("status")),
        row.whole("evaluations"),
        row.whole("generations"),
        row.flag("is_error"),
        row.realOrNull("result"));
  }
}
