package org.trialbook.analysis.stats;

import java.util.Arrays;

/**
 * Quade's test, which weights each problem's ranks by the rank of its range of values. Ranges that
 * agree but for round-off tie.
 */
public final class QuadeTest {
  private final int problems;
  private final int algorithms;
  private final double[] weightedSums;
  private final double within;

  /** The matrix is as for {@link FriedmanTest}. */
  public QuadeTest(double[][] matrix) {
    problems = matrix.length;
    algorithms = matrix[0].length;
    weightedSums = new double[algorithms];
    double[] weights =
        Ranks.of(Levels.signed(Arrays.stream(matrix).map(Difference::range).toList()));
    double squares = 0;
    for (int row = 0; row < problems; row++) {
      double weight = weights[row];
      double[] ranks = Ranks.of(matrix[row]);
      squares += weight * weight * Ranks.spread(ranks);
      Arrays.setAll(weightedSums, column -> weightedSums[column] + weight * ranks[column]);
    }
    within = squares;
  }

  public MeanRanks meanRanks() {
    double variance = cubicTerm() * (2 * problems + 1) / (36 * totalWeight());
    return MeanRanks.ofSums(weightedSums, totalWeight(), variance);
  }

  /** Corrected for ties, as in R. */
  public Significance fisher() {

    double centre = totalWeight() * (algorithms + 1) / 2;
    double between = Ranks.squaresAbout(centre, weightedSums) / problems;
    return Significance.fisher(
        (problems - 1) * between,
        within - between,
        algorithms - 1,
        (algorithms - 1) * (problems - 1));
  }

  private double totalWeight() {
    return problems * (problems + 1.0) / 2;
  }

  private double cubicTerm() {
    return (algorithms - 1.0) * algorithms * (algorithms + 1);
  }
}
