package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What one call for evaluations costs: both sides' CPU time, and the time on the wall clock. */
record CallCost(double cpuMicros, double wallMicros) {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 5;

  /** One round of many calls. */
  @FunctionalInterface
  interface Round {
    CallCost measure() throws IOException;
  }

  static CallCost of(double cpuSeconds, double wallSeconds, int calls) {
    return new CallCost(1e6 * cpuSeconds / calls, 1e6 * wallSeconds / calls);
  }

  /** The medians of several rounds, after some that only warm up the JIT compiler. */
  static CallCost warm(Round round) throws IOException {
    for (int i = 0; i < WARM_UP_ROUNDS; i++) {
      round.measure();
    }
    List<CallCost> costs = new ArrayList<>();
    for (int i = 0; i < ROUNDS; i++) {
      costs.add(round.measure());
    }
    return new CallCost(
        Stopwatch.median(costs.stream().map(CallCost::cpuMicros).toList()),
        Stopwatch.median(costs.stream().map(CallCost::wallMicros).toList()));
  }
}
