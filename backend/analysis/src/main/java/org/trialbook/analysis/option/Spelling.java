package org.trialbook.analysis.option;

import java.util.Locale;
import java.util.regex.Pattern;

/** The forms of a name of several words: "rank-sum", "rankSum" and "Rank sum". */
final class Spelling {
  private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}");
  private static final Pattern AFTER_HYPHEN = Pattern.compile("-(\\p{Ll})");
  private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Spelling() {}

  static String hyphenated(String name) {
    return CAPITAL.matcher(name).replaceAll("-$0").toLowerCase(Locale.ROOT);
  }

  static String camelCase(String name) {
    return AFTER_HYPHEN.matcher(name).replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  static String title(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }

  /** Whether two names differ only in letter case, separators, or "minimise" for "minimize". */
  static boolean same(String first, String second) {
    return key(first).equals(key(second));
  }

  private static String key(String name) {
    String letters = SEPARATOR.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    return letters.replace("imise", "imize");
  }
}
