package org.trialbook.formats.container.latex;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the ways in which papers typeset numbers as plain text, such as "1.3e-02 ± 2e-03 +". */
final class Notation {
  // The tokenizer turns control characters into spaces, so these cannot be a cell's own.
  static final char SUPERSCRIPT = '\1';
  static final char SUBSCRIPT = '\2';
  static final char END = '\3';

  /** Longer text is prose, and is not searched for numbers. */
  private static final int LONGEST_FIGURES = 500;

  private static final String UP = " ?" + SUPERSCRIPT + " ?";
  private static final String DOWN = " ?" + SUBSCRIPT + " ?";
  private static final String CLOSE = " ?" + END;
  private static final String DIGITS = "\\d++(?:[.,]\\d++)?+";
  private static final String EXPONENT = "([+-]?) ?(\\d{1,3})";
  private static final String NUMBER = DIGITS + "(?:[eE][+-]?\\d++)?+";
  private static final String STARTS = "(?<![\\p{L}\\d.,])";

  private static final Pattern TIMES_POWER =
      Pattern.compile("(?<=[\\d)]) ?(?:[×x*·] ?10|[eE])" + UP + EXPONENT + CLOSE);
  private static final Pattern BARE_POWER =
      Pattern.compile(STARTS + "10" + UP + "(-?) ?(\\d{1,3})" + CLOSE);
  private static final Pattern SPACED_EXPONENT =
      Pattern.compile("(?<=\\d) ?([eE]) ?([+-]) ?(?=\\d)");
  private static final Pattern SHARED_EXPONENT =
      Pattern.compile("\\( ?(-?" + DIGITS + ") ?± ?(" + DIGITS + ") ?\\) ?([eE][+-]?\\d++)");
  private static final Pattern LOW_DEVIATION =
      Pattern.compile(
          STARTS
              + "("
              + NUMBER
              + ")("
              + UP
              + "[^"
              + END
              + "]*+"
              + END
              + ")?"
              + DOWN
              + "\\(? ?±? ?("
              + NUMBER
              + ") ?\\)?"
              + CLOSE);
  private static final Pattern FOOTNOTE =
      Pattern.compile("(?<=[\\d)])(?:" + UP + "[*†‡§, ]++" + END + "| ?[†‡§]++)");
  private static final Pattern MARK =
      Pattern.compile("(?<=[\\d)])(?:" + UP + "|" + DOWN + ")\\(?([-+=≈~])\\)?" + CLOSE);
  private static final Pattern INDEX = Pattern.compile("(?<=\\p{L})" + DOWN + "(\\d++)" + CLOSE);
  private static final Pattern RAISED_SIGN =
      Pattern.compile("(?<=\\p{L})" + UP + "([-+*†‡]++)" + CLOSE);
  private static final Pattern UNCERTAINTY =
      Pattern.compile(
          "(-?\\d++(?:\\.(\\d++))?) ?(?:\\((\\d++)\\)|(?:±|\\+-) ?("
              + DIGITS
              + ")) ?([eE][+-]?\\d++)?");

  private Notation() {}

  /** A cell's text, with its scripts interpreted. Those that mean nothing here keep ^ and _. */
  static String plain(String marked) {
    String text =
        marked.replace('−', '-').replaceAll(" ++", " ").replace("---", "—").replace("--", "–");
    if (text.length() <= LONGEST_FIGURES) {
      text = interpreted(text);
    }
    text = text.replace(SUPERSCRIPT, '^').replace(SUBSCRIPT, '_').replace(String.valueOf(END), "");
    return text.replaceAll(" ?± ?", " ± ").strip();
  }

  private static String interpreted(String marked) {
    String text = TIMES_POWER.matcher(marked).replaceAll("e$1$2");
    text = BARE_POWER.matcher(text).replaceAll("1e$1$2");
    text = SPACED_EXPONENT.matcher(text).replaceAll("$1$2");
    text = SHARED_EXPONENT.matcher(text).replaceAll("$1$3 ± $2$3");
    text = LOW_DEVIATION.matcher(text).replaceAll("$1 ± $3$2");
    text = FOOTNOTE.matcher(text).replaceAll("");
    text = MARK.matcher(text).replaceAll(" $1");
    text = INDEX.matcher(text).replaceAll("$1");
    return RAISED_SIGN.matcher(text).replaceAll("$1").replaceFirst("^ ?- (?=\\d)", "-");
  }

  /**
   * In siunitx, "1.23(4)e5" and "1.23 ± 0.04e5" both mean 1.23e5 ± 0.04e5: the digits in
   * parentheses are the last ones, and one exponent serves both numbers.
   */
  static String fromSiunitx(String text) {
    Matcher number = UNCERTAINTY.matcher(text.strip());
    if (text.length() > LONGEST_FIGURES || !number.lookingAt()) {
      return text;
    }
    int decimals = number.group(2) == null ? 0 : number.group(2).length();
    String deviation =
        number.group(3) == null
            ? number.group(4)
            : new BigDecimal(number.group(3)).movePointLeft(decimals).toPlainString();
    String exponent = number.group(5) == null ? "" : number.group(5);
    return number.group(1)
        + exponent
        + " ± "
        + deviation
        + exponent
        + text.strip().substring(number.end());
  }
}
