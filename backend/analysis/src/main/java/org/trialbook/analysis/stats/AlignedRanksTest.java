package org.trialbook.analysis.stats;

/**
 * Friedman's test on aligned ranks: all values are ranked together after each problem's mean is
 * taken off. That is the mean of its finite values; the others rank at the ends.
 */
public final class AlignedRanksTest {
  private final double[] algorithmSums;
  private final double[] problemSums;

  /** The matrix is as for {@link FriedmanTest}. */
  public AlignedRanksTest(double[][] matrix) {
    int algorithms = matrix[0].length;
    algorithmSums = new double[algorithms];
    problemSums = new double[matrix.length];
    double[] ranks = Ranks.of(AlignedValues.levels(matrix));
    for (int index = 0; index < ranks.length; index++) {
      algorithmSums[index % algorithms] += ranks[index];
      problemSums[index / algorithms] += ranks[index];
    }
  }

  public MeanRanks meanRanks() {
    double variance = algorithmSums.length * (cells() + 1) / 6;
    return MeanRanks.ofSums(algorithmSums, problemSums.length, variance);
  }

  public Significance chiSquare() {
    int algorithms = algorithmSums.length;
    double between = Ranks.squaresAbout(problemSums.length * (cells() + 1) / 2, algorithmSums);
    double allSquares = cells() * (cells() + 1) * (2 * cells() + 1) / 6;
    double within = allSquares - Ranks.squaresAbout(0, problemSums) / algorithms;
    return Significance.chiSquare((algorithms - 1) * between, within, algorithms - 1);
  }

  private double cells() {
    return (double) algorithmSums.length * problemSums.length;
  }
}
