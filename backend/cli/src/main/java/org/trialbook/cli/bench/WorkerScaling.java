package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.List;

/** One stored campaign with two worker threads, beside the same with one. */
final class WorkerScaling {
  private static final String SPEC =
      "{name: scaling, runs: %d, algorithms: [cobide, de], problems: [{suite: cec2005, functions: [3, 10, 14, 16], dimensions: 30}]}";
  private static final int RUNS = 12;

  private final Lab lab;

  WorkerScaling(Lab lab) {
    this.lab = lab;
  }

  List<Reading> measure() throws IOException {
    lab.finish(SPEC.formatted(2));
    return List.of(
        Reading.of("Two workers", runsPerSecond(2), "runs/s", runsPerSecond(1), "with one"));
  }

  private double runsPerSecond(int workers) throws IOException {
    lab.empty();
    lab.setWorkers(workers);
    double seconds = Stopwatch.seconds(() -> lab.finish(SPEC.formatted(RUNS)));
    return lab.number("select count(*) from run") / seconds;
  }
}
