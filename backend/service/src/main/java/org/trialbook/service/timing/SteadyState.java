package org.trialbook.service.timing;

import java.util.function.BooleanSupplier;

/**
 * Whether one algorithm on one function has reached its full speed. Its runs are pooled into
 * rounds. The speed is steady once two rounds in a row end with the compiler idle, and the second
 * is hardly faster.
 */
final class SteadyState {
  private static final double SECONDS_A_ROUND = 0.04;
  private static final double LARGEST_GAIN = 1.1;

  /** The JVM drops compiled code whose assumptions fail, and a run is then this much slower. */
  private static final double SUSPICIOUS_LOSS = 1.4;

  /** A change of speed that a run's own course hardly explains. */
  private static final double SURE_CHANGE = 2;

  private final BooleanSupplier compiling;
  private boolean reached;
  private boolean idleAfterLastRound;
  private double roundSeconds;
  private double roundEvaluations;

  /** Seconds an evaluation in the last round; NaN if not known. */
  private double pace = Double.NaN;

  SteadyState(BooleanSupplier compiling) {
    this.compiling = compiling;
  }

  synchronized boolean isReached() {
    return reached;
  }

  /** Whether the last round left the compiler busy, and it still is. */
  synchronized boolean awaitsCompiler() {
    return roundSeconds == 0 && !idleAfterLastRound && compiling.getAsBoolean();
  }

  /**
   * Takes note of a run, and says whether it was at full speed.
   *
   * @param evaluations NaN for a run that was cut short
   * @param mayRepeat whether a slow run can be timed again. If not, it takes more to doubt it,
   *     since leaving out all slow runs would flatter the algorithm
   */
  synchronized boolean observe(double seconds, double evaluations, boolean mayRepeat) {
    if (reached && hasLostItsCode(seconds / evaluations, mayRepeat)) {
      reached = false;
      idleAfterLastRound = false;
    }
    boolean wasSteady = reached;
    if (!reached) {
      addToRound(seconds, evaluations);
    } else if (Double.isNaN(pace) || SURE_CHANGE * seconds / evaluations < pace) {
      pace = seconds / evaluations;
    }
    return wasSteady;
  }

  private boolean hasLostItsCode(double newPace, boolean mayRepeat) {
    return newPace > SURE_CHANGE * pace
        || (newPace > SUSPICIOUS_LOSS * pace && (mayRepeat || compiling.getAsBoolean()));
  }

  private void addToRound(double seconds, double evaluations) {
    roundSeconds += seconds;
    roundEvaluations += evaluations;
    if (roundSeconds >= SECONDS_A_ROUND) {
      double newPace = roundSeconds / roundEvaluations;
      boolean stillGaining = pace > LARGEST_GAIN * newPace;
      boolean idle = !compiling.getAsBoolean();
      reached = idle && idleAfterLastRound && !stillGaining;
      idleAfterLastRound = idle;
      pace = newPace;
      roundSeconds = 0;
      roundEvaluations = 0;
    }
  }
}
