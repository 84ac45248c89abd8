package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.Sql;

/** Puts runs into jobs, and takes them out again. A job computes the runs that name it. */
@ApplicationScoped
public class QueuedRuns {
  private final Sql sql;

  public QueuedRuns(Sql sql) {
    this.sql = sql;
  }

  /**
   * Visits the campaign's queued and cancelled runs, and locks its unfinished ones until the
   * caller's transaction ends. They come repetition by repetition, so that a partial campaign has
   * results in every cell.
   *
   * @param failedToo whether to visit its failed runs as well
   */
  public void forEachWaiting(long campaignId, boolean failedToo, Consumer<RunInfo> visitor) {
    lockUnfinished(campaignId);
    RunRows rows = new RunRows();
    sql.query(
            RunRows.SELECT
                + """
                 join campaign_run on run_id = run.id
                where campaign_id = :campaign and origin in ('computed', 'outside')
                  and (status in ('queued', 'cancelled') or (status = 'failed' and :failedToo))
                order by repetition, instance, run.id
                """)
        .with("campaign", campaignId)
        .with("failedToo", failedToo)
        .forEach(row -> visitor.accept(rows.map(row)));
  }

  /** Queues the runs in these jobs, which takes them from their earlier ones. */
  public void assign(Map<String, long[]> runIdsByJob) {
    sql.query(
            """
            update run set job = :job, status = 'queued', failure = null, finished_at = null,
              attempts = case when status = 'failed' then 0 else attempts end
            where id = any(:ids)
            """)
        .executeEach(
            runIdsByJob.entrySet().stream()
                .map(job -> new Bindings().with("job", job.getKey()).with("ids", job.getValue())));
  }

  /**
   * Cancels those of the runs that are unfinished and that no campaign wants any more. The second
   * statement sees every campaign that took a run up while the first waited for it.
   */
  public void cancelUnwanted(long[] runIds) {
    long[] locked =
        sql.query(
                """
                select id from run
                where id = any(:ids) and status in ('queued', 'running') and origin in ('computed', 'outside')
                order by id for no key update
                """)
            .with("ids", runIds)
            .ids();
    sql.query(
            """
            update run set status = 'cancelled', job = null, attempts = 0
            where id = any(:ids) and not exists (
              select from campaign_run join campaign on campaign.id = campaign_id
              where run_id = run.id and campaign.state <> 'cancelled')
            """)
        .with("ids", locked)
        .execute();
  }

  /** Shows the runs of workers that have been silent for so long as queued again. */
  public void requeueOfSilentWorkers(Duration silence) {
    sql.query(
            """
            update run set status = 'queued'
            where id in (
              select id from run
              where status = 'running' and job is not null and not exists (
                select from worker
                where name = run.worker and heartbeat_at > now() - make_interval(secs => :seconds))
              for no key update skip locked)
            """)
        .with("seconds", silence.toSeconds())
        .execute();
  }

  /**
   * Running runs are locked too. A worker that is just handing one back, because the campaign was
   * paused, then waits for this transaction, sees that the run is wanted again, and keeps it.
   */
  private void lockUnfinished(long campaignId) {
    sql.query(
            """
            select count(*) from (
              select from run
              where id in (select run_id from campaign_run where campaign_id = :campaign) and status <> 'finished'
              order by id for no key update) locked
            """)
        .with("campaign", campaignId)
        .count();
  }
}
