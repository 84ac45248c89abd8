package org.trialbook.algorithms.cma;

import org.trialbook.algorithms.operator.Members;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Venues;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;

/**
 * IPOP-CMA-ES (Auger and Hansen 2005): CMA-ES that starts afresh, with λ doubled, whenever it has
 * converged or stalled. An instance watches one start.
 */
public final class IpopCmaEs {
  private static final Parameter<Double> SIGMA0 = CmaDistribution.sigma0(0.5);
  private static final double TOLERANCE = 1e-12;

  public static final Algorithm ALGORITHM =
      Algorithm.named("ipop-cma-es", "IPOP-CMA-ES")
          .summary("CMA-ES with restarts, each with twice the population.")
          .cites(
              Citation.conference(
                  "Auger, A.; Hansen, N.",
                  2005,
                  "A restart CMA evolution strategy with increasing population size",
                  Venues.CONGRESS,
                  "1769-1776"),
              CmaEs.PAPER)
          .parameters(CmaEs.LAMBDA, SIGMA0)
          .series("sigma", "condition", "NP")
          .build(configuration -> search -> optimize(configuration, search));

  private final CmaEs strategy;
  private final CmaDistribution distribution;
  private final Covariance covariance;
  private final Members samples;
  private final double firstSigma;

  /** The best values of the last 10 + ⌈30D/λ⌉ generations, as a ring. */
  private final double[] recentBests;

  private static void optimize(Configuration configuration, Search search) {
    double sigmaShare = configuration.get(SIGMA0);
    for (int lambda = CmaEs.lambda(configuration, search); search.running(); lambda *= 2) {
      IpopCmaEs start = new IpopCmaEs(search, lambda, sigmaShare);
      do {
        start.generation(lambda);
      } while (search.running() && !start.isOver());
    }
  }

  private IpopCmaEs(Search search, int lambda, double sigmaShare) {
    strategy = new CmaEs(search, lambda, sigmaShare);
    distribution = strategy.distribution();
    covariance = distribution.covariance();
    samples = strategy.samples();
    firstSigma = distribution.sigma();
    recentBests = new double[10 + (int) Math.ceil(30.0 * search.dimension() / lambda)];
  }

  private void generation(int lambda) {
    strategy.generation();
    recentBests[distribution.generation() % recentBests.length] = samples.value(samples.best());
    samples.record(distribution.sigma(), covariance.condition(), lambda);
  }

  private boolean isOver() {
    return valuesAreFlat()
        || stepsAreTiny()
        || axisHasNoEffect()
        || coordinateHasNoEffect()
        || covariance.condition() > Covariance.LARGEST_CONDITION;
  }

  private boolean valuesAreFlat() {
    if (distribution.generation() < recentBests.length) {
      return false;
    }
    boolean allEqual = true;
    double lowest = recentBests[0];
    double highest = samples.value(samples.worst());
    for (double best : recentBests) {
      allEqual &= best == recentBests[0] || Double.compare(best, recentBests[0]) == 0;
      lowest = Math.min(lowest, best);
      highest = Math.max(highest, best);
    }
    return allEqual || highest - lowest < TOLERANCE;
  }

  private boolean stepsAreTiny() {
    double[] path = distribution.pc();
    double largest = Points.largestMagnitude(path);
    for (int j = 0; j < path.length; j++) {
      largest = Math.max(largest, covariance.deviation(j));
    }
    return distribution.sigma() * largest < TOLERANCE * firstSigma;
  }

  private boolean axisHasNoEffect() {
    double[] mean = distribution.mean();
    int k = distribution.generation() % mean.length;
    double step = 0.1 * distribution.sigma() * covariance.length(k);
    for (int j = 0; j < mean.length; j++) {
      if (mean[j] + step * covariance.axis(k)[j] != mean[j]) {
        return false;
      }
    }
    return true;
  }

  private boolean coordinateHasNoEffect() {
    double[] mean = distribution.mean();
    for (int j = 0; j < mean.length; j++) {
      if (mean[j] + 0.2 * distribution.sigma() * covariance.deviation(j) == mean[j]) {
        return true;
      }
    }
    return false;
  }
}
