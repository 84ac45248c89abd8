package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/**
 * Sequences of results along a place without names, and what their numbers show of that place: a
 * curve never gets worse, functions differ in size, and runs are alike.
 */
final class Series {
  private static final int MOST_SEQUENCES = 60;
  private static final int LONGEST = 500;
  private static final double FUNCTIONS_DIFFER = 0.6;
  private static final double RUNS_DIFFER = 0.2;
  private static final int ENOUGH_TO_JUDGE = 8;

  private final List<double[]> sequences;
  private long falls;
  private long rises;

  private Series(List<double[]> sequences, boolean maximize) {
    this.sequences = sequences;
    for (double[] sequence : sequences) {
      for (int index = 1; index < sequence.length; index++) {
        double change = (sequence[index] - sequence[index - 1]) * (maximize ? -1 : 1);
        falls += change < 0 ? 1 : 0;
        rises += change > 0 ? 1 : 0;
      }
    }
  }

  /** The results down each column, within each group of rows. */
  static Series down(
      Block block, List<List<GridRow>> groups, List<ResultColumn> results, boolean maximize) {
    List<double[]> sequences = new ArrayList<>();
    for (List<GridRow> rows : groups) {
      for (ResultColumn result : results) {
        if (sequences.size() < MOST_SEQUENCES) {
          Column column = block.column(result.index());
          sequences.add(rows.stream().limit(LONGEST).mapToDouble(column::estimate).toArray());
        }
      }
    }
    return new Series(sequences, maximize);
  }

  /** The results along each row, within each group of columns. */
  static Series across(Block block, List<List<ResultColumn>> groups, boolean maximize) {
    List<double[]> sequences = new ArrayList<>();
    for (List<ResultColumn> group : groups) {
      List<Column> columns =
          group.stream().limit(LONGEST).map(one -> block.column(one.index())).toList();
      for (GridRow row : block.sample()) {
        if (sequences.size() < MOST_SEQUENCES) {
          sequences.add(columns.stream().mapToDouble(column -> column.estimate(row)).toArray());
        }
      }
    }
    return new Series(sequences, maximize);
  }

  /** The first rows in groups that agree in some columns, in order. */
  static List<List<GridRow>> groups(Block block, List<Column> columns) {
    Map<List<String>, List<GridRow>> groups =
        block.sample().stream()
            .collect(
                Collectors.groupingBy(
                    row -> cells(row, columns), LinkedHashMap::new, Collectors.toList()));
    return List.copyOf(groups.values());
  }

  static List<String> cells(GridRow row, List<Column> columns) {
    return columns.stream().map(column -> row.cell(column.index())).toList();
  }

  long falls() {
    return falls;
  }

  /** Whether it improves, and all but never gets worse. */
  boolean isCurve() {
    return falls >= 6 && rises * 20 <= falls;
  }

  boolean neverWorsens() {
    return rises == 0;
  }

  boolean oftenWorsens() {
    return rises * 4 > falls;
  }

  /**
   * The points for the place being steps, runs or functions.
   *
   * @param asFunctions what habit gives to functions in this place
   */
  Map<Fact, Integer> evidence(int asFunctions) {
    Map<Fact, Integer> points = new EnumMap<>(Fact.class);
    if (isCurve()) {
      points.put(Fact.STEP, falls >= 20 ? Evidence.NAMED : Evidence.KNOWN);
      points.put(Fact.RUN, 3);
      points.put(Fact.FUNCTION, 1);
      return points;
    }
    if (neverWorsens()) {
      points.put(Fact.STEP, falls > 1 ? 1 : -1);
    }
    double separation = separation();
    boolean alike = separation < RUNS_DIFFER && length() >= ENOUGH_TO_JUDGE;
    boolean distinct = separation > FUNCTIONS_DIFFER && length() > 2;
    points.put(Fact.RUN, alike ? 5 : 3);
    points.put(Fact.FUNCTION, asFunctions + (distinct ? 3 : 0) - (alike ? 2 : 0));
    return points;
  }

  /**
   * Whether one position is below the next in every sequence, and another above: statistics of the
   * same runs are so ordered, and runs are not, unless they were sorted.
   */
  boolean hasFixedOrder() {
    List<Integer> signs = IntStream.range(1, length()).mapToObj(this::commonSign).toList();
    return sequences.size() >= 6
        && signs.size() < ENOUGH_TO_JUDGE
        && signs.contains(1)
        && signs.contains(-1);
  }

  private int commonSign(int position) {
    long above = sequences.stream().filter(one -> one[position] > one[position - 1]).count();
    long below = sequences.stream().filter(one -> one[position] < one[position - 1]).count();
    return Math.min(above, below) > 0 || above + below < 6 ? 0 : Long.signum(above - below);
  }

  private int length() {
    return sequences.stream().mapToInt(sequence -> sequence.length).min().orElse(0);
  }

  /**
   * The share of the variance of the ranks that the position explains; NaN if it cannot be told.
   */
  private double separation() {
    int positions = length();
    double[] sorted =
        sequences.stream()
            .flatMapToDouble(one -> Arrays.stream(one, 0, positions))
            .sorted()
            .toArray();
    double middle = (sorted.length - 1) / 2.0;
    double total = 0;
    double within = 0;
    for (int position = 0; position < positions; position++) {
      int at = position;
      double[] ranks = sequences.stream().mapToDouble(one -> rank(sorted, one[at])).toArray();
      double mean = Arrays.stream(ranks).average().orElse(0);
      total += Arrays.stream(ranks).map(rank -> (rank - middle) * (rank - middle)).sum();
      within += Arrays.stream(ranks).map(rank -> (rank - mean) * (rank - mean)).sum();
    }
    return 1 - within / (sorted.length - positions) / (total / (sorted.length - 1));
  }

  /** From 0, and the mean of their ranks for equal values. */
  private static double rank(double[] sorted, double value) {
    return (countBelow(sorted, value, false) + countBelow(sorted, value, true) - 1) / 2.0;
  }

  private static int countBelow(double[] sorted, double value, boolean orEqual) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = Double.compare(sorted[middle], value);
      if (order < 0 || (orEqual && order == 0)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
