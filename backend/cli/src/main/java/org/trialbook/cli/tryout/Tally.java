package org.trialbook.cli.tryout;

import java.util.Locale;
import java.util.function.Supplier;

/** How many evaluations had a fault, and which was the first. */
final class Tally {
  private long count;
  private String first = "";

  /** Only the first one's details are asked for. */
  void add(long evaluation, Supplier<String> details) {
    if (count++ == 0) {
      first = String.format(Locale.ROOT, "evaluation %,d%s", evaluation, details.get());
    }
  }

  String describe() {
    return count == 0 ? "none" : String.format(Locale.ROOT, "%,d. The first is %s", count, first);
  }
}
