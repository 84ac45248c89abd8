package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.Decimals;
import org.trialbook.core.run.Origin;

/** Names what makes the cells of one row less than comparable. */
final class RowChecks {
  private final RowData row;
  private final Selection selection;
  private final Findings findings;

  RowChecks(RowData row, Selection selection, Findings findings) {
    this.row = row;
    this.selection = selection;
    this.findings = findings;
  }

  void run() {
    compare(
        Warning.Kind.BUDGET,
        "The budgets differ",
        sample -> sample.budgets().stream().map(budget -> Prose.count(budget, "evaluation")));
    compare(
        Warning.Kind.VERSION,
        "The versions of " + row.rowKey().suiteTitle() + " differ",
        sample -> runs(sample).map(RunRecord::suiteVersion).filter(version -> !version.isEmpty()));
    compare(Warning.Kind.THRESHOLD, "The runs' stop targets differ", RowChecks::stopTargets);
    if (row.rowKey().poolsInstances()) {
      compare(Warning.Kind.INSTANCES, "The instances differ", RowChecks::instances);
    }
    compare(Warning.Kind.MISSING, "The numbers of runs differ", RowChecks::plannedRuns);
    checkEmptyCells();
    for (int column = 0; column < selection.size(); column++) {
      checkCell(row.samples().get(column), column);
    }
  }

  /** Warns if the cells, or the runs within one, do not agree on a property. */
  private void compare(
      Warning.Kind kind, String headline, Function<RowData.Sample, Stream<String>> property) {
    Map<String, Set<String>> holders = new LinkedHashMap<>();
    for (int column = 0; column < selection.size(); column++) {
      for (String value : property.apply(row.samples().get(column)).distinct().toList()) {
        holders.computeIfAbsent(value, key -> new LinkedHashSet<>()).add(selection.label(column));
      }
    }
    if (holders.size() > 1) {
      List<String> parts = new ArrayList<>();
      holders.forEach((value, labels) -> parts.add(value + " for " + Prose.list(labels)));
      String sides = String.join("; ", Prose.shortened(parts));
      findings.warn(kind, headline + " (" + sides + ") on", row.rowKey().label());
    }
  }

  /** A cell with omitted runs has a warning already. */
  private void checkEmptyCells() {
    List<String> labels = new ArrayList<>();
    for (int column = 0; column < selection.size(); column++) {
      RowData.Sample sample = row.samples().get(column);
      if (!sample.hasResult() && sample.omitted() == 0) {
        labels.add(selection.label(column));
      }
    }
    if (!labels.isEmpty()) {
      String subject = Prose.list(labels) + (labels.size() == 1 ? " has" : " have");
      findings.warn(Warning.Kind.MISSING, subject + " no results on", row.rowKey().label());
    }
  }

  private void checkCell(RowData.Sample sample, int column) {
    String cell = selection.label(column) + " on " + row.rowKey().label();
    warnOfRuns(
        Warning.Kind.NOT_FINITE,
        "Some results are infinite or NaN, and NaN ranks as the worst",
        cell,
        sample.observations().stream().filter(run -> !Double.isFinite(run.result())).count());
    warnOfRuns(
        Warning.Kind.BUDGET,
        "Some runs ended short of their budget without reaching a target",
        cell,
        sample.observations().stream().filter(this::endedShort).count());
    if (!row.rowKey().poolsInstances()
        && runs(sample).map(run -> run.problem().instance()).distinct().count() > 1) {
      findings.warn(
          Warning.Kind.INSTANCES, "Instances that are different problems are pooled", cell);
    }
    int traced = sample.traced().size();
    warnOfRuns(
        Warning.Kind.MISSING,
        "Some runs have no curve, so convergence, checkpoints and run times leave them out",
        cell,
        traced == 0 ? 0 : sample.observations().size() - traced);
  }

  private void warnOfRuns(Warning.Kind kind, String headline, String cell, long count) {
    if (count > 0) {
      findings.warn(kind, headline, cell + ", " + Prose.count(count, "run"));
    }
  }

  /** A last generation that does not fit leaves a little of the budget, which is no shortfall. */
  private boolean endedShort(Observation run) {
    Double stop = run.run().target();
    Ordering ordering = Ordering.of(selection.options());
    boolean reached = stop != null && ordering.cost(run.rawResult()) <= ordering.cost(stop);
    boolean solved = row.isError() && run.rawResult() <= SuccessCriterion.SOLVED;
    return run.spent() < 0.99 * run.budget() && !reached && !solved;
  }

  private static Stream<RunRecord> runs(RowData.Sample sample) {
    return sample.observations().stream().map(Observation::run);
  }

  /** A file that names no stop target may still have had one, so it says nothing. */
  private static Stream<String> stopTargets(RowData.Sample sample) {
    return runs(sample)
        .filter(run -> run.target() != null || run.origin() == Origin.COMPUTED)
        .map(run -> Optional.ofNullable(run.target()))
        .distinct()
        .map(target -> target.map(Decimals::exact).orElse("none"));
  }

  /** A cell with omitted runs has a warning already. */
  private static Stream<String> instances(RowData.Sample sample) {
    if (!sample.hasRuns() || sample.omitted() > 0) {
      return Stream.empty();
    }
    List<Integer> instances = runs(sample).map(run -> run.problem().instance()).distinct().toList();
    return Stream.of(instances.toString());
  }

  private static Stream<String> plannedRuns(RowData.Sample sample) {
    int planned = sample.observations().size() + sample.omitted();
    return planned == 0 ? Stream.empty() : Stream.of(String.valueOf(planned));
  }
}
