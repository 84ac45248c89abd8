package org.trialbook.algorithms.operator;

import org.trialbook.core.algorithm.Search;

/** Members that each face one trial in a generation. */
public final class Population extends Members {
  private final double[][] trials;
  private final double[] trialValues;

  /** The first population: uniform in the box, and evaluated. */
  public Population(Search search, int size) {
    super(search, size);
    trials = new double[size][search.dimension()];
    trialValues = new double[size];
    scatter();
  }

  /** The array in which target i's mutant is built and then turned into its trial. */
  public double[] trial(int i) {
    return trials[i];
  }

  public double trialValue(int i) {
    return trialValues[i];
  }

  /** Turns every mutant into a trial by the binomial crossover, each with its own CR. */
  public void crossBinomially(double[] CR) {
    for (int i = 0; i < size(); i++) {
      Crossover.BIN.cross(search.random(), CR[i], points[i], trials[i]);
    }
  }

  /** Evaluates all trials as one batch, and says how many the budget reached. */
  public int evaluateTrials() {
    return search.evaluate(trials, size(), trialValues);
  }

  /** Evaluates all trials; each replaces its target if f(u) ≤ f(x). */
  public void evaluateAndSelect() {
    int evaluated = evaluateTrials();
    for (int i = 0; i < evaluated; i++) {
      select(i);
    }
  }

  /** Whether f(u) &lt; f(x). */
  public boolean trialIsBetter(int i) {
    return Search.better(trialValues[i], values[i]);
  }

  /** f(x) - f(u). */
  public double gain(int i) {
    return values[i] - trialValues[i];
  }

  /** Replaces the target if f(u) ≤ f(x), and says whether it did. */
  public boolean select(int i) {
    boolean wins = !Search.better(values[i], trialValues[i]);
    if (wins) {
      accept(i);
    }
    return wins;
  }

  /** Replaces the target if f(u) &lt; f(x), and says whether it did. */
  public boolean selectStrictly(int i) {
    boolean wins = trialIsBetter(i);
    if (wins) {
      accept(i);
    }
    return wins;
  }

  private void accept(int i) {
    double[] beaten = points[i];
    points[i] = trials[i];
    trials[i] = beaten;
    values[i] = trialValues[i];
  }
}
