package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.trialbook.analysis.stats.Verdict;

/** Counts each rival's verdicts, over all rows and over each class of functions. */
final class Totals {
  private Totals() {}

  static List<Total> of(List<Row> rows, Selection selection) {
    List<Total> totals = new ArrayList<>();
    List<String> groups = Row.groups(rows.stream());
    for (int column : selection.rivals()) {
      groups.forEach(group -> totals.add(total(rows, column, group)));
    }
    return totals;
  }

  private static Total total(List<Row> rows, int column, String group) {
    List<Verdict> verdicts =
        rows.stream()
            .filter(row -> row.isIn(group))
            .flatMap(row -> Stream.ofNullable(row.cells().get(column).versus()))
            .flatMap(versus -> Stream.ofNullable(versus.verdict()))
            .toList();
    return new Total(
        column,
        group,
        Collections.frequency(verdicts, Verdict.BETTER),
        Collections.frequency(verdicts, Verdict.SAME),
        Collections.frequency(verdicts, Verdict.WORSE));
  }
}
