package org.trialbook.analysis.comparison;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.KnownProblems;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PrintedNumber;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.core.run.Origin;

/** Warns of results in one row that may not be results on its problem at all. */
record ValidityChecks(RowData row, Selection selection, KnownProblems problems, Findings findings) {

  void run() {
    for (int column = 0; column < selection.size(); column++) {
      String cell = selection.label(column) + " on " + row.rowKey().label();
      List<RunRecord> runs =
          row.samples().get(column).observations().stream().map(Observation::run).toList();
      checkPoints(ValidityWarnings.OUTSIDE_BOX, cell, runs, InvalidEvaluations::outsideBox);
      checkPoints(ValidityWarnings.AT_NAN, cell, runs, InvalidEvaluations::atNaN);
      if (!selection.options().maximizing()) {
        checkOptimum(cell, runs);
        checkQuotedOptimum(cell, row.samples().get(column).entry());
      }
      checkNoise(cell, runs);
    }
  }

  private void checkPoints(
      String headline,
      String cell,
      List<RunRecord> runs,
      ToLongFunction<InvalidEvaluations> count) {
    LongSummaryStatistics counts =
        runs.stream()
            .flatMap(run -> Stream.ofNullable(run.invalid()))
            .mapToLong(count)
            .filter(evaluations -> evaluations > 0)
            .summaryStatistics();
    if (counts.getCount() > 0) {
      findings.warn(
          Warning.Kind.INVALID_POINTS,
          headline,
          "%s, %s in %s"
              .formatted(
                  cell,
                  Prose.count(counts.getSum(), "evaluation"),
                  Prose.count(counts.getCount(), "run")));
    }
  }

  private void checkOptimum(String cell, List<RunRecord> runs) {
    DoubleSummaryStatistics errors =
        runs.stream()
            .flatMapToDouble(
                run ->
                    problems
                        .errorBelowOptimum(
                            run.problem(), run.result(), run.isError(), run.optimum())
                        .stream())
            .summaryStatistics();
    if (errors.getCount() > 0) {
      findings.warn(
          Warning.Kind.BELOW_OPTIMUM,
          ValidityWarnings.BELOW_OPTIMUM,
          "%s, %s with errors down to %s"
              .formatted(
                  cell,
                  Prose.count(errors.getCount(), "run"),
                  String.format(Locale.ROOT, "%.3g", errors.getMin())));
    }
  }

  /** A printed mean lies below the optimum only if all that rounds to it does. */
  private void checkQuotedOptimum(String cell, PublishedTable.@Nullable Entry entry) {
    if (entry == null) {
      return;
    }
    ProblemKey problem = new ProblemKey(entry.suite(), entry.function(), 1, entry.dimension());
    double largest = PrintedNumber.of(entry.mean()).most();
    if (problems.errorBelowOptimum(problem, largest, entry.isError(), null).isPresent()) {
      findings.warn(
          Warning.Kind.BELOW_OPTIMUM,
          ValidityWarnings.BELOW_OPTIMUM,
          cell + ", quoted as " + entry.mean());
    }
  }

  private void checkNoise(String cell, List<RunRecord> runs) {
    List<RunRecord> doubtful =
        runs.stream()
            .filter(run -> run.origin() == Origin.LOGGED && !Boolean.TRUE.equals(run.noise()))
            .toList();
    if (!doubtful.isEmpty() && problems.isNoisy(doubtful.get(0).problem())) {
      doubtful.forEach(
          run ->
              findings.warn(
                  Warning.Kind.NOISE,
                  run.noise() == null
                      ? ValidityWarnings.UNDECLARED_NOISE
                      : ValidityWarnings.WITHOUT_NOISE,
                  cell));
    }
  }
}
