package org.trialbook.analysis.comparison;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.published.PublishedTable;

/**
 * All that can be compared in one row.
 *
 * @param isError false if the results are objective values
 * @param samples one for each column
 */
record RowData(RowKey rowKey, boolean isError, List<Sample> samples) {

  /**
   * One column's part: runs, a printed cell, or nothing.
   *
   * @param omitted the runs that gave no result
   */
  record Sample(List<Observation> observations, int omitted, PublishedTable.@Nullable Entry entry) {
    boolean hasRuns() {
      return !observations.isEmpty();
    }

    boolean hasResult() {
      return hasRuns() || entry != null;
    }

    /** The known budgets at which its results were read. */
    SortedSet<Long> budgets() {
      SortedSet<Long> budgets = new TreeSet<>();
      observations.forEach(observation -> budgets.add(observation.budget()));
      if (entry != null) {
        budgets.add(entry.budget());
      }
      budgets.remove(0L);
      return budgets;
    }

    /** The observations that have a curve. */
    List<Observation> traced() {
      return observations.stream().filter(Observation::hasCurve).toList();
    }
  }

  Stream<Observation> observations() {
    return samples.stream().flatMap(sample -> sample.observations().stream());
  }
}
