package org.trialbook.service.scheduling;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.store.db.Sql;

/**
 * Puts a campaign's waiting runs into db-scheduler's queue. A job carries no data: it computes the
 * runs whose {@code job} column names it. Queueing a run again thus takes it from its earlier job,
 * and no run is in two.
 */
@ApplicationScoped
public class JobQueue {
  private final Sql sql;
  private final SchedulerClient scheduler;

  JobQueue(Sql sql, DataSource dataSource) {
    this.sql = sql;
    scheduler =
        SchedulerClient.Builder.create(dataSource)
            .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
            .enablePriority()
            .build();
  }

  /**
   * Queues the campaign's waiting and cancelled runs, in the caller's transaction.
   *
   * @param failedToo whether failed runs get another try
   */
  public void enqueue(long campaignId, boolean failedToo) {
    lockUnfinishedRuns(campaignId);
    List<JobPlanner.Job> jobs = plan(campaignId, failedToo);
    sql.batch(
        """
        update run set job = ?, status = 'queued', failure = null, finished_at = null,
          attempts = case when status = 'failed' then 0 else attempts end
        where id = any(?)
        """,
        jobs.stream()
            .map(
                job ->
                    Sql.values(job.id, job.runIds.stream().mapToLong(Long::longValue).toArray())));
    // Workers compare this with their own clocks, which may be behind ours.
    Instant due = Instant.now().minus(Duration.ofHours(1));
    scheduler.scheduleBatch(jobs.stream().map(JobQueue::toTask), due);
    dropEmptyJobs();
  }

  /** Cancels those of the runs that are unfinished and that no campaign wants any more. */
  public void cancelUnwanted(long[] runIds) {
    sql.update(
        """
        update run set status = 'cancelled', job = null, attempts = 0
        where id in (
          select id from run
          where id = any(?) and status in ('queued', 'running') and origin in ('computed', 'outside')
            and not exists (
              select from campaign_run join campaign on campaign.id = campaign_id
              where run_id = run.id and campaign.state <> 'cancelled')
          order by id for no key update)
        """,
        runIds);
    dropEmptyJobs();
  }

  /**
   * Running runs are locked too. A worker that is just handing one back, because the campaign was
   * paused, then waits for this transaction, sees that the run is wanted again, and keeps it.
   */
  private void lockUnfinishedRuns(long campaignId) {
    sql.count(
        """
        select count(*) from (
          select from run
          where id in (select run_id from campaign_run where campaign_id = ?) and status <> 'finished'
          order by id for no key update) locked
        """,
        campaignId);
  }

  /** Repetition by repetition, so that a partial campaign has results in every cell. */
  private List<JobPlanner.Job> plan(long campaignId, boolean failedToo) {
    JobPlanner planner = new JobPlanner();
    sql.forEach(
        """
        select run.id, algorithm, version, suite, suite_version, budget::float8 * dimension as work
        from campaign_run
        join run on run.id = run_id
        join configuration on configuration.id = configuration_id
        where campaign_id = ? and origin in ('computed', 'outside')
          and (status in ('queued', 'cancelled') or (status = 'failed' and ?))
        order by repetition, instance, run.id
        """,
        row -> planner.add(row.whole("id"), Requirement.read(row), row.real("work")),
        campaignId,
        failedToo);
    return planner.jobs();
  }

  private static TaskInstance<?> toTask(JobPlanner.Job job) {
    return new TaskInstance.Builder<Void>(job.requirement.taskName(), job.id)
        .priority(job.priority)
        .build();
  }

  private void dropEmptyJobs() {
    sql.update(
        "delete from scheduled_tasks where not picked and not exists (select from run where job = task_instance)");
  }
}
