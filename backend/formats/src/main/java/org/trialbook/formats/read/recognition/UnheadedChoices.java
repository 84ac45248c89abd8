package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.table.Block;

/**
 * The results of a matrix without headings: all its columns alike, or statistics in a known order.
 */
final class UnheadedChoices {
  /** As the CEC competitions ask for them: best, worst, median, mean and deviation. */
  private static final List<Statistic> COMPETITION_ORDER =
      List.of(
          Statistic.BEST, Statistic.WORST, Statistic.OTHER, Statistic.MEAN, Statistic.DEVIATION);

  private static final List<Statistic> PAIR = List.of(Statistic.MEAN, Statistic.DEVIATION);

  private UnheadedChoices() {}

  static List<Choice> of(Stated stated, List<ResultColumn> columns) {
    Choice alike = new Choice(columns, Choice.Kind.UNHEADED, 0);
    if (stated.is(Fact.STATISTIC, Source.COLUMNS)) {
      return List.of(statistics(stated.block(), columns, 0));
    }
    if (stated.sources().containsKey(Fact.STATISTIC)
        || stated.sources().containsValue(Source.COLUMNS)) {
      return List.of(alike);
    }
    if (columns.size() == PAIR.size() && columns.get(0).statistic() == Statistic.NONE) {
      // Two runs, or a mean and its deviation: nothing but the user can tell.
      return List.of(alike, statistics(stated.block(), columns, 3));
    }
    return List.of(
        isCompetitionSummary(stated.block(), columns)
            ? statistics(stated.block(), columns, 3)
            : alike);
  }

  private static Choice statistics(Block block, List<ResultColumn> columns, int points) {
    List<Statistic> order = columns.size() == PAIR.size() ? PAIR : COMPETITION_ORDER;
    if (columns.size() != order.size()) {
      throw block
          .place()
          .error(
              "statistics without headings must be two columns (mean, deviation) or five (best, worst,"
                  + " median, mean, deviation). Set the options mean-column and deviation-column.");
    }
    List<ResultColumn> named =
        IntStream.range(0, order.size()).mapToObj(at -> columns.get(at).as(order.get(at))).toList();
    return new Choice(named, Choice.Kind.UNHEADED_STATISTICS, points);
  }

  private static boolean isCompetitionSummary(Block block, List<ResultColumn> columns) {
    if (columns.size() != COMPETITION_ORDER.size()) {
      return false;
    }
    List<double[]> rows = new ArrayList<>();
    for (GridRow row : block.sample()) {
      rows.add(
          columns.stream()
              .mapToDouble(column -> block.column(column.index()).estimate(row))
              .toArray());
    }
    return rows.stream().allMatch(UnheadedChoices::isOrdered)
        && rows.stream().filter(row -> row[0] < row[1]).count() >= 2;
  }

  /** No deviation exceeds the range, beyond rounding. */
  private static boolean isOrdered(double[] row) {
    double best = row[0];
    double worst = row[1];
    boolean between = best <= Math.min(row[2], row[3]) && Math.max(row[2], row[3]) <= worst;
    return between && row[4] >= 0 && row[4] <= worst - best + 0.01 * Math.abs(worst);
  }
}
