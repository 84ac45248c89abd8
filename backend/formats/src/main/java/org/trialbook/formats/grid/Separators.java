package org.trialbook.formats.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the character between the cells of a text table. */
final class Separators {
  static final char SPACES = ' ';

  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');
  private static final int LINES_SAMPLED = 60;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;|,:])\"?[\r\n]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern NO_DECIMAL_COMMA =
      Pattern.compile("\\.|(?<!\\d),|,(?!\\d)|,\\d++([eE][+-]?\\d+)?,");

  private static final Pattern RESULT_HEADING =
      Pattern.compile(
          "(?i)(\\p{L}{1,12}[ _])?(error|fitness|value|best|result|cost|loss|score)\\s*");
  private static final Pattern ONE_DECIMAL = Pattern.compile("-?\\d+(,\\d+)?([eE][+-]?\\d+)?");

  private Separators() {}

  /** The separator that Excel's first line declares, or else the one that most lines agree on. */
  static char of(String start) {
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    List<String> lines =
        start
            .lines()
            .filter(line -> !line.isBlank())
            .limit(LINES_SAMPLED)
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .toList();
    if (isOneColumnOfDecimals(lines)) {
      return ';';
    }
    char best = SPACES;
    long mostLines = lines.size() / 4;
    for (char candidate : CANDIDATES) {
      long agreeing = agreeing(lines, candidate);
      if (agreeing > mostLines) {
        best = candidate;
        mostLines = agreeing;
      }
    }
    return best == ',' && commasAreDecimal(lines) ? SPACES : best;
  }

  /** Below the one heading "error", a line such as "3,25" is one number. */
  private static boolean isOneColumnOfDecimals(List<String> lines) {
    return lines.size() > 1
        && RESULT_HEADING.matcher(lines.get(0)).matches()
        && lines.stream().skip(1).allMatch(line -> ONE_DECIMAL.matcher(line.strip()).matches());
  }

  /** The most lines that hold the character equally often, and at least once. */
  private static long agreeing(List<String> lines, char separator) {
    Map<Long, Long> linesByCount = new HashMap<>();
    for (String line : lines) {
      long count = line.chars().filter(character -> character == separator).count();
      if (count > 0 && line.replace(separator, ' ').strip().length() > 0) {
        linesByCount.merge(count, 1L, Long::sum);
      }
    }
    return linesByCount.values().stream().max(Long::compare).orElse(0L);
  }

  private static boolean commasAreDecimal(List<String> lines) {
    List<String> withCommas = lines.stream().filter(line -> line.contains(",")).toList();
    long decimal =
        withCommas.stream()
            .filter(line -> Lines.words(line, 2).size() > 1)
            .filter(line -> !NO_DECIMAL_COMMA.matcher(line).find())
            .count();
    return decimal * 3 >= withCommas.size() * 2L;
  }
}
