package org.trialbook.formats.read.names;

import java.util.Locale;

/** What a number is of a set of runs. */
public enum Statistic {
  /** One run's own result, or a number of which nothing is said. */
  NONE,
  MEAN,
  DEVIATION,
  BEST,
  WORST,
  /** A median, a quartile, or any statistic of something other than the result. */
  OTHER;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
