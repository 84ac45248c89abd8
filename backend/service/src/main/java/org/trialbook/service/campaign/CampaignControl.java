package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.CampaignEdit;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.Origin;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.service.scheduling.JobQueue;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.Runs;

/** Pauses, resumes, cancels, edits and deletes campaigns. */
@ApplicationScoped
@Transactional
public class CampaignControl {
  private static final int LONGEST_NOTES = 100_000;

  private final Sql sql;
  private final CampaignRuns campaignRuns;
  private final Runs runs;
  private final JobQueue queue;

  CampaignControl(Sql sql, CampaignRuns campaignRuns, Runs runs, JobQueue queue) {
    this.sql = sql;
    this.campaignRuns = campaignRuns;
    this.runs = runs;
    this.queue = queue;
  }

  /** Stops its work, and keeps its runs queued. Those that another campaign wants go on. */
  public void pause(long id, Actor actor) {
    Campaign campaign = computed(id, actor, "paused campaign");
    if (campaign.state == Campaign.State.ACTIVE) {
      campaign.state = Campaign.State.PAUSED;
    }
  }

  /** Takes up a paused or cancelled campaign where it stopped. */
  public void resume(long id, Actor actor) {
    computed(id, actor, "resumed campaign").state = Campaign.State.ACTIVE;
    queue.enqueue(id, false);
  }

  /** Resumes it, and gives its failed runs another try. */
  public void retry(long id, Actor actor) {
    computed(id, actor, "retried campaign").state = Campaign.State.ACTIVE;
    queue.enqueue(id, true);
  }

  /** Gives up its unfinished runs, and keeps the finished ones. */
  public void cancel(long id, Actor actor) {
    computed(id, actor, "cancelled campaign").state = Campaign.State.CANCELLED;
    Campaign.flush();
    queue.cancelUnwanted(campaignRuns.ids(id));
  }

  public void edit(long id, CampaignEdit edit, Actor actor) {
    Campaign campaign = changeable(id, actor, "edited campaign");
    if (edit.notes() != null) {
      if (edit.notes().length() > LONGEST_NOTES) {
        throw new BadInputException("Notes can have " + LONGEST_NOTES + " characters at most.");
      }
      campaign.notes = edit.notes().replace("\0", "");
    }
    if (edit.tags() != null) {
      campaign.tags =
          edit.tags().stream().map(tag -> DisplayNames.check("tag", tag)).distinct().toList();
    }
    if (edit.archived() != null) {
      campaign.archived = edit.archived();
    }
  }

  /** Deletes it, with the runs that no other campaign and no report holds, and says how many. */
  public int delete(long id, Actor actor) {
    Campaign campaign = changeable(id, actor, "deleted campaign");
    long[] held = campaignRuns.ids(id);
    sql.update("delete from comparison where ? = any(sources)", campaign.name);
    campaign.delete();
    Campaign.flush();
    int deleted = runs.deleteUnheld(held);
    queue.cancelUnwanted(held);
    return deleted;
  }

  private Campaign computed(long id, Actor actor, String action) {
    Campaign campaign = changeable(id, actor, action);
    if (campaign.origin != Origin.COMPUTED) {
      throw new BadInputException(
          "'" + campaign.name + "' was " + campaign.origin + ", so Trialbook does not run it.");
    }
    return campaign;
  }

  private Campaign changeable(long id, Actor actor, String action) {
    actor.require(Role.MEMBER);
    sql.lockHoldings();
    Campaign campaign = Campaign.get(id);
    actor.requireMayChange(campaign.owner);
    AuditEvent.record(actor, action, campaign.name);
    return campaign;
  }
}
