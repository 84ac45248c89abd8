package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Small pieces of the sentences in warnings, notes and the methods paragraph. */
public final class Prose {
  private static final int MOST_NAMED = 8;

  private Prose() {}

  /** Such as "A, B and C"; a long list ends in "and 12 more". */
  public static String list(Collection<?> items) {
    List<String> names = shortened(items);
    if (names.size() < 2) {
      return String.join("", names);
    }
    int last = names.size() - 1;
    return String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** The first few items, then how many more there are. */
  public static List<String> shortened(Collection<?> items) {
    int named = items.size() > MOST_NAMED + 1 ? MOST_NAMED : items.size();
    List<String> names = new ArrayList<>();
    items.stream().limit(named).forEach(item -> names.add(item.toString()));
    if (named < items.size()) {
      names.add((items.size() - named) + " more");
    }
    return names;
  }

  /** Such as "1 run" or "3,125 runs". */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
