package org.trialbook.core.problem;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names a problem.
 *
 * @param function the plain number where the function has one ("9", not "F9"), else its name
 * @param instance counted from 1
 * @param dimension 0 if an imported result does not say
 */
public record ProblemKey(String suite, String function, int instance, int dimension) {
  private static final Pattern CEC_SUITE = Pattern.compile("cec[ _'-]*(?:20)?(\\d\\d)");
  private static final Pattern NUMBERED = Pattern.compile("[fF]?0*(\\d{1,9})");
  private static final Pattern SETTING = Pattern.compile(" \\([01]{3}\\)$");

  /** Numbered functions by number, each with its settings such as "F2 (010)", then named ones. */
  public static final Comparator<String> FUNCTION_ORDER =
      Comparator.comparingLong(ProblemKey::placeInOrder).thenComparing(Comparator.naturalOrder());

  /** A suite's name in lower case, with "CEC 2017" and "cec17" turned into "cec2017". */
  public static String plainSuite(String suite) {
    String lower = suite.strip().toLowerCase(Locale.ROOT);
    Matcher cec = CEC_SUITE.matcher(lower);
    return cec.matches() ? "cec20" + cec.group(1) : lower;
  }

  /** Turns "F9", "f09" and "9" into "9", and leaves other names as they are. */
  public static String plainFunction(String function) {
    Matcher numbered = NUMBERED.matcher(function.strip());
    return numbered.matches() ? numbered.group(1) : function.strip();
  }

  /** A function as tables show it: "F9" for "9", and a name as it is. */
  public static String functionLabel(String function) {
    return numberOrLast(function) == Long.MAX_VALUE ? function : "F" + plainFunction(function);
  }

  private static long placeInOrder(String function) {
    return numberOrLast(SETTING.matcher(function).replaceFirst(""));
  }

  private static long numberOrLast(String function) {
    Matcher numbered = NUMBERED.matcher(function);
    return numbered.matches() ? Long.parseLong(numbered.group(1)) : Long.MAX_VALUE;
  }
}
