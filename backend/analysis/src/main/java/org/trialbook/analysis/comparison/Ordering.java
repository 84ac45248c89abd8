package org.trialbook.analysis.comparison;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Quantile;
import org.trialbook.analysis.stats.Moments;
import org.trialbook.analysis.stats.ShortDecimals;

/** Which results are better, and the statistics that depend on it. NaN is always the worst. */
record Ordering(boolean maximize) {
  private static final Quantile QUANTILE =
      Quantile.withDefaults().with(Quantile.EstimationMethod.HF7);

  /** The median and the quartiles, the numerically lower one first. */
  record Quartiles(double lower, double median, double upper) {}

  static Ordering of(ComparisonOptions options) {
    return new Ordering(options.maximizing());
  }

  /** The result on a scale on which lower is better, with infinity for NaN. */
  double cost(double result) {
    return Double.isNaN(result) ? Double.POSITIVE_INFINITY : flip(result);
  }

  double[] costs(double[] results) {
    return Arrays.stream(results).map(this::cost).toArray();
  }

  Descriptives describe(double[] results) {
    Moments moments = Moments.of(results);
    double[] sorted = bestFirst(results);
    Quartiles quartiles = quartilesOfSorted(sorted);
    return new Descriptives(
        results.length,
        moments.mean(),
        moments.deviation(),
        ShortDecimals.mean(middle(sorted)).orElse(quartiles.median()),
        flip(sorted[0]),
        flip(sorted[sorted.length - 1]),
        quartiles.lower(),
        quartiles.upper());
  }

  Quartiles quartiles(double[] results) {
    return quartilesOfSorted(bestFirst(results));
  }

  private Quartiles quartilesOfSorted(double[] sorted) {
    double[] flipped = QUANTILE.evaluate(sorted.length, index -> sorted[index], 0.25, 0.5, 0.75);
    double good = flip(flipped[0]);
    double bad = flip(flipped[2]);
    return new Quartiles(maximize ? bad : good, flip(flipped[1]), maximize ? good : bad);
  }

  /** The two results whose mean is the median; of an odd number, the middle one twice. */
  private double[] middle(double[] sorted) {
    return new double[] {flip(sorted[(sorted.length - 1) / 2]), flip(sorted[sorted.length / 2])};
  }

  private double[] bestFirst(double[] results) {
    double[] sorted = new double[results.length];
    Arrays.setAll(sorted, index -> flip(results[index]));
    Arrays.sort(sorted);
    return sorted;
  }

  /** Never gives -0. */
  private double flip(double value) {
    return (maximize ? -value : value) + 0.0;
  }
}
