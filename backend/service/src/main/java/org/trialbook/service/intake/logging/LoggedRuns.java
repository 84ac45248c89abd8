package org.trialbook.service.intake.logging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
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
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.Runs;

/** Opens the runs that clients log. */
@ApplicationScoped
@Transactional
public class LoggedRuns {
  private final Sql sql;
  private final LoggedCampaigns campaigns;
  private final Runs runs;
  private final Catalogs catalogs;
  private final Limits limits;

  LoggedRuns(Sql sql, LoggedCampaigns campaigns, Runs runs, Catalogs catalogs, Limits limits) {
    this.sql = sql;
    this.campaigns = campaigns;
    this.runs = runs;
    this.catalogs = catalogs;
    this.limits = limits;
  }

  /** An earlier opening of the same run. */
  private record Earlier(long id, RunStatus status, boolean hasTrace, boolean sameMeasure) {
    boolean isUsed() {
      return hasTrace || status == RunStatus.FAILED || !sameMeasure;
    }
  }

  /**
   * Opens a run, or finds the campaign's run with the same configuration, problem, budget, seed and
   * repetition.
   *
   * @param identity tells runs apart that have neither a seed nor a repetition
   */
  public LoggedRun open(RunOpening opening, String identity, Actor actor) {
    actor.require(Role.MEMBER);
    Placement placement = Placement.of(opening, catalogs.current(), limits);
    Campaign campaign =
        campaigns.findOrCreate(Fields.required("campaign", opening.campaign()), actor);
    String fingerprint = placement.fingerprint(campaign.id, identity);
    Optional<Earlier> earlier = earlier(fingerprint, placement);
    if (earlier.isPresent()) {
      if (stands(earlier.get(), opening.restart())) {
        return get(earlier.get().id());
      }
      release(earlier.get().id(), campaign.id, actor);
    }
    long id = insert(fingerprint, campaign, placement, actor);
    AuditEvent.record(actor, "opened logged run", id + " in " + campaign.name);
    return get(id);
  }

  public LoggedRun get(long id) {
    return sql.first(
            """
            select run.*, campaign.name, entry.label
            from logged_run
            join run on run.id = run_id
            join campaign on campaign.id = logged_run.campaign_id
            join campaign_entry entry
              on entry.campaign_id = campaign.id and entry.configuration_id = run.configuration_id
            where run_id = ?
            """,
            LoggedRuns::read,
            id)
        .orElseThrow(() -> RunKeepers.unknown(id));
  }

  /** Whether the opening would find this run. */
  public boolean isSame(long id, long campaignId, RunOpening opening, String identity) {
    Placement placement = Placement.of(opening, catalogs.current(), limits);
    return runs.get(id).fingerprint().equals(placement.fingerprint(campaignId, identity));
  }

  /** Takes back an unfinished run, with its column if no other run is in that. */
  public void discard(long id, long campaignId, Actor actor) {
    sql.lockHoldings();
    actor.requireMayChange(Campaign.get(campaignId).owner);
    release(id, campaignId, actor);
    campaigns.dropEmptyColumns(campaignId);
  }

  private static boolean stands(Earlier earlier, boolean restart) {
    if (earlier.status() == RunStatus.FINISHED) {
      return true;
    }
    if (!restart && !earlier.sameMeasure()) {
      throw new BadInputException(
          "This is run "
              + earlier.id()
              + ", which was opened with another measure. 'restart' begins it anew.");
    }
    return !(restart && earlier.isUsed());
  }

  private Optional<Earlier> earlier(String fingerprint, Placement placement) {
    return sql.first(
        """
        select id, status, generations > 0 as has_trace, is_error = ? and subtrahend = ? as same_measure
        from run join logged_run on run_id = id where fingerprint = ? for no key update of run
        """,
        row ->
            new Earlier(
                row.whole("id"),
                RunStatus.parse(row.text("status")),
                row.flag("has_trace"),
                row.flag("same_measure")),
        placement.isError(),
        placement.subtrahend(),
        fingerprint);
  }

  /** A report may hold the run, so it gives up its fingerprint whether or not it can be deleted. */
  private void release(long id, long campaignId, Actor actor) {
    int released =
        sql.update(
            """
            with released as (
              update run set fingerprint = fingerprint || '-' || id, status = 'cancelled'
              where id = (select run_id from logged_run where run_id = ? and campaign_id = ?) and status <> 'finished'
              returning id),
            closed as (delete from logged_run where run_id in (select id from released))
            delete from campaign_run where run_id in (select id from released)
            """,
            id,
            campaignId);
    if (released > 0) {
      runs.deleteUnheld(new long[] {id});
      AuditEvent.record(actor, "discarded unfinished logged run", String.valueOf(id));
    }
  }

  private long insert(String fingerprint, Campaign campaign, Placement placement, Actor actor) {
    long configurationId = campaigns.column(campaign, placement.configuration());
    ProblemKey problem = placement.problem();
    long repetition =
        placement.repetition() == null
            ? freeRepetition(campaign.id, configurationId, problem)
            : placement.repetition();
    long id =
        sql.first(
                """
                insert into run (fingerprint, origin, configuration_id, suite, suite_version, function, instance, dimension,
                                 budget, target, repetition, seed, created_by, status, started_at, is_error, optimum)
                values (?, 'logged', ?, ?, '', ?, ?, ?, ?, ?, ?, ?, ?, 'running', now(), ?, ?) returning id
                """,
                row -> row.whole("id"),
                fingerprint,
                configurationId,
                problem.suite(),
                problem.function(),
                problem.instance(),
                problem.dimension(),
                placement.budget(),
                placement.target(),
                repetition,
                placement.seed(),
                actor.name(),
                placement.isError(),
                placement.optimum())
            .orElseThrow();
    sql.update("insert into campaign_run values (?, ?)", campaign.id, id);
    sql.update(
        "insert into logged_run (run_id, campaign_id, subtrahend) values (?, ?, ?)",
        id,
        campaign.id,
        placement.subtrahend());
    return id;
  }

  /** The first repetition that the column lacks on this problem. */
  private long freeRepetition(long campaignId, long configurationId, ProblemKey problem) {
    Set<Long> taken =
        Set.copyOf(
            sql.list(
                """
                select repetition from campaign_run join run on run.id = run_id
                where campaign_id = ? and configuration_id = ? and suite = ? and function = ? and instance = ? and dimension = ?
                """,
                row -> row.whole("repetition"),
                campaignId,
                configurationId,
                problem.suite(),
                problem.function(),
                problem.instance(),
                problem.dimension()));
    long repetition = 1;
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
