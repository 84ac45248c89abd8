package org.trialbook.api.spec;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.api.Limits;
import org.trialbook.core.Decimals;

/** Writes out lists such as {@code 1-5, 9} or {@code [1, 3, F9-F12]}. */
final class Selections {
  private static final Pattern RANGE =
      Pattern.compile("([A-Za-z]?)(\\d{1,9})\\s*(?:[-–—−]|\\.\\.)\\s*[A-Za-z]?(\\d{1,9})");

  /** As scripts that have only real numbers write 9. */
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("^(\\d+)\\.0$");

  private Selections() {}

  /** The distinct items in the order written, each checked at its own place by the parser. */
  static <T> List<T> read(SpecNode list, Limits limits, Function<String, T> parser) {
    Set<T> selected = new LinkedHashSet<>();
    for (SpecNode item : list.atLeastOneItem()) {
      for (String part : item.text().split("[,;]", -1)) {
        expand(item, part.strip(), limits)
            .forEach(name -> selected.add(item.checking(() -> parser.apply(name))));
        requireWithinLimit(item, selected.size(), limits);
      }
    }
    return List.copyOf(selected);
  }

  private static Stream<String> expand(SpecNode item, String part, Limits limits) {
    Matcher range = RANGE.matcher(part);
    if (!range.matches()) {
      return Stream.of(WHOLE_WITH_POINT.matcher(part).replaceFirst("$1"));
    }
    int first = Integer.parseInt(range.group(2));
    int last = Integer.parseInt(range.group(3));
    if (first > last) {
      throw item.error("The range " + part + " runs backwards. Write " + last + "-" + first + ".");
    }
    requireWithinLimit(item, last - first + 1, limits);
    return IntStream.rangeClosed(first, last).mapToObj(number -> range.group(1) + number);
  }

  /** Refuses a part of a spec that alone makes more runs than a campaign may have. */
  static void requireWithinLimit(SpecNode place, double runs, Limits limits) {
    if (runs > limits.runs()) {
      throw place.error(
          "This makes at least "
              + Decimals.exact(runs)
              + " runs, over the limit of "
              + limits.runs()
              + " a campaign (trialbook.limits.runs).");
    }
  }
}
