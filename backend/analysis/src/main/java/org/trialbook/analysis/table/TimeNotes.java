package org.trialbook.analysis.table;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trialbook.analysis.comparison.Cell;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Prose;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.comparison.TypicalTime;

/** Says below the table of CPU times how and where they were taken, and what spoils them. */
final class TimeNotes {
  private record TimedCell(String algorithm, String problem, TypicalTime time) {}

  private final List<TimedCell> cells = new ArrayList<>();

  TimeNotes(Comparison comparison) {
    Labels labels = new Labels(comparison);
    for (Row row : comparison.rows()) {
      for (int column = 0; column < row.cells().size(); column++) {
        Cell.Time time = row.cells().get(column).time();
        if (time != null && time.typical() != null) {
          cells.add(new TimedCell(labels.algorithm(column), labels.problem(row), time.typical()));
        }
      }
    }
  }

  /** A report of release 0.1.0 holds only means. */
  String statistic() {
    return cells.isEmpty() ? "Mean" : "Median";
  }

  void addTo(TableBuilder table) {
    if (cells.isEmpty()) {
      table.warning(
          "These times were frozen by an earlier release. They may include the JVM's warm-up, and their hardware is not known.");
      return;
    }
    table.note(spread());
    describeMachines(table);
    List<String> cold =
        cells.stream()
            .filter(cell -> !cell.time().warm())
            .map(cell -> cell.algorithm() + " on " + cell.problem())
            .toList();
    if (!cold.isEmpty()) {
      table.warning(
          "These runs were not warmed up, so their times may include the JVM's compiling and be far too long: "
              + String.join("; ", Prose.shortened(cold))
              + ".");
    } else if (cells.stream().noneMatch(cell -> cell.time().reported())) {
      table.note("No time includes the JVM's warm-up.");
    }
  }

  private String spread() {
    IntSummaryStatistics runs =
        cells.stream().mapToInt(cell -> cell.time().runs()).summaryStatistics();
    String fewest = runs.getMin() == runs.getMax() ? "" : runs.getMin() + " to ";
    String sentence = "Each time covers " + fewest + Prose.count(runs.getMax(), "run") + ".";
    double widest =
        cells.stream()
            .map(TimedCell::time)
            .mapToDouble(
                time -> (time.upperQuartile() - time.lowerQuartile()) / time.medianSeconds())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return widest == 0
        ? sentence
        : sentence
            + " The widest interquartile range is "
            + Notation.COUNT.format(100 * widest, 3)
            + "% of its median.";
  }

  private void describeMachines(TableBuilder table) {
    Map<String, Set<String>> algorithms = new LinkedHashMap<>();
    for (TimedCell cell : cells) {
      for (String place : places(cell.time())) {
        algorithms.computeIfAbsent(place, key -> new LinkedHashSet<>()).add(cell.algorithm());
      }
    }
    if (algorithms.size() == 1) {
      table.note("Timed " + algorithms.keySet().iterator().next() + ".");
      return;
    }
    List<String> parts = new ArrayList<>();
    algorithms.forEach((place, labels) -> parts.add(Prose.list(labels) + " " + place));
    table.warning(
        "The times come from different machines or programs, so their ratios say little. Timed were "
            + String.join("; ", Prose.shortened(parts))
            + ".");
  }

  private static List<String> places(TypicalTime time) {
    List<String> places = new ArrayList<>();
    time.machines()
        .forEach(
            machine ->
                places.add(
                    machine.isEmpty() ? "on hardware that was not recorded" : "on " + machine));
    if (time.reported()) {
      places.add("by the programs that made the runs, on hardware that may differ");
    }
    return places;
  }
}
