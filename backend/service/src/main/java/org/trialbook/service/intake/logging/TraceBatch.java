package org.trialbook.service.intake.logging;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Trace;

/**
 * Consecutive entries of a logged run's trace. A batch without any is a sign of life.
 *
 * @param evaluations those spent at each entry, rising
 * @param best the best result so far, or only that of the entry
 * @param series mean, worst, diversity and any of the algorithm's own; the same in every batch
 */
public record TraceBatch(
    long @Nullable [] evaluations,
    double @Nullable [] best,
    @Nullable Map<String, double[]> series) {

  /** The most series of a trace, beside the best result. */
  public static final int MOST_SERIES = 100;

  static final String BEST = "best";

  private static final int LONGEST_NAME = 250;

  /** The series that are in the run's measure. */
  private static final Set<String> RESULTS = Set.of(BEST, "mean", "worst");

  /** The checked entries, with the subtrahend taken from all results and the series in order. */
  Trace toTrace(double subtrahend) {
    long[] spent = Objects.requireNonNullElse(evaluations, new long[0]);
    requireRising(spent);
    NavigableMap<String, double[]> given = allSeries();
    Map<String, double[]> ordered = new LinkedHashMap<>();
    Stream.concat(
            Trace.STANDARD_SERIES.stream().filter(given::containsKey), given.keySet().stream())
        .distinct()
        .forEach(
            name -> {
              double[] values = Objects.requireNonNull(given.get(name));
              requireLength(name, values, spent.length);
              ordered.put(name, RESULTS.contains(name) ? minus(values, subtrahend) : values);
            });
    return new Trace(spent, ordered, Curve.EMPTY);
  }

  private NavigableMap<String, double[]> allSeries() {
    NavigableMap<String, double[]> all =
        new TreeMap<>(Objects.requireNonNullElse(series, Map.of()));
    if (all.size() > MOST_SERIES) {
      throw new BadInputException("A trace can have " + MOST_SERIES + " series at most.");
    }
    all.keySet().forEach(TraceBatch::requireName);
    if (all.put(BEST, Objects.requireNonNullElse(best, new double[0])) != null) {
      throw new BadInputException("'best' is a field of its own, and no name for a series.");
    }
    return all;
  }

  /** Bad input unless the text can name a series. */
  public static String requireName(@Nullable String name) {
    if (name == null
        || name.isBlank()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          "A name must be one line of 1 to " + LONGEST_NAME + " characters.");
    }
    return name;
  }

  private static void requireRising(long[] spent) {
    for (int entry = 0; entry < spent.length; entry++) {
      if (spent[entry] <= (entry == 0 ? 0 : spent[entry - 1])) {
        throw new BadInputException(
            "'evaluations' must be 1 or more and keep rising, but entry %s is %s."
                .formatted(entry + 1, spent[entry]));
      }
    }
  }

  private static void requireLength(String name, double[] values, int entries) {
    if (values.length != entries) {
      throw new BadInputException(
          "'%s' has %s values, but 'evaluations' has %s.".formatted(name, values.length, entries));
    }
  }

  private static double[] minus(double[] values, double subtrahend) {
    return subtrahend == 0
        ? values
        : Arrays.stream(values).map(value -> value - subtrahend).toArray();
  }
}
