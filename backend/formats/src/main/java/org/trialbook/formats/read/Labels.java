package org.trialbook.formats.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;

/** Brings the names of suites and functions to one spelling. */
public final class Labels {
  private static final int LONGEST = 500;
  private static final Pattern NUMBERED_FUNCTION =
      Pattern.compile("(?i)(?:f|fn|fun|func|function)[ _-]?(\\d{1,9})");
  private static final Pattern FAILED_CELL = Pattern.compile("(?i)nan|-?inf(inity)?|#[A-Z/0]+[!?]");
  private static final Pattern MARKS = Pattern.compile("[-−–+=≈~][-−–+=≈~/ ]*");
  private static final Pattern TOTAL =
      Pattern.compile(
          "(grand|sub)?totals?|sum|overall|(average|avg|mean|friedman|final|overall)?(rank(s|ing)?)?|wtl"
              + "|wins?|ties?|loss(es)?|better|worse|similar");

  private Labels() {}

  /** Lower case, and "cec2017" for "CEC 2017". Empty if unknown. */
  public static String suite(Place place, String name) {
    return name.isEmpty() ? name : ProblemKey.plainSuite(limited(place, "suite", name));
  }

  /** "1" for "F1", "f_01" and "1.0"; a name stays as it is. */
  public static String function(Place place, String name) {
    String text = required(place, "function", name);
    if (text.chars().allMatch(character -> character >= '0' && character <= '9')) {
      return ProblemKey.plainFunction(text);
    }
    if (FAILED_CELL.matcher(text).matches()) {
      throw place.error(Place.quote(text) + " is not a function's name.");
    }
    String ascii = Numerals.toAscii(text);
    Matcher numbered = NUMBERED_FUNCTION.matcher(ascii);
    if (numbered.matches()) {
      return ProblemKey.plainFunction(numbered.group(1));
    }
    double number = Numerals.withPoint(ascii.replace(',', '.')).orElse(-1);
    boolean whole = number >= 0 && number < Integer.MAX_VALUE && number == Math.rint(number);
    return whole ? Integer.toString((int) number) : text;
  }

  /** Whether it is one to nine digits and nothing else. */
  public static boolean isCount(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) < '0' || text.charAt(index) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= 9;
  }

  /** Whether it is a function's number with its letter, such as "F12". */
  public static boolean isNumberedFunction(String text) {
    return NUMBERED_FUNCTION.matcher(text).matches();
  }

  /** Whether it heads a row or column that sums up the others. */
  public static boolean isTotal(String text) {
    String key = Cells.key(text);
    return (key.isEmpty() ? MARKS.matcher(text) : TOTAL.matcher(key)).matches();
  }

  public static String required(Place place, String what, String name) {
    String clean = limited(place, what, name);
    if (clean.isEmpty()) {
      throw place.error("the " + what + " is missing.");
    }
    return clean;
  }

  private static String limited(Place place, String what, String name) {
    if (name.length() > LONGEST) {
      throw place.error("the " + what + " is over the limit of " + LONGEST + " characters.");
    }
    return Cells.clean(name);
  }
}
