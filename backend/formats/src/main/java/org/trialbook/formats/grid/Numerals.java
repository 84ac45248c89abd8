package org.trialbook.formats.grid;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows the ways in which programs and people spell numbers. */
public final class Numerals {
  private static final int LONGEST = 400;
  private static final int FULL_WIDTH_OFFSET = '！' - '!';
  private static final String MINUS_SIGNS = "−‐‑‒–";
  private static final Pattern SPACED_EXPONENT =
      Pattern.compile("(?<=[\\d.,]) ?(?:[eEdD]|[×x*] ?10\\^) ?([+-]?) ?(?=\\d+$)");
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[+-]?\\d{1,3}([ '’]\\d{3})+([.,]\\d+)?");
  private static final Pattern WITH_POINT = notation("\\.", ",");
  private static final Pattern WITH_COMMA = notation(",", "\\.");
  private static final Pattern INFINITY =
      Pattern.compile("(?i)[+-]?(inf|infinity|∞|1\\.#inf0*(e\\+0+)?)");
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("(?i)[+-]?(nan|nan\\(ind\\)|1\\.#(ind|qnan)0*(e\\+0+)?)");
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "n.a.", "none", "null", "-", "--", "–", "—", "−", "?");

  private Numerals() {}

  /** Whether a cell says that it has no value. */
  public static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  public static boolean isNumber(String text) {
    return withPoint(text).isPresent() || withComma(text).isPresent();
  }

  /** The number, if the text spells one with a decimal point and commas between thousands. */
  public static OptionalDouble withPoint(String text) {
    return isPlain(text) ? finite(text) : parse(text, WITH_POINT, ",");
  }

  /** The number, if the text spells one with a decimal comma and points between thousands. */
  public static OptionalDouble withComma(String text) {
    return parse(text, WITH_COMMA, ".");
  }

  /** Whether it is ASCII digits with at most a sign, a point and an exponent: the usual case. */
  public static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    if (end == start || text.length() > LONGEST) {
      return false;
    }
    if (text.startsWith(".", end)) {
      end = afterDigits(text, end + 1);
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = afterSign(text, end + 1);
      return exponent < text.length() && afterDigits(text, exponent) == text.length();
    }
    return end == text.length();
  }

  private static int afterSign(String text, int index) {
    return text.startsWith("-", index) || text.startsWith("+", index) ? index + 1 : index;
  }

  private static int afterDigits(String text, int index) {
    int end = index;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static Pattern notation(String mark, String thousands) {
    String whole = "(\\d+|[1-9]\\d{0,2}(" + thousands + "\\d{3})+)";
    return Pattern.compile(
        "[+-]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][+-]?\\d+)?");
  }

  private static OptionalDouble parse(String text, Pattern notation, String thousands) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return OptionalDouble.empty();
    }
    String ascii = toAscii(text);
    if (notation.matcher(ascii).matches()) {
      return finite(ascii.replace(thousands, "").replace(',', '.'));
    }
    if (INFINITY.matcher(ascii).matches()) {
      return OptionalDouble.of(
          ascii.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return NOT_A_NUMBER.matcher(ascii).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  /** The text with ASCII digits and signs, and no spaces in its exponent or between thousands. */
  public static String toAscii(String text) {
    char[] characters = text.toCharArray();
    for (int index = 0; index < characters.length; index++) {
      if (characters[index] >= '！' && characters[index] <= '～') {
        characters[index] = (char) (characters[index] - FULL_WIDTH_OFFSET);
      } else if (MINUS_SIGNS.indexOf(characters[index]) >= 0) {
        characters[index] = '-';
      }
    }
    String ascii = SPACED_EXPONENT.matcher(new String(characters)).replaceFirst("E$1");
    return SPACED_THOUSANDS.matcher(ascii).matches() ? ascii.replaceAll("[ '’]", "") : ascii;
  }

  private static OptionalDouble finite(String plain) {
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
