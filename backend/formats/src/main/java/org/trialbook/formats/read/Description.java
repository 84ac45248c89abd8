package org.trialbook.formats.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The one sentence in which a reading ends. */
final class Description {
  private static final int MOST_DIMENSIONS = 6;

  private final Map<Cell, Integer> runs = new HashMap<>();
  private final Set<String> origins = new LinkedHashSet<>();
  private int tables;

  /** One algorithm on one function and dimension. */
  record Cell(String algorithm, String suite, String function, int dimension) {}

  /** Counts runs; 0 for a published mean that does not say how many are behind it. */
  void add(Cell cell, int count) {
    runs.merge(cell, count, Integer::sum);
  }

  /** Notes where a table has its results, such as "the column 'error'". */
  void addTable(String origin) {
    origins.add(origin);
    tables++;
  }

  /** Such as "2 algorithms, 29 functions at D = 10, 51 runs each, from the column 'error'." */
  String sentence(boolean published, List<ResultFormat> formats) {
    Set<Cell> cells = runs.keySet();
    long algorithms = cells.stream().map(Cell::algorithm).distinct().count();
    long functions =
        cells.stream().map(cell -> List.of(cell.suite(), cell.function())).distinct().count();
    return "%s, %s%s, %s, from %s."
        .formatted(
            count(algorithms, "algorithm"),
            count(functions, "function"),
            dimensions(cells),
            runs(published),
            origin(formats));
  }

  private static String dimensions(Collection<Cell> cells) {
    List<String> known =
        cells.stream()
            .map(Cell::dimension)
            .filter(dimension -> dimension > 0)
            .distinct()
            .sorted()
            .map(String::valueOf)
            .toList();
    if (known.size() > MOST_DIMENSIONS) {
      return " in " + known.size() + " dimensions";
    }
    return known.isEmpty() ? "" : " at D = " + listed(known);
  }

  private String runs(boolean published) {
    IntSummaryStatistics counts =
        runs.values().stream().mapToInt(Integer::intValue).summaryStatistics();
    String range =
        (counts.getMin() == counts.getMax() ? "" : counts.getMin() + " to ")
            + count(counts.getMax(), "run");
    if (published) {
      return counts.getMin() == 0 ? "means without their runs" : "means of " + range;
    }
    return range + " each";
  }

  private String origin(List<ResultFormat> formats) {
    Set<String> all = new LinkedHashSet<>();
    for (ResultFormat format : formats) {
      switch (format) {
        case COCO -> all.add("COCO's logs");
        case IOHPROFILER -> all.add("IOHprofiler's logs");
        case CEC -> all.add("CEC matrices");
        default -> all.add(tables());
      }
    }
    return listed(List.copyOf(all));
  }

  private String tables() {
    if (origins.size() > 1) {
      return tables + " tables";
    }
    return origins.stream().findFirst().orElse("pasted text")
        + (tables > 1 ? " of " + tables + " tables" : "");
  }

  private static String listed(List<String> items) {
    String last = items.get(items.size() - 1);
    return items.size() == 1
        ? last
        : String.join(", ", items.subList(0, items.size() - 1)) + " and " + last;
  }

  private static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
