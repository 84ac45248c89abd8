package org.trialbook.service.scheduling;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.server.Threads;
import org.trialbook.core.Catalog;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.Requirement;
import org.trialbook.service.catalog.program.ProgramRuns;
import org.trialbook.service.timing.WarmUp;
import org.trialbook.store.db.DatabaseContact;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.run.JobRuns;

/** This process's worker threads, of which there may be none, and their heartbeat. */
@ApplicationScoped
public class LocalWorkers {

  private static final Logger LOG = Logger.getLogger(LocalWorkers.class);

  private final WorkerIdentity identity = WorkerIdentity.ofThisProcess();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "trialbook-heartbeat"));
  private final DataSource dataSource;
  private final JobRuns jobRuns;
  private final WorkerRegistry registry;
  private final Catalogs catalogs;
  private final WarmUp warmUp;
  private final DatabaseContact contact;
  private final ProgramRuns programs;
  private volatile @Nullable WorkerPool pool;

  /** A pool that was replaced, and is finishing its runs. */
  private @Nullable WorkerPool retired;

  LocalWorkers(
      DataSource dataSource,
      JobRuns jobRuns,
      WorkerRegistry registry,
      Catalogs catalogs,
      WarmUp warmUp,
      ProgramRuns programs,
      DatabaseContact contact) {
    this.warmUp = warmUp;
    this.dataSource = dataSource;
    this.jobRuns = jobRuns;
    this.registry = registry;
    this.catalogs = catalogs;
    this.contact = contact;
    this.programs = programs;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A beat logs its own failures.
  void start(
      @Observes StartupEvent event,
      @ConfigProperty(name = "trialbook.workers", defaultValue = "0") int threads) {
    setThreads(threads);
    timer.scheduleWithFixedDelay(this::beat, 0, 1, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdown();
    try {
      setThreads(0);
    } catch (DatabaseException e) {
      LOG.warnf("Stopped without signing off: %s", e.getMessage());
    }
  }

  public int threads() {
    WorkerPool current = pool;
    return current == null ? 0 : current.threads();
  }

  public int busyThreads() {
    WorkerPool current = pool;
    return current == null ? 0 : current.runner().busyThreads();
  }

  /** Changes the number of threads. Work under way is handed back and taken up again. */
  public synchronized void setThreads(int threads) {
    Threads.check(threads);
    stopRetired();
    replacePool(threads);
  }

  private void replacePool(int threads) {
    WorkerPool previous = pool;
    if (previous != null && !previous.equals(retired)) {
      previous.stop();
    }
    WorkerPool next =
        threads == 0
            ? null
            : WorkerPool.start(
                dataSource,
                jobRuns,
                registry,
                catalogs.current(),
                warmUp,
                programs,
                identity,
                threads);
    pool = next;
    if (next != null) {
      registry.heartbeat(identity, next);
    } else if (previous != null) {
      registry.leave(identity);
    }
  }

  private synchronized void beat() {
    try {
      WorkerPool current = pool;
      if (current != null) {
        beatFor(current);
      }
      registry.tidyAfterVanished();
      contact.succeeded();
    } catch (RuntimeException failure) {
      if (!timer.isShutdown()) {
        contact.failed(failure);
      }
    }
  }

  private void beatFor(WorkerPool current) {
    registry.heartbeat(identity, current);
    current.runner().abandonUnwanted();
    if (retired != null && retired.runner().busyThreads() > 0) {
      retired.runner().abandonUnwanted();
    } else {
      stopRetired();
    }
    if (!current.catalog().equals(catalogs.current())) {
      takeUpChanges(current);
    }
  }

  /**
   * A scheduler's tasks are fixed, so a new catalog needs a new pool. Programs are added at every
   * edit, which must not make long runs start again. One pool at a time may therefore finish them.
   */
  private void takeUpChanges(WorkerPool current) {
    Catalog before = current.catalog();
    Catalog after = catalogs.current();
    boolean onlyAdditions = Requirement.allMetBy(after).containsAll(Requirement.allMetBy(before));
    if (!onlyAdditions) {
      stopRetired();
    } else if (retired == null && !before.programs().equals(after.programs())) {
      current.retire();
      retired = current;
    }
    replacePool(current.threads());
  }

  private void stopRetired() {
    if (retired != null) {
      retired.stop();
      retired = null;
    }
  }
}
