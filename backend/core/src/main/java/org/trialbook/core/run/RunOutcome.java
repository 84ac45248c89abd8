package org.trialbook.core.run;

import org.jspecify.annotations.Nullable;

/**
 * What a computed run produced.
 *
 * @param evaluations those spent: the budget, or fewer if the target was reached
 * @param optimum the problem's least value; null if unknown, and the result is then no error but an
 *     objective value
 * @param invalid null if they were not counted
 */
public record RunOutcome(
    Trace trace,
    long evaluations,
    double[] bestPoint,
    @Nullable Double optimum,
    double cpuSeconds,
    @Nullable InvalidEvaluations invalid) {

  /** An outcome whose invalid evaluations were not counted. */
  public RunOutcome(
      Trace trace,
      long evaluations,
      double[] bestPoint,
      @Nullable Double optimum,
      double cpuSeconds) {
    this(trace, evaluations, bestPoint, optimum, cpuSeconds, null);
  }

  /** The best result of any evaluation. */
  public double result() {
    return trace.improvements().last();
  }
}
