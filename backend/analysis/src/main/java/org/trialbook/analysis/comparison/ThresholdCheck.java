package org.trialbook.analysis.comparison;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trialbook.core.run.Origin;

/**
 * Warns where one source seems to have cut small errors off and another has not, since a rank test
 * would then reward the cutting. The sign is a source that has solved runs but no error between 0
 * and 1e-8, on a row where another source has such errors.
 */
final class ThresholdCheck {
  private ThresholdCheck() {}

  static void run(List<RowData> rows, Selection selection, Findings findings) {
    if (selection.options().maximizing()
        || selection.options().threshold() > SuccessCriterion.SOLVED) {
      return;
    }
    List<RowData> errors = rows.stream().filter(RowData::isError).toList();
    Set<String> uncut = new HashSet<>();
    for (ColumnData data : selection.data()) {
      if (data.column().origins().contains(Origin.COMPUTED) || hasTinyError(data)) {
        uncut.add(data.column().source());
      }
    }
    errors.forEach(row -> check(row, uncut, selection, findings));
  }

  private static void check(
      RowData row, Set<String> uncut, Selection selection, Findings findings) {
    double threshold = selection.options().threshold();
    Set<String> cut = new LinkedHashSet<>();
    Set<String> finer = new LinkedHashSet<>();
    for (int column = 0; column < selection.size(); column++) {
      String source = selection.data(column).column().source();
      double[] results = results(row.samples().get(column), threshold);
      if (Arrays.stream(results).anyMatch(ThresholdCheck::isTiny)) {
        finer.add(source);
      } else if (!uncut.contains(source)
          && Arrays.stream(results).anyMatch(ThresholdCheck::isFloor)) {
        cut.add(source);
      }
    }
    if (!cut.isEmpty() && !finer.isEmpty()) {
      findings.warn(
          Warning.Kind.THRESHOLD,
          "The sources seem to use different zero thresholds: errors below 1e-8 appear in %s but never in %s. Set the zero threshold to 1e-8 to treat them alike on"
              .formatted(Prose.list(finer), Prose.list(cut)),
          row.rowKey().label());
    }
  }

  private static double[] results(RowData.Sample sample, double threshold) {
    return sample.entry() == null
        ? Observation.results(sample.observations())
        : new double[] {Observation.zeroed(sample.entry().meanValue(), threshold)};
  }

  private static boolean hasTinyError(ColumnData data) {
    return data.runs().stream().anyMatch(run -> run.isError() && isTiny(run.result()))
        || data.entries().stream().anyMatch(entry -> entry.isError() && isTiny(entry.meanValue()));
  }

  private static boolean isTiny(double error) {
    return error > 0 && error < SuccessCriterion.SOLVED;
  }

  private static boolean isFloor(double error) {
    return error == 0 || error == SuccessCriterion.SOLVED;
  }
}
