package org.trialbook.formats.read.cec;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The algorithm and the two numbers in a name such as jSO_5_10, L-SRTDE_F4_D10 or jSOa_D10_S5. */
public record CecName(String algorithm, String variant, Part first, Part second) {
  private static final String TAG = "(f|s|fn|fun|func|function|d|dim)";
  private static final String NUMBER = "(\\d{1,4})(d)?";
  private static final String ALGORITHM = "(?i)(?:(.*?)[_ -]+)?";
  private static final String TAGGED = TAG + "[#=_ -]?" + NUMBER;

  /**
   * A letter that stands apart tags the first number only if the second has one: see MOEA-D_5_10.
   */
  private static final List<Pattern> NAMES =
      List.of(
          Pattern.compile(
              ALGORITHM + "(?:" + TAG + "[#=]?)?" + NUMBER + "[_ -]+" + TAG + "?" + NUMBER),
          Pattern.compile(ALGORITHM + TAGGED + "[_ -]*" + TAGGED),
          Pattern.compile(ALGORITHM + "()" + NUMBER + "[_ -]+" + TAGGED));

  private static final Pattern VARIANT = Pattern.compile("(.*?)[_ -]*\\(([01]{3})\\)");

  /** A number with the letters that say what it is, if any. */
  record Part(String tag, int number) {
    boolean isDimension() {
      return tag.startsWith("d");
    }

    boolean isFunction() {
      return !tag.isEmpty() && !isDimension();
    }
  }

  public static Optional<CecName> parse(String stem) {
    if (stem.length() > 255) {
      return Optional.empty();
    }
    return NAMES.stream()
        .map(name -> name.matcher(stem))
        .filter(Matcher::matches)
        .findFirst()
        .map(CecName::of);
  }

  private static CecName of(Matcher name) {
    String algorithm = Objects.requireNonNullElse(name.group(1), "");
    Matcher variant = VARIANT.matcher(algorithm);
    return variant.matches()
        ? new CecName(variant.group(1), variant.group(2), part(name, 2), part(name, 5))
        : new CecName(algorithm, "", part(name, 2), part(name, 5));
  }

  private static Part part(Matcher name, int group) {
    String suffix = Objects.requireNonNullElse(name.group(group + 2), "");
    String prefix = Objects.requireNonNullElse(name.group(group), "");
    String tag = prefix.isEmpty() ? suffix : prefix;
    return new Part(tag.toLowerCase(Locale.ROOT), Integer.parseInt(name.group(group + 1)));
  }

  /** Whether letters in the name say which number is which. */
  boolean isTagged() {
    return !first.tag().isEmpty() || !second.tag().isEmpty();
  }

  public int function(boolean swapped) {
    return (dimensionComesFirst(swapped) ? second : first).number();
  }

  public int dimension(boolean swapped) {
    return (dimensionComesFirst(swapped) ? first : second).number();
  }

  private boolean dimensionComesFirst(boolean swapped) {
    return isTagged() ? first.isDimension() || second.isFunction() : swapped;
  }
}
