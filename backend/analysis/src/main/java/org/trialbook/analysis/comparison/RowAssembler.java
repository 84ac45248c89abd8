package org.trialbook.analysis.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.stats.KruskalWallisTest;
import org.trialbook.analysis.stats.Moments;
import org.trialbook.analysis.stats.Significance;
import org.trialbook.core.problem.SuiteFunction;

/** Computes one row's cells from its data. */
final class RowAssembler {
  private final RowData rowData;
  private final Selection selection;
  private final ComparisonOptions options;
  private final Ordering ordering;
  private final SuccessCriterion success;
  private final double referenceSeconds;
  private final List<Optional<Descriptives>> statistics;
  private final double[] costs;
  private final double leastCost;

  RowAssembler(RowData rowData, Selection selection) {
    this.rowData = rowData;
    this.selection = selection;
    options = selection.options();
    ordering = Ordering.of(options);
    success = SuccessCriterion.of(rowData, options);
    referenceSeconds = meanSeconds(rowData.samples().get(selection.reference()));
    statistics = rowData.samples().stream().map(this::describe).toList();
    List<Centre> centres = IntStream.range(0, selection.size()).mapToObj(this::centre).toList();
    costs = ordering.costs(Centre.tiedByRounding(centres));
    leastCost = Arrays.stream(costs).min().orElseThrow();
  }

  /** A printed cell's moments. A mean below the zero threshold becomes 0, with no deviation. */
  static Moments quotedMoments(PublishedTable.Entry entry, double threshold) {
    if (Math.abs(entry.meanValue()) < threshold) {
      return new Moments(entry.runs(), 0, 0);
    }
    return new Moments(entry.runs(), entry.meanValue(), entry.deviationValue());
  }

  static Cell.Printed printed(PublishedTable.Entry entry) {
    return new Cell.Printed(entry.mean(), entry.deviation(), entry.misprint());
  }

  /** The row, given each column's outcome against the reference. */
  Row row(List<Optional<PairwiseResult>> outcomes) {
    RowKey rowKey = rowData.rowKey();
    Optional<SuiteFunction> function = rowKey.declaration();
    return new Row(
        rowKey.suite(),
        rowKey.suiteTitle(),
        rowKey.function(),
        function.map(SuiteFunction::name).orElse(""),
        rowKey.dimension(),
        function.map(SuiteFunction::group).orElse(""),
        rowData.isError(),
        success.target(),
        kruskalWallis(),
        IntStream.range(0, outcomes.size())
            .mapToObj(column -> cell(column, outcomes.get(column).orElse(null)))
            .toList());
  }

  private Cell cell(int column, @Nullable PairwiseResult versus) {
    RowData.Sample sample = rowData.samples().get(column);
    List<Observation> traced = sample.traced();
    CurveStatistics curves = new CurveStatistics(traced, ordering);
    boolean hasRuntimes = !traced.isEmpty() && rowData.isError() && !options.maximizing();

    SortedSet<Long> budgets = sample.budgets();
    return new Cell(
        statistics.get(column).orElse(null),
        leastCost < Double.POSITIVE_INFINITY && costs[column] == leastCost,
        budgets.isEmpty() ? 0 : budgets.last(),
        sample.omitted(),
        versus,
        success.measure(sample.observations()),
        time(sample),
        sample.entry() == null ? null : printed(sample.entry()),
        traced.isEmpty() ? List.of() : curves.checkpoints(rowData.rowKey()),
        traced.isEmpty() ? null : curves.convergence(),
        hasRuntimes ? CurveStatistics.runtimes(traced) : null,
        sample.observations().stream().map(RowAssembler::run).toList());
  }

  private Optional<Descriptives> describe(RowData.Sample sample) {
    if (sample.hasRuns()) {
      return Optional.of(ordering.describe(Observation.results(sample.observations())));
    }
    return Optional.ofNullable(sample.entry())
        .map(entry -> quotedMoments(entry, options.threshold()))
        .map(RowAssembler::describeQuoted);
  }

  private static Descriptives describeQuoted(Moments moments) {
    double unknown = Double.NaN;
    return new Descriptives(
        moments.size(),
        moments.mean(),
        moments.deviation(),
        unknown,
        unknown,
        unknown,
        unknown,
        unknown);
  }

  private Centre centre(int column) {
    PublishedTable.Entry entry = rowData.samples().get(column).entry();
    return Centre.of(
        statistics.get(column).map(options.statistic()::of).orElse(Double.NaN),
        entry == null ? null : printed(entry),
        selection.data(column).column());
  }

  private @Nullable Significance kruskalWallis() {
    double[][] samples =
        IntStream.range(0, selection.size())
            .filter(selection::isOriginal)
            .mapToObj(rowData.samples()::get)
            .filter(RowData.Sample::hasRuns)
            .map(sample -> ordering.costs(Observation.results(sample.observations())))
            .toArray(double[][]::new);
    return samples.length < 2 ? null : KruskalWallisTest.of(samples);
  }

  private Cell.@Nullable Time time(RowData.Sample sample) {
    double seconds = meanSeconds(sample);
    if (Double.isNaN(seconds)) {
      return null;
    }
    List<RunRecord> runs = sample.observations().stream().map(Observation::run).toList();
    return new Cell.Time(seconds, seconds / referenceSeconds, TypicalTime.of(runs));
  }

  private static double meanSeconds(RowData.Sample sample) {
    return sample.observations().stream()
        .flatMap(observation -> Stream.ofNullable(observation.run().cpuSeconds()))
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(Double.NaN);
  }

  private static Cell.Run run(Observation observation) {
    RunRecord run = observation.run();
    return new Cell.Run(
        run.id(), run.problem().instance(), run.repetition(), run.seed(), observation.result());
  }
}
