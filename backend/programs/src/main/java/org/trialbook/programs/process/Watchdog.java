package org.trialbook.programs.process;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** Decides when to stop waiting for a program. One thread serves the program, and another looks. */
public final class Watchdog {
  /** A longer gap between two looks means that this process was suspended, and does not count. */
  private static final long LONGEST_GAP = Duration.ofSeconds(1).toNanos();

  private final BooleanSupplier abandoned;

  /** Odd while Trialbook evaluates, which is not the program's time. */
  private final AtomicLong turns = new AtomicLong();

  private volatile Duration limit;
  private long seenTurns;
  private long lastLook = System.nanoTime();
  private long silence;

  /** Why a program was stopped. */
  public enum Reason {
    ABANDONED,
    SILENT
  }

  public Watchdog(BooleanSupplier abandoned, Duration limit) {
    this.abandoned = abandoned;
    this.limit = limit;
  }

  /** Stops the clock. */
  public void pause() {
    turns.incrementAndGet();
  }

  /** Starts the clock from zero, after {@link #pause}. */
  public void resume() {
    turns.incrementAndGet();
  }

  /** Starts the clock from zero, with another limit. */
  public void restart(Duration newLimit) {
    turns.addAndGet(2);
    limit = newLimit;
  }

  public Duration limit() {
    return limit;
  }

  Optional<Reason> look() {
    Duration longest = limit;
    long now = System.nanoTime();
    long present = turns.get();
    boolean waiting = present == seenTurns && present % 2 == 0;
    silence = waiting ? silence + Math.min(now - lastLook, LONGEST_GAP) : 0;
    seenTurns = present;
    lastLook = now;
    if (abandoned.getAsBoolean()) {
      return Optional.of(Reason.ABANDONED);
    }
    return silence > longest.toNanos() ? Optional.of(Reason.SILENT) : Optional.empty();
  }
}
