package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;

/** Sorts the columns' runs and printed cells into the chosen rows. */
final class Grid {
  /** What one column's source holds for one row. */
  static final class CellData {
    final List<RunRecord> runs = new ArrayList<>();
    PublishedTable.@Nullable Entry entry;
  }

  private final SortedMap<RowKey, List<CellData>> rows = new TreeMap<>(RowKey.ORDER);
  private final int columns;

  Grid(Selection selection, Catalog catalog) {
    columns = selection.size();
    Map<ProblemKey, List<CellData>> rowOfProblem = new HashMap<>();
    for (int column = 0; column < columns; column++) {
      ColumnData data = selection.data(column);
      for (RunRecord run : data.runs()) {
        List<CellData> row =
            rowOfProblem.computeIfAbsent(run.problem(), key -> row(RowKey.of(key, catalog)));
        row.get(column).runs.add(run);
      }
      for (PublishedTable.Entry entry : data.entries()) {
        row(RowKey.of(entry, catalog)).get(column).entry = entry;
      }
    }
    keepFunctions(selection.options().functions());
    keepDimensions(selection.options().dimensions());
  }

  /** For each row in order, the data of each column. */
  SortedMap<RowKey, List<CellData>> rows() {
    return rows;
  }

  private List<CellData> row(RowKey rowKey) {
    return rows.computeIfAbsent(
        rowKey, key -> Stream.generate(CellData::new).limit(columns).toList());
  }

  /** A range may span gaps, so only a choice that matches nothing at all is an error. */
  private void keepFunctions(List<String> functions) {
    List<String> present = rows.keySet().stream().map(RowKey::function).distinct().toList();
    if (!functions.isEmpty()) {
      rows.keySet().removeIf(rowKey -> functions.stream().noneMatch(rowKey::answersTo));
      requireRows("function", functions, present);
    }
  }

  private void keepDimensions(List<Integer> dimensions) {
    List<Integer> present = rows.keySet().stream().map(RowKey::dimension).distinct().toList();
    if (!dimensions.isEmpty()) {
      rows.keySet().removeIf(rowKey -> !dimensions.contains(rowKey.dimension()));
      requireRows("dimension", dimensions, present);
    }
  }

  private void requireRows(String kind, List<?> chosen, List<?> present) {
    if (rows.isEmpty() && !present.isEmpty()) {
      throw new BadInputException(
          "There are no results for %s %s, only for %s."
              .formatted(kind, Prose.list(chosen), Prose.list(present)));
    }
  }
}
