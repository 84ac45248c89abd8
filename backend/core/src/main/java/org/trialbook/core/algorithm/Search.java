package org.trialbook.core.algorithm;

import org.trialbook.core.problem.Box;
import org.trialbook.core.random.RandomStream;

/**
 * All that an optimiser sees of its run. The search counts evaluations, remembers the best point
 * and records the trace, so that no algorithm has to.
 */
public interface Search {
  /**
   * Where to search. The optimiser keeps to the bounds itself: the search repairs no point. It
   * counts the evaluations outside them, and comparisons warn of those.
   */
  Box box();

  default int dimension() {
    return box().dimension();
  }

  /** The only source of randomness that an optimiser may use. */
  RandomStream random();

  /** MaxFE, the evaluations that the run may spend. */
  long budget();

  /** FE, the evaluations spent so far. */
  long evaluations();

  /** t = FE / MaxFE. */
  default double progress() {
    return (double) evaluations() / budget();
  }

  /** False once the budget is spent or the stop target is reached. */
  boolean running();

  /**
   * Evaluates the first {@code count} points as one batch. If the run ends among them, the rest are
   * not counted and get NaN, which ranks last. The points are not kept, so their arrays can be used
   * again.
   *
   * @param values receives each point's result, which is lower for a better point
   * @return how many were evaluated
   */
  int evaluate(double[][] points, int count, double[] values);

  /** Evaluates one point, or gives NaN if the run has ended. A batch is several times faster. */
  double evaluate(double[] point);

  /**
   * Ends a generation, the first population included, and records its trace entry. Without it the
   * trace has only the improvements of the best result, and one last entry.
   *
   * @param members the population, in the first {@code count} places
   * @param values the members' results, in the same places
   * @param series one value for each name in {@link Algorithm#series()}
   */
  void record(double[][] members, double[] values, int count, double... series);

  /** Whether the first value is strictly better. Lower is better, and NaN ranks last. */
  static boolean better(double value, double other) {
    return value < other || (Double.isNaN(other) && !Double.isNaN(value));
  }
}
