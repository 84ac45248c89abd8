package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.DatasetColumn;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.data.StoredRunSet;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.Names;
import org.trialbook.core.algorithm.Algorithm;

/**
 * Turns sources into columns. Columns of different sources that are the same experiment become one,
 * so that each run counts once. Other equal labels are told apart by their source.
 */
final class ColumnMerger {
  /** A column while its runs are gathered. */
  private static final class Draft {
    private final DatasetColumn declared;
    private final int origin;
    private final @Nullable PublishedTable table;
    private final Set<String> names = new LinkedHashSet<>();
    private final StoredRunSet stored;
    private final List<RunRecord> runs = new ArrayList<>();

    Draft(DatasetColumn declared, int origin, @Nullable PublishedTable table) {
      this.declared = declared;
      this.origin = origin;
      this.table = table;
      stored = new StoredRunSet(declared.configuration());
      names.add(declared.label());
    }
  }

  private final Catalog catalog;
  private final Findings findings;
  private final List<Draft> drafts = new ArrayList<>();

  private int sources;

  ColumnMerger(Catalog catalog, Findings findings) {
    this.catalog = catalog;
    this.findings = findings;
  }

  void add(Dataset dataset) {
    sources++;
    Map<String, DatasetColumn> columns = new LinkedHashMap<>();
    dataset.columns().forEach(declared -> columns.putIfAbsent(declared.label(), declared));
    Map<String, List<RunRecord>> runs = new HashMap<>();
    for (RunRecord run : dataset.runs()) {
      columns.computeIfAbsent(
          run.algorithm(), label -> new DatasetColumn(label, null, Map.of(), dataset.name()));
      runs.computeIfAbsent(run.algorithm(), label -> new ArrayList<>()).add(run);
    }
    columns.forEach((label, declared) -> add(declared, runs.getOrDefault(label, List.of())));
  }

  void add(PublishedTable table) {
    sources++;
    for (String algorithm : table.algorithms()) {
      drafts.add(
          new Draft(new DatasetColumn(algorithm, null, Map.of(), table.name()), sources, table));
    }
  }

  List<ColumnData> all() {
    Set<String> taken = new HashSet<>();
    List<ColumnData> candidates = new ArrayList<>();
    for (Draft draft : drafts) {
      String name = draft.declared.label();
      String base = needsSource(draft) ? name + " (" + draft.declared.source() + ")" : name;
      String label = base;
      for (int copy = 2; !taken.add(label); copy++) {
        label = base + " #" + copy;
      }
      candidates.add(
          new ColumnData(column(draft, label), List.copyOf(draft.names), draft.runs, draft.table));
    }
    return candidates;
  }

  /** Those that a user means: by label, else by the name in its source, else by algorithm. */
  static List<ColumnData> named(String name, List<ColumnData> candidates) {
    List<Predicate<ColumnData>> readings =
        List.of(
            candidate -> candidate.label().equals(name),
            candidate -> candidate.label().equalsIgnoreCase(name),
            candidate -> candidate.names().stream().anyMatch(name::equalsIgnoreCase),
            candidate -> runsAlgorithm(candidate.column(), name));
    return readings.stream()
        .map(reading -> candidates.stream().filter(reading).toList())
        .filter(matches -> !matches.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** As {@link #named}, but bad input if there is none. */
  static List<ColumnData> require(String kind, String name, List<ColumnData> candidates) {
    List<ColumnData> matches = named(name, candidates);
    if (matches.isEmpty()) {
      List<String> labels = candidates.stream().map(ColumnData::label).toList();
      throw new BadInputException(Names.unknown(kind, name, labels));
    }
    return matches;
  }

  private static boolean runsAlgorithm(Column column, String name) {
    return column.configuration() != null
        && column.configuration().algorithm().equalsIgnoreCase(name);
  }

  private void add(DatasetColumn declared, List<RunRecord> runs) {
    Draft draft = sameExperiment(declared, runs).orElseGet(() -> newDraft(declared));
    draft.names.add(declared.label());
    int repeated = 0;
    for (RunRecord run : runs) {
      if (draft.stored.add(run)) {
        draft.runs.add(run);
      } else {
        repeated++;
      }
    }
    if (repeated > 0) {
      findings.note(
          "%s of %s adds its runs to the column %s of %s; %s in both counted once."
              .formatted(
                  declared.label(),
                  declared.source(),
                  draft.declared.label(),
                  draft.declared.source(),
                  Prose.count(repeated, "stored run")));
    }
  }

  private Optional<Draft> sameExperiment(DatasetColumn declared, List<RunRecord> runs) {
    StoredRunSet stored = StoredRunSet.of(declared.configuration(), runs);
    return drafts.stream()
        .filter(draft -> draft.origin != sources && draft.declared.sweep().equals(declared.sweep()))
        .filter(draft -> draft.stored.isSameExperimentAs(stored))
        .findFirst();
  }

  private Draft newDraft(DatasetColumn declared) {
    Draft draft = new Draft(declared, sources, null);
    drafts.add(draft);
    return draft;
  }

  /** A column of runs keeps its plain label beside a quoted namesake. */
  private boolean needsSource(Draft draft) {
    return drafts.stream()
        .filter(other -> other.origin != draft.origin)
        .filter(other -> other.table == null || draft.table != null)
        .anyMatch(other -> other.declared.label().equalsIgnoreCase(draft.declared.label()));
  }

  private Column column(Draft draft, String label) {
    DatasetColumn declared = draft.declared;
    String reconstruction =
        Optional.ofNullable(declared.configuration())
            .flatMap(configuration -> catalog.findAlgorithm(configuration.algorithm()))
            .map(Algorithm::reconstruction)
            .orElse("");
    return new Column(
        label,
        declared.label(),
        declared.configuration(),
        declared.sweep(),
        declared.source(),
        draft.runs.stream().map(RunRecord::origin).distinct().sorted().toList(),
        draft.table != null,
        draft.table == null ? null : draft.table.citation(),
        reconstruction);
  }
}
