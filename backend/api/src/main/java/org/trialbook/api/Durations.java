package org.trialbook.api;

import java.time.Duration;
import java.util.Locale;

/** Lengths of time in words. */
public final class Durations {
  private Durations() {}

  /** Such as "42 s", "3 min 05 s" or "2 h 10 min". */
  public static String describe(double seconds) {
    Duration time = Duration.ofSeconds((long) Math.ceil(seconds));
    if (time.toHours() > 0) {
      return String.format(Locale.ROOT, "%d h %02d min", time.toHours(), time.toMinutesPart());
    }
    if (time.toMinutes() > 0) {
      return String.format(Locale.ROOT, "%d min %02d s", time.toMinutes(), time.toSecondsPart());
    }
    return time.toSeconds() + " s";
  }
}
