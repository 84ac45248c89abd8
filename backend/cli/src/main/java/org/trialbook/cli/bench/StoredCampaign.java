package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.List;
import org.trialbook.api.spec.Overrides;
import org.trialbook.api.spec.Presets;

/** {@code cobide-table1} with everything stored, beside the same runs with no database. */
final class StoredCampaign {
  private static final String BYTES =
      """
      select sum(pg_total_relation_size(name))
      from unnest('{run, run_summary, trace_chunk, improvement_chunk, campaign_run}'::regclass[]) name
      """;

  /** A generation's evaluation count and series, and an improvement's evaluation and value. */
  private static final String VALUES =
      """
      select (select sum(generations * (cardinality(series) + 1)) from run)
           + (select 2 * sum(cardinality(evaluations)) from improvement_chunk)
      """;

  private final Lab lab;

  StoredCampaign(Lab lab) {
    this.lab = lab;
  }

  List<Reading> measure() throws IOException {
    String preset = Presets.named("cobide-table1").text();
    lab.finish(Workload.of(preset, new Overrides(null, "1", null)).spec().text());
    lab.empty();
    Workload workload = Workload.of(preset, new Overrides(null, String.valueOf(lab.runs()), null));

    // Half of the baseline comes before and half after, because a machine's speed drifts.
    double unstored = workload.secondsWithoutDatabase(lab.workers(), 0, workload.runs() / 2);
    double logBefore = lab.logBytes();
    double cpuBefore = lab.databaseCpuSeconds();
    double stored = Stopwatch.seconds(() -> lab.finish(workload.spec().text()));
    double databaseCpu = lab.databaseCpuSeconds() - cpuBefore;
    int runs = workload.runs();
    unstored += workload.secondsWithoutDatabase(lab.workers(), runs / 2, runs);
    return List.of(
        Reading.of(
            "cobide-table1, " + runs + " runs stored", stored, "s", unstored, "with no database"),
        Reading.of(
            "  storage a value, all overhead included",
            lab.number(BYTES) / lab.number(VALUES),
            "B",
            Double.BYTES,
            "a bare double"),
        Reading.alone("  storage a run", lab.number(BYTES) / runs / 1e3, "kB"),
        Reading.alone("  write-ahead log a run", (lab.logBytes() - logBefore) / runs / 1e3, "kB"),
        Reading.of(
            "  PostgreSQL's CPU a run",
            1e3 * databaseCpu / runs,
            "ms",
            1e3 * lab.number("select avg(cpu_seconds) from run"),
            "computing it"));
  }
}
