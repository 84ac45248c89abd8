package org.trialbook.formats.read.names;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** What a heading can say of a column that holds no results. */
public enum Role {
  ALGORITHM,
  FUNCTION,
  SUITE,
  INSTANCE,
  DIMENSION,
  REPETITION,
  SEED,
  STATUS,
  EVALUATIONS,
  GENERATIONS,
  STEP,
  CPU_SECONDS,
  DIGEST,
  BUDGET,
  ORIGIN,
  SUITE_VERSION,
  TARGET,
  DIRECTION,
  INDICATOR,
  MAXIMIZE,
  RUNS,
  MARK,
  INDEX;

  private static final int AFTER_WHOLE_HEADINGS = 1_000;
  private static final Pattern UNIT = Pattern.compile("\\s[(\\[][^()\\[\\]]*[)\\]]$");
  private static final Pattern ADDITION =
      Pattern.compile(
          "^(test|benchmark|name|nombre|nome|id)(?=...)|(?<=...)(name|id|no|num|number|index|idx|label)$");

  private final String section = "role " + name().toLowerCase(Locale.ROOT);

  /** How clearly a heading names the role, from 0 for the clearest; empty if it does not. */
  public OptionalInt rank(String heading) {
    return rankOfKey(key(heading));
  }

  /** Whether the heading names any role. */
  public static boolean isNamedBy(String heading) {
    String key = key(heading);
    return Arrays.stream(values()).anyMatch(role -> role.rankOfKey(key).isPresent());
  }

  private static String key(String heading) {
    return Vocabulary.key(UNIT.matcher(heading).replaceFirst(""));
  }

  private OptionalInt rankOfKey(String key) {
    OptionalInt whole = Vocabulary.rank(section, key);
    if (whole.isPresent() || compareTo(REPETITION) > 0) {
      return whole;
    }
    OptionalInt inner = Vocabulary.rank(section, ADDITION.matcher(key).replaceAll(""));
    return inner.stream().map(rank -> rank + AFTER_WHOLE_HEADINGS).findFirst();
  }

  /** How messages call it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
