package org.trialbook.analysis.comparison;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.stats.ShortDecimals;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.RunStatus;

/** Decides which of a row's runs can be compared, and warns of each one that cannot. */
final class ComparableRuns {
  private static final Comparator<Observation> RUN_ORDER =
      Comparator.comparingInt((Observation observation) -> observation.run().problem().instance())
          .thenComparingInt(observation -> observation.run().repetition());

  private final RowKey rowKey;
  private final List<Grid.CellData> cells;
  private final Selection selection;
  private final Findings findings;
  private final boolean isError;
  private final Map<Integer, Double> optimumOfInstance = new HashMap<>();

  ComparableRuns(RowKey rowKey, List<Grid.CellData> cells, Selection selection, Findings findings) {
    this.rowKey = rowKey;
    this.cells = cells;
    this.selection = selection;
    this.findings = findings;
    List<RunRecord> runs = cells.stream().flatMap(cellData -> cellData.runs.stream()).toList();
    isError = holdsErrors(runs, cells);
    for (RunRecord run : runs) {
      if (run.optimum() != null) {
        optimumOfInstance.putIfAbsent(instanceOf(run), run.optimum());
      }
    }
  }

  private int instanceOf(RunRecord run) {
    return rowKey.poolsInstances() ? run.problem().instance() : 1;
  }

  RowData rowData() {
    return new RowData(
        rowKey, isError, IntStream.range(0, cells.size()).mapToObj(this::sample).toList());
  }

  /** Finished runs decide, then printed cells, then runs that have no result yet. */
  private static boolean holdsErrors(List<RunRecord> runs, List<Grid.CellData> cells) {
    Stream<Boolean> finished =
        runs.stream().filter(run -> run.status() == RunStatus.FINISHED).map(RunRecord::isError);
    Stream<Boolean> printed =
        cells.stream()
            .flatMap(cellData -> Stream.ofNullable(cellData.entry))
            .map(entry -> entry.isError());
    return finished
        .reduce(Boolean::logicalOr)
        .or(() -> printed.reduce(Boolean::logicalOr))
        .orElseGet(() -> runs.stream().anyMatch(RunRecord::isError));
  }

  private RowData.Sample sample(int column) {
    Grid.CellData cellData = cells.get(column);
    String cell = selection.label(column) + " on " + rowKey.label();
    List<RunRecord> finished = finished(cellData.runs, cell);
    List<RunRecord> onScale =
        withBudgets(
            finished.stream()
                .flatMap(run -> onScale(run, column).stream())
                .map(ComparableRuns::withCleanError)
                .toList());
    List<Observation> observations =
        onScale.stream()
            .flatMap(run -> Observation.of(run, selection.options()).stream())
            .sorted(RUN_ORDER)
            .toList();
    if (observations.size() < onScale.size()) {
      findings.warn(
          Warning.Kind.BUDGET,
          "Runs whose result at the chosen budget is not recorded are left out",
          share(cell, onScale.size() - observations.size(), cellData.runs));
    }
    PublishedTable.Entry entry = cellData.entry;
    if (entry != null && entry.isError() != isError) {
      warnOfScale(column);
      entry = null;
    }
    return new RowData.Sample(observations, cellData.runs.size() - observations.size(), entry);
  }

  private List<RunRecord> finished(List<RunRecord> runs, String cell) {
    Map<RunStatus, List<RunRecord>> byStatus =
        runs.stream()
            .collect(Collectors.groupingBy(RunRecord::status, TreeMap::new, Collectors.toList()));
    List<RunRecord> finished = byStatus.remove(RunStatus.FINISHED);
    byStatus.forEach(
        (status, group) ->
            findings.warn(
                status == RunStatus.FAILED ? Warning.Kind.FAILED : Warning.Kind.UNFINISHED,
                "Runs with the status '" + status + "' are left out",
                share(cell, group.size(), runs)));
    return finished == null ? List.of() : finished;
  }

  /** Where a file names no budget, the longest run that did not solve the problem shows it. */
  private List<RunRecord> withBudgets(List<RunRecord> runs) {
    long longest =
        runs.stream()
            .filter(run -> !(isError && run.result() <= SuccessCriterion.SOLVED))
            .mapToLong(RunRecord::evaluations)
            .max()
            .orElse(0);
    return runs.stream()
        .map(
            run -> run.budget() == 0 && longest > 0 ? run.toBuilder().budget(longest).build() : run)
        .toList();
  }

  /** The run with its values turned into errors where the row holds errors. */
  private Optional<RunRecord> onScale(RunRecord run, int column) {
    if (run.isError() == isError) {
      return Optional.of(run);
    }
    Double optimum = run.optimum() == null ? optimumOfInstance.get(instanceOf(run)) : run.optimum();
    if (optimum == null) {
      warnOfScale(column);
      return Optional.empty();
    }
    findings.warn(
        Warning.Kind.SCALE,
        "Objective values were turned into errors by subtracting the optimum, which blurs errors"
            + " below about 1e-16 of it",
        selection.label(column));
    double[] errors = Arrays.stream(run.curve().values()).map(value -> value - optimum).toArray();
    return Optional.of(
        run.toBuilder()
            .isError(true)
            .optimum(optimum)
            .result(run.result() - optimum)
            .target(run.target() == null ? null : run.target() - optimum)
            .curve(new Curve(run.curve().evaluations(), errors))
            .build());
  }

  /** An error that was worked out from a written value ties with the same error written out. */
  private static RunRecord withCleanError(RunRecord run) {
    Double optimum = run.optimum();
    if (optimum == null || !run.isError() || !Observation.isForeign(run.origin())) {
      return run;
    }
    double[] errors =
        Arrays.stream(run.curve().values())
            .map(error -> ShortDecimals.cleanError(error, optimum))
            .toArray();
    return run.toBuilder()
        .result(ShortDecimals.cleanError(run.result(), optimum))
        .target(run.target() == null ? null : ShortDecimals.cleanError(run.target(), optimum))
        .curve(new Curve(run.curve().evaluations(), errors))
        .build();
  }

  private void warnOfScale(int column) {
    findings.warn(
        Warning.Kind.SCALE,
        isError
            ? "Objective values cannot be compared with the other columns' errors and are left out"
            : "Errors cannot be compared with the other columns' objective values and are left out",
        selection.label(column) + " on " + rowKey.label());
  }

  private static String share(String cell, int part, List<RunRecord> runs) {
    return cell + ", " + part + " of " + runs.size();
  }
}
