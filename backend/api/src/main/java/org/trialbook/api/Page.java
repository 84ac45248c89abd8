package org.trialbook.api;

import java.util.List;
import org.trialbook.core.BadInputException;

/** One page of a list, and the length of the whole list. */
public record Page<T>(List<T> items, long total) {
  private static final int MOST_ITEMS = 10_000;

  /** Bad input unless these select a page. */
  public static void check(int offset, int limit) {
    if (offset < 0 || limit < 0 || limit > MOST_ITEMS) {
      throw new BadInputException(
          "offset must be 0 or more, and limit from 0 to " + MOST_ITEMS + ".");
    }
  }
}
