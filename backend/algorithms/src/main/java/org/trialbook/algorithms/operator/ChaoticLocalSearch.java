package org.trialbook.algorithms.operator;

import java.util.Arrays;
import java.util.OptionalInt;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;

/**
 * The chaotic local search of Jia, Zheng and Khan (2011): it blends the best member with a point
 * that follows the logistic map, by a share that shrinks as evaluations are spent. The number of
 * tries and the stop at the first gain are our choices.
 */
public final class ChaoticLocalSearch {
  public static final Parameter<Integer> M =
      Parameter.integer("m", 1500, 1, "How slowly the chaotic local search narrows.");
  public static final Parameter<OptionalInt> TRIES =
      Parameter.automatic(
          "tries", 0, "Most tries of the local search per generation; auto is max(1, round(D/5)).");
  public static final Citation PAPER =
      Citation.article(
          "Jia, D.; Zheng, G.; Khan, M. K.",
          2011,
          "An effective memetic differential evolution algorithm based on chaotic local search",
          "Information Sciences",
          181,
          "3175-3187");

  private final Search search;
  private final int m;
  private final int tries;
  private final double[] beta;
  private final double[] candidate;
  private int gains;

  public ChaoticLocalSearch(Configuration configuration, Search search) {
    this.search = search;
    m = configuration.get(M);
    tries = configuration.get(TRIES).orElse(Math.max(1, Math.round(search.dimension() / 5f)));
    beta = new double[search.dimension()];
    Arrays.setAll(beta, j -> search.random().uniform());
    candidate = new double[search.dimension()];
  }

  /** Tries to improve the best member, and stops at the first strict gain. */
  public void improveBest(Members members) {
    int best = members.best();
    for (int attempt = 0; attempt < tries && search.running(); attempt++) {
      blend(members.member(best));
      double value = search.evaluate(candidate);
      if (Search.better(value, members.value(best))) {
        members.set(best, candidate, value);
        gains++;
        return;
      }
    }
  }

  /** How many searches have succeeded so far. */
  public int gains() {
    return gains;
  }

  private void blend(double[] best) {
    double spent = (double) search.evaluations();
    double lambda = 1 - StrictMath.pow((spent - 1) / spent, m);
    double[] lower = search.box().lower();
    double[] upper = search.box().upper();
    for (int j = 0; j < beta.length; j++) {
      beta[j] = logistic(beta[j]);
      candidate[j] = (1 - lambda) * best[j] + lambda * (lower[j] + beta[j] * (upper[j] - lower[j]));
    }
    // Only rounding can take a blend of two points of the box outside it.
    Repair.clamp(search, candidate);
  }

  /** The next value of the map; a fresh one where the map would get stuck. */
  private double logistic(double value) {
    double next = 4 * value * (1 - value);
    return next <= 0 || next >= 1 || next == 0.75 ? search.random().uniform() : next;
  }
}
