package org.trialbook.api.server;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;

/** A number of worker threads. */
public record Threads(@Nullable Integer threads) {
  private static final int MOST_THREADS = 1024;

  /** Bad input unless a process can have this many threads. */
  public static void check(int threads) {
    if (threads < 0 || threads > MOST_THREADS) {
      throw new BadInputException(
          "The number of workers must be from 0 to " + MOST_THREADS + ", but is " + threads + ".");
    }
  }
}
