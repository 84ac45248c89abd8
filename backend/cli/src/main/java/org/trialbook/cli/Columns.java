package org.trialbook.cli;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a listing in aligned columns. */
final class Columns {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private Columns() {}

  /** A moment in this machine's time zone, to the minute. */
  static String time(@Nullable Instant moment) {
    return moment == null ? "never" : MINUTE.format(moment);
  }

  static void print(List<String> headings, List<List<String>> rows) {
    List<List<String>> lines = Stream.concat(Stream.of(headings), rows.stream()).toList();
    int[] widths = new int[headings.size()];
    Arrays.setAll(
        widths,
        column -> lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0));
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        text.append(line.get(column))
            .append(" ".repeat(widths[column] - line.get(column).length() + 2));
      }
      System.out.println(text.toString().stripTrailing());
    }
  }
}
