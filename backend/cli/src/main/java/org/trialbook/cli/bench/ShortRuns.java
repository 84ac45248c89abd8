package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.List;
import org.trialbook.api.spec.Overrides;

/** 20,000 runs of about a millisecond, from submission to the last commit. */
final class ShortRuns {
  private static final String SPEC =
      "{name: short, runs: %d, budget: 10000, algorithms: [de, jde], problems: [{suite: cec2005, functions: [1, 2, 3, 6, 9], dimensions: 10}]}";

  private final Lab lab;

  ShortRuns(Lab lab) {
    this.lab = lab;
  }

  List<Reading> measure() throws IOException {
    lab.finish(SPEC.formatted(200));
    lab.empty();
    Workload workload = Workload.of(SPEC.formatted(2_000), Overrides.NONE);
    int runs = workload.runs();
    double unstored = workload.secondsWithoutDatabase(lab.workers());
    double cpuBefore = lab.databaseCpuSeconds();
    double stored = Stopwatch.seconds(() -> lab.finish(workload.spec().text()));
    double databaseCpu = lab.databaseCpuSeconds() - cpuBefore;
    return List.of(
        Reading.of(
            runs + " short runs stored",
            runs / stored,
            "runs/s",
            runs / unstored,
            "with no database"),
        Reading.of(
            "  PostgreSQL's CPU a run",
            1e3 * databaseCpu / runs,
            "ms",
            1e3 * lab.number("select avg(cpu_seconds) from run"),
            "computing it"));
  }
}
