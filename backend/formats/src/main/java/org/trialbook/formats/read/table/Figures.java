package org.trialbook.formats.read.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialbook.formats.grid.Numerals;

/**
 * What a cell of results holds: a number, perhaps with a deviation and a test's mark.
 *
 * @param deviation empty if there is none, as the mark may be
 */
public record Figures(String number, String deviation, String mark) {
  private static final int LONGEST = 120;
  private static final Pattern MARKED =
      Pattern.compile("[*_]*+(.*?\\d)[*_†‡]*+ ?(?:([-−–+=≈~])|\\(([-−–+=≈~])\\))?[*_†‡]*+");
  private static final Pattern RANKED = Pattern.compile("(.*\\d) ?\\(\\d{1,2}(?:\\.5)?\\)");
  private static final Pattern UNKNOWN_DEVIATION = Pattern.compile("(?i)(\\S+) ?± ?(?:nan|inf)");

  /** Empty for a cell that holds something else. */
  public static Optional<Figures> of(String cell) {
    if (Numerals.isNumber(cell)) {
      return Optional.of(new Figures(cell, "", ""));
    }
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Optional.empty();
    }
    return PastedLine.lone(cell)
        .map(printed -> new Figures(printed.mean(), printed.deviation(), printed.mark()))
        .or(() -> marked(cell))
        .or(() -> withoutDeviation(cell));
  }

  public static boolean isIn(String cell) {
    return of(cell).isPresent();
  }

  /** Whether the cell has the form "1.5 (2)", where the second number may be a rank. */
  static boolean mayBeRanked(String cell) {
    return RANKED.matcher(cell).matches();
  }

  private static Optional<Figures> marked(String cell) {
    Matcher match = MARKED.matcher(cell);
    if (!match.matches() || !Numerals.isNumber(match.group(1))) {
      return Optional.empty();
    }
    String mark = match.group(2) != null ? match.group(2) : match.group(3);
    return Optional.of(new Figures(match.group(1), "", mark == null ? "" : mark));
  }

  private static Optional<Figures> withoutDeviation(String cell) {
    Matcher match = UNKNOWN_DEVIATION.matcher(cell);
    boolean fits = match.matches() && Numerals.isNumber(match.group(1));
    return fits ? Optional.of(new Figures(match.group(1), "", "")) : Optional.empty();
  }
}
