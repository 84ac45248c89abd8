package org.trialbook.cli;

import java.time.Duration;
import java.time.Instant;
import org.trialbook.api.Durations;

/**
 * Shows progress on standard error: one line that changes on a terminal, else a line now and then.
 */
final class ProgressBar {
  /** The launcher says so, because Java cannot tell for standard error alone. */
  private static final boolean TERMINAL = Boolean.getBoolean("trialbook.terminal");

  private static final int WIDTH = 24;
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(5);

  private final Instant start = Instant.now();
  private Instant lastLine = Instant.MIN;

  synchronized void show(long done, long total, String remark) {
    if (TERMINAL) {
      System.err.print("\r" + line(done, total, remark) + "\033[K");
    } else if (Instant.now().minus(LOG_INTERVAL).isAfter(lastLine)) {
      System.err.println(line(done, total, remark));
      lastLine = Instant.now();
    }
  }

  synchronized void finish(long done, long total) {
    double seconds = Duration.between(start, Instant.now()).toMillis() / 1000.0;
    String line = line(done, total, "took " + Durations.describe(seconds));
    System.err.println(TERMINAL ? "\r" + line + "\033[K" : line);
  }

  /** Prints a line of its own above the bar. */
  synchronized void note(String message) {
    System.err.println(TERMINAL ? "\r\033[K" + message : message);
  }

  private static String line(long done, long total, String remark) {
    int filled = (int) (WIDTH * done / Math.max(1, total));
    String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
    return "[%s] %s/%s runs  %s".formatted(bar, done, total, remark).strip();
  }
}
