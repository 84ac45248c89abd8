package org.trialbook.service.scheduling;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.trialbook.store.db.DatabaseException;

/** Repeats a write for as long as the database is away or full, so that no result is lost. */
final class PersistentWrites {
  private static final Logger LOG = Logger.getLogger(PersistentWrites.class);
  private static final int MOST_TRIES_WITHOUT_OUTAGE = 3;

  private final BooleanSupplier stopping;
  private final Duration pause;
  private final AtomicBoolean waiting = new AtomicBoolean();

  PersistentWrites(BooleanSupplier stopping, Duration pause) {
    this.stopping = stopping;
    this.pause = pause;
  }

  void write(Runnable write) {
    int triesWithoutOutage = 0;
    while (true) {
      try {
        write.run();
        waiting.set(false);
        return;
      } catch (RuntimeException failure) {
        Optional<String> outage = DatabaseException.outage(failure);
        triesWithoutOutage = outage.isPresent() ? 0 : triesWithoutOutage + 1;
        if (stopping.getAsBoolean() || triesWithoutOutage >= MOST_TRIES_WITHOUT_OUTAGE) {
          throw failure;
        }
        if (outage.isPresent() && !waiting.getAndSet(true)) {
          LOG.warnf("Results are kept until they can be stored. %s", outage.get());
        }
        LockSupport.parkNanos(pause.toNanos());
      }
    }
  }
}
