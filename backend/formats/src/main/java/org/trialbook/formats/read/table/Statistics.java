package org.trialbook.formats.read.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.GridRow;

/**
 * Recognises a wide table of means and deviations: with headings such as "JADE mean", with "mean"
 * and "std" below the algorithms' names, or with a column that says which statistic a row has.
 */
final class Statistics {
  private static final String OTHERS = "median|best|worst|min|max|rank";
  private static final Pattern NAMED_FIRST =
      Pattern.compile(
          "(?i)(?<name>.*?)[ _.(-]*(?<![a-z0-9])(?<kind>mean|avg|average|std[ ._]?dev|st?dev|std|sd|"
              + OTHERS
              + ")[.)]?");
  private static final Pattern NAMED_LAST =
      Pattern.compile("(?i)(?<kind>mean|avg|std|sd|" + OTHERS + ")[ _.(-]+(?<name>.+?)\\)?");

  private final GridRow headings;
  private final @Nullable GridRow above;
  private final boolean inHeadings;
  private final int column;

  Statistics(GridRow headings, @Nullable GridRow above, List<GridRow> sample) {
    this.headings = headings;
    this.above = above;
    inHeadings =
        headings.cells().stream().anyMatch(cell -> kind(cell) == Role.DEVIATION)
            && headings.cells().stream().anyMatch(cell -> kind(cell) == Role.MEAN);
    column =
        IntStream.range(0, Math.min(4, headings.width()))
            .filter(index -> sample.stream().anyMatch(row -> kind(row.cell(index)) == Role.MEAN))
            .filter(index -> sample.stream().allMatch(row -> split(row.cell(index)).isPresent()))
            .findFirst()
            .orElse(-1);
  }

  boolean arePresent() {
    return inHeadings || column >= 0;
  }

  /** The column that names each row's statistic; -1 if there is none. */
  int column() {
    return column;
  }

  /** A column's heading without its statistic. */
  String name(int index) {
    if (!inHeadings) {
      return headings.cell(index);
    }
    String name =
        split(headings.cell(index)).map(match -> match.group("name")).orElse(headings.cell(index));
    for (int left = index; name.isEmpty() && above != null && left >= 0; left--) {
      name = above.cell(left);
    }
    return name;
  }

  /** What tells a column from the others. */
  String fullHeading(int index) {
    return name(index) + "\n" + headings.cell(index);
  }

  /** MEAN or DEVIATION, or VALUE for any other statistic. */
  Role of(GridRow row, int index) {
    return kind(inHeadings ? headings.cell(index) : row.cell(column));
  }

  private static Role kind(String text) {
    String key = split(text).map(match -> Cells.key(match.group("kind"))).orElse("");
    return Stream.of(Role.MEAN, Role.DEVIATION)
        .filter(role -> role.headings().contains(key))
        .findFirst()
        .orElse(Role.VALUE);
  }

  private static Optional<Matcher> split(String text) {
    return Stream.of(NAMED_FIRST, NAMED_LAST)
        .filter(pattern -> text.length() < 200)
        .map(pattern -> pattern.matcher(text))
        .filter(Matcher::matches)
        .findFirst();
  }
}
