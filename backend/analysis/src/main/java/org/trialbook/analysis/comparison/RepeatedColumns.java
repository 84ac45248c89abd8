package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.trialbook.analysis.data.StoredRunSet;

/** Finds the columns that show another's experiment again, and warns of lesser overlaps. */
final class RepeatedColumns {
  private final List<ColumnData> columns;
  private final List<StoredRunSet> stored;
  private final Findings findings;

  RepeatedColumns(List<ColumnData> columns, Findings findings) {
    this.columns = columns;
    this.stored =
        columns.stream()
            .map(column -> StoredRunSet.of(column.column().configuration(), column.runs()))
            .toList();
    this.findings = findings;
  }

  /** The repeats, in order. The reference is never one. */
  Set<Integer> find(int reference) {
    List<Integer> referenceFirst =
        IntStream.range(0, columns.size())
            .boxed()
            .sorted(Comparator.comparing(column -> column != reference))
            .toList();
    List<Integer> originals = new ArrayList<>();
    Set<Integer> repeats = new TreeSet<>();
    for (int column : referenceFirst) {
      Optional<Integer> original =
          originals.stream()
              .filter(other -> stored.get(column).isSameExperimentAs(stored.get(other)))
              .findFirst();
      if (original.isPresent()) {
        warnOfRepeat(column, original.get());
        repeats.add(column);
      } else {
        originals.forEach(other -> checkOverlap(other, column));
        originals.add(column);
      }
    }
    return repeats;
  }

  private void warnOfRepeat(int column, int original) {
    findings.warn(
        Warning.Kind.DUPLICATE,
        "A column that repeats another's stored runs is no independent evidence, and stays out of rankings and the Kruskal-Wallis test",
        columns.get(column).label() + " repeats " + columns.get(original).label());
  }

  private void checkOverlap(int first, int second) {
    long equalRuns = stored.get(first).unsolvedInCommonWith(stored.get(second));
    if (equalRuns > 0) {
      findings.warn(
          Warning.Kind.DUPLICATE,
          "Columns that agree in only some runs count as separate experiments. If those runs are copies, the columns are not independent",
          "%s and %s, %s"
              .formatted(
                  columns.get(first).label(),
                  columns.get(second).label(),
                  Prose.count(equalRuns, "equal run")));
    }
  }
}
