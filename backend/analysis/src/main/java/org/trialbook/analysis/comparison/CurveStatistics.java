package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.trialbook.analysis.stats.HittingTimes;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Summaries;

/** What the curves of one cell's runs show over time. There must be a run, and each has a curve. */
record CurveStatistics(List<Observation> traced, Ordering ordering) {

  Convergence convergence() {
    long start =
        traced.stream().mapToLong(run -> run.curve().evaluations()[0]).reduce(1, Math::max);
    LongStream later = Arrays.stream(grid(traced)).filter(evaluation -> evaluation > start);
    long[] evaluations = LongStream.concat(LongStream.of(start), later).toArray();
    List<double[]> values = Arrays.stream(evaluations).mapToObj(this::valuesAt).toList();
    List<Ordering.Quartiles> quartiles = values.stream().map(ordering::quartiles).toList();
    return new Convergence(
        evaluations,
        quartiles.stream().mapToDouble(Ordering.Quartiles::median).toArray(),
        quartiles.stream().mapToDouble(Ordering.Quartiles::lower).toArray(),
        quartiles.stream().mapToDouble(Ordering.Quartiles::upper).toArray(),
        values.stream().mapToDouble(results -> Mean.of(results).getAsDouble()).toArray(),
        Arrays.stream(evaluations).mapToDouble(medianRun()::valueAt).toArray());
  }

  /** At those of the suite's checkpoints that lie within the chosen budget. */
  List<Cell.Checkpoint> checkpoints(RowKey rowKey) {
    if (rowKey.known() == null || rowKey.dimension() == 0) {
      return List.of();
    }
    long budget =
        traced.stream().mapToLong(run -> Observation.allowed(run.run())).max().orElseThrow();
    long horizon = horizon(traced);
    List<Cell.Checkpoint> checkpoints = new ArrayList<>();
    for (long evaluations :
        rowKey.known().protocol().checkpoints().of(budget, rowKey.dimension())) {
      double[] values = valuesAt(evaluations);
      if (evaluations <= horizon && values.length > 0) {
        checkpoints.add(new Cell.Checkpoint(evaluations, ordering.describe(values)));
      }
    }
    return checkpoints;
  }

  /** The run times of runs with minimised errors, from one cell or from many. */
  static Runtimes runtimes(List<Observation> traced) {
    double[] targets = Summaries.targets();
    List<HittingTimes> times =
        traced.stream().map(run -> HittingTimes.of(run.curve(), run.spent(), targets)).toList();
    long[] evaluations = grid(traced);
    double[] ert = new double[targets.length];
    int[] successes = new int[targets.length];
    Arrays.setAll(ert, target -> HittingTimes.expectedRunTime(times, target));
    Arrays.setAll(successes, target -> HittingTimes.successes(times, target));
    return new Runtimes(
        times.size(), evaluations, HittingTimes.ecdf(times, evaluations), ert, successes);
  }

  private static long[] grid(List<Observation> runs) {
    return Summaries.grid(horizon(runs));
  }

  private static long horizon(List<Observation> runs) {
    return runs.stream().mapToLong(Observation::horizon).reduce(1, Math::max);
  }

  /** Of the runs whose curve has begun. */
  private double[] valuesAt(long evaluation) {
    double[] values = new double[traced.size()];
    int count = 0;
    for (Observation run : traced) {
      int step = run.curve().indexAt(evaluation);
      if (step >= 0) {
        values[count++] = run.curve().values()[step];
      }
    }
    return count == values.length ? values : Arrays.copyOf(values, count);
  }

  private Curve medianRun() {
    List<Observation> sorted = new ArrayList<>(traced);
    sorted.sort(Comparator.comparingDouble(run -> ordering.cost(run.result())));
    return sorted.get((sorted.size() - 1) / 2).curve();
  }
}
