package org.trialbook.algorithms.operator;

import java.util.Arrays;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.kernel.PointAlgebra;

/**
 * The binomial crossover in the eigenbasis B of a sample's covariance: u = B·bin(Bᵀx, Bᵀv).
 *
 * <p>It is computed as u = x + B·bin(0, Bᵀ(v - x)). That is the same point for one rotation fewer,
 * and its rounding error shrinks with the step instead of staying at the size of x.
 */
public final class EigenCrossover {
  private final Search search;
  private final Population population;
  private final PointAlgebra algebra;
  private final SymmetricEigen eigen;
  private final double[][] covariance;
  private final double[][] B;
  private final double[][] offsets;
  private final double[] weights;
  private final double[] meanOffset;
  private final double[] origin;

  public EigenCrossover(Search search, Population population) {
    this.search = search;
    this.population = population;
    int dimension = search.dimension();
    algebra = new PointAlgebra(dimension);
    eigen = new SymmetricEigen(dimension);
    covariance = new double[dimension][dimension];
    B = new double[dimension][dimension];
    offsets = new double[population.size()][dimension];
    weights = Points.filled(population.size(), 1);
    meanOffset = new double[dimension];
    origin = new double[dimension];
  }

  /**
   * Turns every mutant of the population into a trial, and repairs it.
   *
   * @param sample the places of S, in the first {@code count} entries
   * @param CR each target's CR
   */
  public void cross(int[] sample, int count, double[] CR, Repair repair) {
    learnBasis(sample, count);
    int NP = population.size();
    for (int i = 0; i < NP; i++) {
      Points.subtract(population.trial(i), population.member(i), offsets[i]);
    }
    algebra.multiply(offsets, NP, B, offsets);
    for (int i = 0; i < NP; i++) {
      Crossover.BIN.cross(search.random(), CR[i], origin, offsets[i]);
    }
    algebra.multiply(offsets, NP, eigen.vectors(), offsets);
    for (int i = 0; i < NP; i++) {
      Points.addScaled(population.member(i), 1, offsets[i], population.trial(i));
      repair.apply(search, population.member(i), population.trial(i));
    }
  }

  /**
   * Neither a shift nor a factor changes the eigenvectors. So the sample is taken from its first
   * member and brought to unit size, which keeps its digits and prevents underflow.
   */
  private void learnBasis(int[] sample, int count) {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      Points.subtract(population.member(sample[k]), population.member(sample[0]), offsets[k]);
      largest = Math.max(largest, Points.largestMagnitude(offsets[k]));
    }
    double unit = Points.unitScale(largest);
    Arrays.fill(meanOffset, 0);
    for (int k = 0; k < count; k++) {
      Points.scale(offsets[k], unit);
      Points.addScaled(meanOffset, 1.0 / count, offsets[k], meanOffset);
    }
    algebra.outerProducts(offsets, count, meanOffset, weights, covariance);
    eigen.decompose(covariance);
    Points.transpose(eigen.vectors(), B);
  }
}
