package org.trialbook.service.timing;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Time on the clock for one purpose. It runs down while any thread uses it, so more threads do not
 * use it up sooner, and it comes back slowly.
 */
final class TimeAllowance {
  /** The share of passing time that comes back. */
  private static final double REFILL = 0.05;

  private final LongSupplier nanoTime;
  private final double capacity;
  private double nanosLeft;
  private long updatedAt;
  private int users;

  TimeAllowance(Duration capacity, LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    this.capacity = (double) capacity.toNanos();
    nanosLeft = this.capacity;
    updatedAt = nanoTime.getAsLong();
  }

  synchronized boolean isLeft() {
    update();
    return nanosLeft > 0;
  }

  /** Does the work at the allowance's cost. */
  void spendOn(Runnable work) {
    addUsers(1);
    try {
      work.run();
    } finally {
      addUsers(-1);
    }
  }

  /** Pays for work that turned out to be wasted. */
  synchronized void spend(double seconds) {
    nanosLeft -= seconds * 1e9;
  }

  private synchronized void addUsers(int count) {
    update();
    users += count;
  }

  private void update() {
    long now = nanoTime.getAsLong();
    double rate = users > 0 ? -1 : REFILL;
    nanosLeft = Math.min(capacity, nanosLeft + rate * (double) (now - updatedAt));
    updatedAt = now;
  }
}
