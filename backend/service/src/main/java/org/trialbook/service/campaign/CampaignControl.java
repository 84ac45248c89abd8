package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Consumer;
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
public class CampaignControl {
  private static final int LONGEST_NOTES = 100_000;

  private final Sql sql;
  private final CampaignLocks locks;
  private final Runs runs;
  private final JobQueue queue;

  CampaignControl(Sql sql, CampaignLocks locks, Runs runs, JobQueue queue) {
    this.sql = sql;
    this.locks = locks;
    this.runs = runs;
    this.queue = queue;
  }

  /** Stops its work, and keeps its runs queued. Those that another campaign wants go on. */
  public void pause(long id, Actor actor) {
    changeComputed(
        id,
        actor,
        "paused campaign",
        campaign -> {
          if (campaign.state == Campaign.State.ACTIVE) {
            campaign.state = Campaign.State.PAUSED;
          }
        });
  }

  /** Takes up a paused or cancelled campaign where it stopped. */
  public void resume(long id, Actor actor) {
    changeComputed(id, actor, "resumed campaign", campaign -> activate(campaign, false));
  }

  /** Resumes it, and gives its failed runs another try. */
  public void retry(long id, Actor actor) {
    changeComputed(id, actor, "retried campaign", campaign -> activate(campaign, true));
  }

  /** Gives up its unfinished runs, and keeps the finished ones. */
  public void cancel(long id, Actor actor) {
    changeComputed(
        id,
        actor,
        "cancelled campaign",
        campaign -> {
          campaign.state = Campaign.State.CANCELLED;
          Campaign.flush();
          queue.cancelUnwanted(runs.idsOf(id));
        });
  }

  public void edit(long id, CampaignEdit edit, Actor actor) {
    actor.require(Role.MEMBER);
    locks.change(
        id,
        (campaign, holding) -> {
          checkAndAudit(campaign, actor, "edited campaign");
          apply(edit, campaign);
        });
  }

  /** Deletes it, with the runs that no other campaign and no report holds, and says how many. */
  public int delete(long id, Actor actor) {
    actor.require(Role.MEMBER);
    return locks.withCampaign(
        id,
        (campaign, holding) -> {
          checkAndAudit(campaign, actor, "deleted campaign");
          long[] held = runs.idsOf(id);
          int deleted = holding.releaseAll(id);
          queue.cancelUnwanted(held);
          sql.query("delete from comparison where :name = any(sources)")
              .with("name", campaign.name)
              .execute();
          campaign.delete();
          return deleted;
        });
  }

  private void activate(Campaign campaign, boolean failedToo) {
    campaign.state = Campaign.State.ACTIVE;
    queue.enqueue(campaign.id, failedToo);
  }

  private static void apply(CampaignEdit edit, Campaign campaign) {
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

  private void changeComputed(long id, Actor actor, String action, Consumer<Campaign> change) {
    actor.require(Role.MEMBER);
    locks.change(
        id,
        (campaign, holding) -> {
          checkAndAudit(campaign, actor, action);
          if (campaign.origin != Origin.COMPUTED) {
            throw new BadInputException(
                "'"
                    + campaign.name
                    + "' was "
                    + campaign.origin
                    + ", so Trialbook does not run it.");
          }
          change.accept(campaign);
        });
  }

  private static void checkAndAudit(Campaign campaign, Actor actor, String action) {
    actor.requireMayChange(campaign.owner);
    AuditEvent.record(actor, action, campaign.name);
  }
}
