package org.trialbook.web.shell;

import java.util.List;
import java.util.Locale;
import org.trialbook.analysis.table.Notation;
import org.trialbook.analysis.table.TableOptions;
import org.trialbook.api.Durations;
import org.trialbook.api.campaign.RunCounts;

/** Numbers as pages print them. */
public final class Numbers {
  private static final List<String> BYTE_UNITS = List.of("bytes", "kB", "MB", "GB", "TB");

  private Numbers() {}

  /** Such as 1.23E−05, as in the tables. */
  public static String scientific(double value) {
    return Notation.SCIENTIFIC.format(value, TableOptions.DEFAULT.digits()).replace('-', '−');
  }

  /** Such as 3,125. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Such as "1 run" or "3,125 runs". */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Such as "0.042 s" or "3 min 05 s". */
  public static String seconds(double seconds) {
    return seconds < 10 ? Notation.GENERAL.format(seconds, 2) + " s" : Durations.describe(seconds);
  }

  /** Such as "12 MB". */
  public static String bytes(long bytes) {
    double amount = (double) bytes;
    int unit = 0;
    while (amount >= 1000 && unit < BYTE_UNITS.size() - 1) {
      amount /= 1000;
      unit++;
    }
    String pattern = amount < 10 && unit > 0 ? "%.1f %s" : "%.0f %s";
    return String.format(Locale.ROOT, pattern, amount, BYTE_UNITS.get(unit));
  }

  /** Such as "3,125 runs", or "120 of 480 runs, 2 failed". */
  public static String progress(RunCounts runs) {
    String finished = runs.finished() == runs.total() ? "" : count(runs.finished()) + " of ";
    String failed = runs.failed() == 0 ? "" : ", " + count(runs.failed()) + " failed";
    return finished + count(runs.total(), "run") + failed;
  }
}
