package org.trialbook.formats.read;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.trialbook.core.run.Curve;
import org.trialbook.formats.grid.Place;

/** Keeps the improvements among a run's logged values, which come in the order of evaluation. */
public final class BestSoFar {
  private static final int MOST_STEPS = 2_000_000;

  private final boolean maximize;
  private long[] evaluations = new long[16];
  private double[] values = new double[16];
  private int size;
  private long lastEvaluation;
  private double best = Double.NaN;

  public BestSoFar(boolean maximize) {
    this.maximize = maximize;
  }

  public void add(Place place, long evaluation, double value) {
    if (evaluation < lastEvaluation) {
      throw place.error(
          "evaluation " + evaluation + " comes after " + lastEvaluation + " within one run.");
    }
    lastEvaluation = evaluation;
    if (Double.isNaN(best) || isBetter(value, best)) {
      best = value;
      if (isBetter(value, maximize ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)) {
        step(place, Math.max(1, evaluation), value);
      }
    }
  }

  private void step(Place place, long evaluation, double value) {
    if (size > 0 && evaluations[size - 1] == evaluation) {
      size--;
    }
    if (size == MOST_STEPS) {
      throw place.error("the run is over the limit of 2,000,000 improvements.");
    }
    if (size == values.length) {
      evaluations = Arrays.copyOf(evaluations, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    evaluations[size] = evaluation;
    values[size++] = value;
  }

  public boolean isBetter(double value, double other) {
    return maximize ? value > other : value < other;
  }

  /** The improvements of two logs of one run. */
  public BestSoFar merge(Place place, BestSoFar other) {
    BestSoFar merged = new BestSoFar(maximize);
    int own = 0;
    int others = 0;
    while (own < size || others < other.size) {
      if (others == other.size || (own < size && evaluations[own] <= other.evaluations[others])) {
        merged.add(place, evaluations[own], values[own]);
        own++;
      } else {
        merged.add(place, other.evaluations[others], other.values[others]);
        others++;
      }
    }
    merged.add(place, Math.max(lastEvaluation, other.lastEvaluation), best);
    return merged;
  }

  /** The same log with each value changed. */
  public BestSoFar map(Place place, DoubleUnaryOperator change) {
    BestSoFar changed = new BestSoFar(maximize);
    for (int index = 0; index < size; index++) {
      changed.add(place, evaluations[index], change.applyAsDouble(values[index]));
    }
    changed.add(place, lastEvaluation, change.applyAsDouble(best));
    return changed;
  }

  /** The final result; NaN if nothing else was logged. */
  public double best() {
    return best;
  }

  /** The last evaluation that was logged; 0 if there was none. */
  public long lastEvaluation() {
    return lastEvaluation;
  }

  public Curve curve() {
    return new Curve(Arrays.copyOf(evaluations, size), Arrays.copyOf(values, size));
  }
}
