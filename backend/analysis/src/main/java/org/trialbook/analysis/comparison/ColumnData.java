package org.trialbook.analysis.comparison;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;

/**
 * A column with all that its source holds for it.
 *
 * @param names what a user may call it: the labels that its sources gave it
 * @param table null unless the column is quoted
 */
record ColumnData(
    Column column, List<String> names, List<RunRecord> runs, @Nullable PublishedTable table) {

  String label() {
    return column.label();
  }

  /** Its printed cells; empty unless it is quoted. */
  List<PublishedTable.Entry> entries() {
    if (table == null) {
      return List.of();
    }
    return table.entries().stream()
        .filter(entry -> entry.algorithm().equals(column.name()))
        .toList();
  }

  Optional<Algorithm> algorithm(Catalog catalog) {
    return Optional.ofNullable(column.configuration())
        .flatMap(configuration -> catalog.findAlgorithm(configuration.algorithm()));
  }
}
