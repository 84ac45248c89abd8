package org.trialbook.analysis.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.trialbook.core.random.RandomStream;

/**
 * The Bayesian signed-rank test of Benavoli et al. (2014) on the differences x - y, with the usual
 * prior: a pseudo-observation of weight 0.5 at zero. A draw costs time linear in the pairs.
 */
public final class BayesianSignedRankTest {
  /** One number for each region: x is smaller, within the rope of y, or larger. */
  public record Regions(double left, double rope, double right) {}

  /**
   * What the draws show.
   *
   * @param probabilities the share of draws in which each region has the most mass
   * @param meanMass the posterior mean of each region's mass
   */
  public record Result(Regions probabilities, Regions meanMass) {}

  /**
   * For each difference, how many partners give a sum below the limit, and how many not above. A
   * sum within its round-off of the limit lies on it.
   */
  private record Cuts(int[] below, int[] notAbove) {
    static Cuts of(List<Difference> sorted, double limit) {
      int[] below = new int[sorted.size()];
      int[] notAbove = new int[sorted.size()];
      for (int index = 0; index < sorted.size(); index++) {
        Difference own = sorted.get(index);
        for (Difference partner : sorted) {
          double excess = own.value() + partner.value() - limit;
          double roundOff = own.roundOff() + partner.roundOff();
          below[index] += excess < -roundOff ? 1 : 0;
          notAbove[index] += excess <= roundOff ? 1 : 0;
        }
      }
      return new Cuts(below, notAbove);
    }

    /** The mass of the pairs below the limit, with half of those on it. */
    double mass(double[] cumulative) {
      double mass = 0;
      for (int index = 0; index < below.length; index++) {
        double weight = cumulative[index + 1] - cumulative[index];
        mass += weight * (cumulative[below[index]] + cumulative[notAbove[index]]);
      }
      double total = cumulative[below.length];
      return mass / (2 * total * total);
    }
  }

  private static final Difference PRIOR = new Difference(0, 0);

  private final List<Difference> sorted;
  private final int priorIndex;
  private final Cuts lower;
  private final Cuts upper;

  /** Differences within the rope, the region of practical equivalence, count as none. */
  public BayesianSignedRankTest(double[] x, double[] y, double rope) {
    sorted = new ArrayList<>(Difference.of(x, y));
    sorted.add(PRIOR);
    sorted.sort(Comparator.comparingDouble(Difference::value));
    priorIndex = Arrays.binarySearch(sorted.stream().mapToDouble(Difference::value).toArray(), 0.0);
    lower = Cuts.of(sorted, -2 * rope);
    upper = Cuts.of(sorted, 2 * rope);
  }

  /** Samples the posterior. If no pair differs, the two are equivalent even without a rope. */
  public Result sample(int draws, long seed) {
    if (sorted.stream().allMatch(difference -> difference.value() == 0)) {
      return new Result(new Regions(0, 1, 0), new Regions(0, 1, 0));
    }
    RandomStream random = new RandomStream(seed);
    double[] cumulative = new double[sorted.size() + 1];
    double[] wins = new double[3];
    double[] masses = new double[3];
    for (int draw = 0; draw < draws; draw++) {
      drawWeights(random, cumulative);
      double left = lower.mass(cumulative);
      double rope = upper.mass(cumulative) - left;
      double right = 1 - left - rope;
      int side = left > right ? 0 : 2;
      wins[rope >= Math.max(left, right) ? 1 : side]++;
      masses[0] += left;
      masses[1] += rope;
      masses[2] += right;
    }
    return new Result(perDraw(wins, draws), perDraw(masses, draws));
  }

  /** Dirichlet weights, not normalised: a squared normal has shape 0.5, and two have shape 1. */
  private void drawWeights(RandomStream random, double[] cumulative) {
    for (int index = 0; index < sorted.size(); index++) {
      double first = random.normal();
      double second = index == priorIndex ? 0 : random.normal();
      cumulative[index + 1] = cumulative[index] + first * first + second * second;
    }
  }

  private static Regions perDraw(double[] sums, int draws) {
    return new Regions(sums[0] / draws, sums[1] / draws, sums[2] / draws);
  }
}
