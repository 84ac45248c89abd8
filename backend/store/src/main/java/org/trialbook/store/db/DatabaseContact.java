package org.trialbook.store.db;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Whether this process reaches its database. It logs one line when an outage starts or ends. */
@Singleton
public class DatabaseContact {
  private static final Logger LOG = Logger.getLogger(DatabaseContact.class);

  /** Contact is made every second, so a longer gap means that one side was frozen or cut off. */
  private static final Duration LONGEST_GAP = Duration.ofSeconds(5);

  private final LongSupplier nanoTime;
  private long lastSuccess;
  private @Nullable Long lastTrouble;
  private @Nullable String outage;

  @Inject
  DatabaseContact() {
    this(System::nanoTime);
  }

  DatabaseContact(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    lastSuccess = nanoTime.getAsLong();
  }

  public synchronized void succeeded() {
    long now = nanoTime.getAsLong();
    if (outage != null) {
      LOG.infof(
          "The database is back after %d s. Work goes on.",
          Duration.ofNanos(now - lastSuccess).toSeconds());
    }
    if (!isCurrent(now)) {
      lastTrouble = now;
    }
    outage = null;
    lastSuccess = now;
  }

  public synchronized void failed(RuntimeException failure) {
    if (outage == null) {
      outage =
          DatabaseException.outage(failure)
              .orElse("The database refuses our heartbeat: " + failure.getMessage());
      LOG.warn(outage);
    }
  }

  /** Whether the last contact succeeded. */
  public synchronized boolean isUp() {
    return outage == null;
  }

  /** Whether contact has been unbroken for so long. Only then does another's silence tell. */
  public synchronized boolean isSteadyFor(Duration time) {
    long now = nanoTime.getAsLong();
    return isCurrent(now) && (lastTrouble == null || now - lastTrouble >= time.toNanos());
  }

  private boolean isCurrent(long now) {
    return outage == null && now - lastSuccess <= LONGEST_GAP.toNanos();
  }
}
