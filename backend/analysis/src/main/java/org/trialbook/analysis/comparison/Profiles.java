package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Profiles run times over the functions of each suite and dimension, and of each class of them. */
final class Profiles {
  private Profiles() {}

  static List<Profile> of(List<Row> rows, List<RowData> rowData) {
    Map<List<Object>, List<Integer>> blocks = new LinkedHashMap<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      if (row.cells().stream().anyMatch(cell -> cell.runtimes() != null)) {
        List<Object> block = List.of(row.suite(), row.dimension());
        blocks.computeIfAbsent(block, key -> new ArrayList<>()).add(index);
      }
    }
    List<Profile> profiles = new ArrayList<>();
    for (List<Integer> block : blocks.values()) {
      for (String group : Row.groups(block.stream().map(rows::get))) {
        List<Integer> members = block.stream().filter(row -> rows.get(row).isIn(group)).toList();
        profile(rows, rowData, members, group).ifPresent(profiles::add);
      }
    }
    return profiles;
  }

  private static Optional<Profile> profile(
      List<Row> rows, List<RowData> rowData, List<Integer> members, String group) {
    Row first = rows.get(members.get(0));
    List<Integer> columns =
        IntStream.range(0, first.cells().size())
            .filter(column -> members.stream().anyMatch(row -> hasRuntimes(rows.get(row), column)))
            .boxed()
            .toList();
    List<Integer> shared =
        members.stream()
            .filter(row -> columns.stream().allMatch(column -> hasRuntimes(rows.get(row), column)))
            .toList();
    if (shared.isEmpty()) {
      return Optional.empty();
    }
    List<RowData> pooled = shared.stream().map(rowData::get).toList();
    List<Profile.Line> lines = columns.stream().map(column -> line(pooled, column)).toList();
    return Optional.of(new Profile(first.suiteTitle(), first.dimension(), group, shared, lines));
  }

  private static Profile.Line line(List<RowData> rows, int column) {
    List<Observation> runs =
        rows.stream().flatMap(row -> row.samples().get(column).traced().stream()).toList();
    return new Profile.Line(column, CurveStatistics.runtimes(runs));
  }

  private static boolean hasRuntimes(Row row, int column) {
    return row.cells().get(column).runtimes() != null;
  }
}
