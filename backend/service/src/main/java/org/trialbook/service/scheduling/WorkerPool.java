package org.trialbook.service.scheduling;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.trialbook.core.Catalog;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.service.catalog.program.ProgramRuns;
import org.trialbook.service.timing.WarmUp;
import org.trialbook.store.run.JobRuns;

/** A running db-scheduler with its threads. It takes the jobs that one catalog can compute. */
record WorkerPool(Catalog catalog, int threads, JobRunner runner, Scheduler scheduler) {
  private static final Logger LOG = Logger.getLogger(WorkerPool.class);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);
  private static final int MISSED_HEARTBEATS = 5;
  private static final int CANDIDATES_PER_THREAD = 4;

  /** After this long without a heartbeat, a worker counts as gone and its jobs are done again. */
  static final Duration SILENCE = HEARTBEAT.multipliedBy(MISSED_HEARTBEATS);

  /** A task that this worker does not know is another worker's, and must never be deleted. */
  private static final Duration NEVER = Duration.ofDays(365_000);

  static WorkerPool start(
      DataSource dataSource,
      JobRuns jobRuns,
      WorkerRegistry registry,
      Catalog catalog,
      WarmUp warmUp,
      ProgramRuns programs,
      WorkerIdentity worker,
      int threads) {
    JobRunner runner = new JobRunner(jobRuns, catalog, warmUp, programs, worker);
    Revival revival = new Revival(registry, runner, worker);
    List<Task<?>> tasks =
        Requirement.allMetBy(catalog).stream()
            .<Task<?>>map(requirement -> task(requirement, runner, revival))
            .toList();
    Scheduler scheduler =
        Scheduler.create(dataSource, tasks)
            .schedulerName(new SchedulerName.Fixed(worker.name()))
            .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
            .threads(threads)
            .executorService(executor(threads))
            .pollingInterval(POLL)
            // The other strategy locks jobs before it looks whether this worker can do them.
            .pollUsingFetchAndLockOnExecute(1.0, CANDIDATES_PER_THREAD)
            .enablePriority()
            .heartbeatInterval(HEARTBEAT)
            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
            .deleteUnresolvedAfter(NEVER)
            .shutdownMaxWait(Duration.ofSeconds(5))
            .failureLogging(LogLevel.WARN, true)
            .build();
    scheduler.start();
    return new WorkerPool(catalog, threads, runner, scheduler);
  }

  /**
   * Each poll queues its candidates, also while every thread is busy for hours. Only the last
   * poll's are still valid, so the oldest are dropped and memory stays bounded.
   */
  private static ExecutorService executor(int threads) {
    return new ThreadPoolExecutor(
        threads,
        threads,
        0,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(2 * CANDIDATES_PER_THREAD * threads),
        WorkerPool::workerThread,
        new ThreadPoolExecutor.DiscardOldestPolicy());
  }

  /** db-scheduler lets a failure to pick a job escape. The log knows an outage from a fault. */
  private static Thread workerThread(Runnable work) {
    Thread thread = new Thread(work, "trialbook-worker");
    thread.setDaemon(false);
    thread.setUncaughtExceptionHandler(
        (ended, failure) -> LOG.error("A job could not be picked", failure));
    return thread;
  }

  private static Task<Void> task(Requirement requirement, JobRunner runner, Revival revival) {
    return Tasks.custom(requirement.taskName(), Void.class)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(HEARTBEAT))
        .onDeadExecution(revival)
        .execute(
            (job, context) ->
                runner.run(job.getId()) ? new CompletionHandler.OnCompleteRemove<>() : handBack());
  }

  private static CompletionHandler<Void> handBack() {
    return (complete, operations) ->
        operations.reschedule(complete, complete.getExecution().executionTime);
  }

  /** Takes no more jobs, and lets the runs under way finish. */
  void retire() {
    scheduler.pause();
    runner.retire();
  }

  void stop() {
    scheduler.pause();
    runner.stop();
    scheduler.stop();
  }
}
