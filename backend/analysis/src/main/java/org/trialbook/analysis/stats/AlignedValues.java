package org.trialbook.analysis.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders a matrix's values after each row's mean is taken off. Round-off neither breaks a tie
 * between rows nor makes one within a row: beside a rival's 1, 1e-30 still comes before 2e-30.
 */
final class AlignedValues {
  private static final Comparator<Entry> RISING =
      Comparator.comparingDouble((Entry entry) -> entry.aligned().value())
          .thenComparingDouble(Entry::original);

  private record Entry(int row, int column, double original, Difference aligned) {}

  private AlignedValues() {}

  /** The {@link Levels} of the aligned values, in the matrix's shape. */
  static double[][] levels(double[][] matrix) {
    List<Entry> entries =
        IntStream.range(0, matrix.length)
            .boxed()
            .flatMap(row -> align(row, matrix[row]))
            .sorted(RISING)
            .toList();
    double[][] result = new double[matrix.length][matrix[0].length];
    Entry[] lastOfRow = new Entry[matrix.length];
    Levels levels = new Levels();
    for (Entry entry : entries) {
      Entry last = lastOfRow[entry.row()];
      int level = levels.next(entry.aligned());
      if (last != null
          && last.original() < entry.original()
          && result[last.row()][last.column()] == level) {
        level = levels.nextApart(entry.aligned());
      }
      result[entry.row()][entry.column()] = level;
      lastOfRow[entry.row()] = entry;
    }
    return result;
  }

  private static Stream<Entry> align(int row, double[] values) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    double mean = finite.length == 0 ? 0 : Moments.of(finite).mean();
    double roundOff = finite.length == 0 ? 0 : Difference.range(finite).roundOff();
    return IntStream.range(0, values.length)
        .mapToObj(
            column ->
                new Entry(
                    row, column, values[column] + 0.0, minusMean(values[column], mean, roundOff)));
  }

  /** The mean carries the round-off of the row's largest value, and so does each difference. */
  private static Difference minusMean(double value, double mean, double roundOff) {
    double aligned = Difference.of(value, mean).value();
    return Math.abs(aligned) <= roundOff ? new Difference(0, 0) : new Difference(aligned, roundOff);
  }
}
