package org.trialbook.service.scheduling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.trialbook.api.Machine;
import org.trialbook.api.plugin.StackTraces;
import org.trialbook.core.Catalog;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.service.catalog.program.ProgramRuns;
import org.trialbook.service.timing.WarmUp;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.run.JobRuns;
import org.trialbook.store.run.Recording;
import org.trialbook.store.run.RunConditions;
import org.trialbook.store.run.RunInfo;

/** Computes jobs on the scheduler's threads, with one catalog. */
final class JobRunner {
  private static final Logger LOG = Logger.getLogger(JobRunner.class);
  private static final Duration RETRY_PAUSE = Duration.ofSeconds(1);
  private static final Duration LONGEST_UNSTORED = Duration.ofSeconds(1);

  private final JobRuns jobRuns;
  private final Catalog catalog;
  private final WarmUp warmUp;
  private final WorkerIdentity worker;
  private final ProgramRuns programs;
  private final Set<Computation> computations = ConcurrentHashMap.newKeySet();
  private final Set<String> jobs = ConcurrentHashMap.newKeySet();
  private volatile boolean stopping;
  private volatile boolean retiring;
  private final PersistentWrites writes = new PersistentWrites(() -> stopping, RETRY_PAUSE);

  /** A run that may be killing its workers has the process alone, so that no other is blamed. */
  private final ReadWriteLock process = new ReentrantReadWriteLock(true);

  /** A run that a thread is computing now, and whether it is to give it up. */
  private record Computation(long runId, AtomicBoolean unwanted) {}

  JobRunner(
      JobRuns jobRuns,
      Catalog catalog,
      WarmUp warmUp,
      ProgramRuns programs,
      WorkerIdentity worker) {
    this.warmUp = warmUp;
    this.jobRuns = jobRuns;
    this.catalog = catalog;
    this.worker = worker;
    this.programs = programs;
  }

  /** Works until the job has no wanted run left, and says so; false if it was stopped before. */
  boolean run(String job) {
    // If this process was taken for dead, another of its threads may have the job still.
    while (!jobs.add(job)) {
      if (stopping) {
        return false;
      }
      LockSupport.parkNanos(RETRY_PAUSE.toNanos());
    }
    try {
      while (!stopping && !retiring) {
        if (!computeNext(job)) {
          return !stopping;
        }
      }
      return false;
    } finally {
      jobs.remove(job);
    }
  }

  boolean isRunning(String job) {
    return jobs.contains(job);
  }

  /** False if there was nothing to compute. */
  private boolean computeNext(String job) {
    if (computeHolding(process.readLock(), job, () -> jobRuns.claim(job, worker.name()))) {
      return true;
    }
    return jobRuns.hasSuspect(job)
        && computeHolding(process.writeLock(), job, () -> jobRuns.claimSuspect(job, worker.name()));
  }

  private boolean computeHolding(Lock lock, String job, Supplier<List<RunInfo>> claim) {
    lock.lock();
    try {
      List<RunInfo> claimed = stopping ? List.of() : claim.get();
      if (!computeAll(claimed)) {
        writes.write(() -> jobRuns.handBack(job, worker.name()));
      }
      return !claimed.isEmpty();
    } finally {
      lock.unlock();
    }
  }

  /** Makes every thread hand its work back at once. */
  void stop() {
    stopping = true;
  }

  /** Makes every thread hand its work back once its present run is done. */
  void retire() {
    retiring = true;
  }

  int busyThreads() {
    return jobs.size();
  }

  /** Interrupts the runs whose campaigns were paused, cancelled or deleted meanwhile. */
  void abandonUnwanted() {
    List<Computation> current = List.copyOf(computations);
    if (!current.isEmpty()) {
      Set<Long> wanted =
          jobRuns.stillWanted(current.stream().mapToLong(Computation::runId).toArray());
      current.stream()
          .filter(each -> !wanted.contains(each.runId()))
          .forEach(each -> each.unwanted().set(true));
    }
  }

  /** False if a run was given up; the ones after it are then not started. */
  private boolean computeAll(List<RunInfo> runs) {
    List<JobRuns.Computed> results = new ArrayList<>();
    long lastStored = System.nanoTime();
    try {
      for (RunInfo run : runs) {
        if (retiring) {
          throw new CancellationException();
        }
        compute(run).ifPresent(results::add);
        if (System.nanoTime() - lastStored > LONGEST_UNSTORED.toNanos()) {
          store(results);
          lastStored = System.nanoTime();
        }
      }
    } catch (CancellationException givenUp) {
      store(results);
      return false;
    }
    store(results);
    return true;
  }

  private Optional<JobRuns.Computed> compute(RunInfo run) {
    Computation computation = new Computation(run.id(), new AtomicBoolean());
    BooleanSupplier abandoned = () -> stopping || computation.unwanted().get();
    computations.add(computation);
    try {
      WarmUp.Timed timed =
          catalog.findProgram(run.configuration()).isPresent()
              ? warmUp.judge(run.toDefinition(), programs.compute(run, catalog, abandoned))
              : warmUp.run(catalog, run.toDefinition(), abandoned);
      RunOutcome outcome = timed.outcome();
      RunConditions conditions =
          new RunConditions(outcome.invalid(), null, Machine.NAME, timed.warm());
      Recording recording =
          Recording.of(outcome.trace(), outcome.bestPoint(), run.problem(), run.budget(), catalog);
      return Optional.of(
          new JobRuns.Computed(run, outcome, recording, outcome.trace().digest(), conditions));
    } catch (RuntimeException | Error failure) {
      if (abandoned.getAsBoolean() || isOutage(failure)) {
        throw new CancellationException();
      }
      LOG.debugf(failure, "Run %d failed", run.id());
      writes.write(
          () ->
              jobRuns.fail(
                  run.id(), StackTraces.describe(failure), worker.name(), worker.machine()));
      return Optional.empty();
    } finally {
      computations.remove(computation);
    }
  }

  /**
   * A suite reads its installed data when it is first used. An outage then is not the run's fault.
   */
  private static boolean isOutage(Throwable failure) {
    return failure instanceof DatabaseException && DatabaseException.outage(failure).isPresent();
  }

  private void store(List<JobRuns.Computed> results) {
    if (!results.isEmpty()) {
      writes.write(() -> jobRuns.finish(results, worker.name(), worker.machine()));
      results.clear();
    }
  }
}
