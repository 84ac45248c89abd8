package org.trialbook.service.scheduling;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.QueuedRuns;
import org.trialbook.store.run.RunInfo;

/**
 * Puts a campaign's waiting runs into db-scheduler's queue, in the caller's transaction. A job
 * carries no data: it computes the runs whose {@code job} column names it. Queueing a run again
 * thus takes it from its earlier job, and no run is in two.
 */
@ApplicationScoped
public class JobQueue {
  /** A program's evaluation takes about as long as this many coordinates of a built-in one's. */
  private static final int PROGRAM_WORK = 2_000;

  private final Catalogs catalogs;
  private final Sql sql;
  private final QueuedRuns runs;
  private final SchedulerClient scheduler;

  JobQueue(Sql sql, QueuedRuns runs, DataSource dataSource, Catalogs catalogs) {
    this.catalogs = catalogs;
    this.sql = sql;
    this.runs = runs;
    scheduler =
        SchedulerClient.Builder.create(dataSource)
            .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
            .enablePriority()
            .build();
  }

  /**
   * Queues the campaign's waiting and cancelled runs.
   *
   * @param failedToo whether failed runs get another try
   */
  public void enqueue(long campaignId, boolean failedToo) {
    List<JobPlanner.Job> jobs = plan(campaignId, failedToo);
    runs.assign(jobs.stream().collect(Collectors.toMap(job -> job.id, JobQueue::runIdsOf)));
    // Workers compare this with their own clocks, which may be behind ours.
    Instant due = Instant.now().minus(Duration.ofHours(1));
    scheduler.scheduleBatch(jobs.stream().map(JobQueue::toTask), due);
    dropEmptyJobs();
  }

  /** Cancels those of the runs that are unfinished and that no campaign wants any more. */
  public void cancelUnwanted(long[] runIds) {
    runs.cancelUnwanted(runIds);
    dropEmptyJobs();
  }

  private List<JobPlanner.Job> plan(long campaignId, boolean failedToo) {
    JobPlanner planner = new JobPlanner();
    runs.forEachWaiting(
        campaignId,
        failedToo,
        run -> planner.add(run.id(), Requirement.of(run.toDefinition()), workOf(run)));
    return planner.jobs();
  }

  private double workOf(RunInfo run) {
    boolean isProgram = catalogs.current().findProgram(run.configuration()).isPresent();
    return (double) run.budget() * (run.problem().dimension() + (isProgram ? PROGRAM_WORK : 0));
  }

  private static long[] runIdsOf(JobPlanner.Job job) {
    return job.runIds.stream().mapToLong(Long::longValue).toArray();
  }

  private static TaskInstance<?> toTask(JobPlanner.Job job) {
    return new TaskInstance.Builder<Void>(job.requirement.taskName(), job.id)
        .priority(job.priority)
        .build();
  }

  /** One that is locked is being picked or dropped by someone else. */
  private void dropEmptyJobs() {
    sql.query(
            """
            delete from scheduled_tasks where (task_instance, task_name) in (
              select task_instance, task_name from scheduled_tasks
              where not picked and not exists (select from run where job = task_instance)
              for update skip locked)
            """)
        .execute();
  }
}
