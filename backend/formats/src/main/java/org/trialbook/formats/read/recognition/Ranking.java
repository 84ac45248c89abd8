package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Locator;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** Lists the layouts that one table could have, by their evidence. */
final class Ranking {
  private static final int MOST_LAYOUTS = 5;
  private static final int MOST_TRIED = 80;
  private static final int MOST_ADDED_LATER = 8;
  private static final int LABELS_SHOWN = 3;
  private static final int CELLS_COMPARED = 40;

  private final FoundTable found;
  private final Block block;
  private final Stated stated;
  private final LabelColumns labels;
  private final NameAxes names;
  private final Checks checks;

  /**
   * A possible layout.
   *
   * @param description what it would read, as a {@code Candidate} has it
   */
  record Entry(Scored scored, String description) {}

  Ranking(FoundTable found, Family family, Stated stated) {
    this.found = found;
    this.stated = stated;
    block = stated.block();
    labels = new LabelColumns(stated);
    names = new NameAxes(found, family, stated);
    checks = new Checks(found, stated, family, names.functionSource().isPresent());
  }

  /** The best few, the highest first. No two of them read the same. */
  List<Entry> best() {
    List<Scored> all = new ArrayList<>();
    new ResultChoices(stated, labels).all().forEach(choice -> all.addAll(layouts(choice)));
    all.sort(Comparator.comparingInt(Scored::points).reversed());
    Map<List<Object>, Entry> byOutcome = new LinkedHashMap<>();
    for (Scored scored : all) {
      if (byOutcome.size() < MOST_LAYOUTS) {
        Layout layout = scored.layout();
        Locator locator = new Locator(layout, block, found.names());
        List<String> algorithms =
            cells(layout).stream().map(cell -> locator.algorithm(cell, "")).toList();
        List<String> functions =
            cells(layout).stream().map(cell -> function(locator, cell)).toList();
        List<Object> outcome =
            List.of(
                algorithms,
                functions,
                layout.mainResults(),
                layout.has(Fact.STEP),
                layout.isSummary(),
                layout.source(Fact.DIMENSION));
        byOutcome.putIfAbsent(outcome, new Entry(scored, describe(layout, algorithms, functions)));
      }
    }
    return List.copyOf(byOutcome.values());
  }

  private List<Scored> layouts(Choice choice) {
    List<Axis> axes = new ArrayList<>(ColumnAxes.of(stated, labels, choice));
    List<Column> labelColumns = stated.columnsOf(axes.stream().map(Axis::source).toList());
    Completion completion = new Completion(stated, labelColumns);
    axes.addAll(HeaderAxes.of(stated, choice));
    axes.addAll(names.all());
    List<Scored> layouts = new ArrayList<>();
    int best = Integer.MIN_VALUE / 2;
    List<Scored> assignments = Assignments.of(choice, axes, stated.sources());
    for (Scored assigned : assignments.subList(0, Math.min(MOST_TRIED, assignments.size()))) {
      int reach = assigned.points() + (mayGainByRows(assigned.layout()) ? MOST_ADDED_LATER : 0);
      if (reach + Evidence.LEAD_TO_BE_SURE + (stated.keys().isEmpty() ? 0 : Evidence.NAMED)
          > best) {
        for (Scored whole :
            completion.of(assigned.as(names.withTags(assigned.layout()), renamed(assigned)))) {
          if (checks.allow(whole.layout())) {
            Scored checked = whole.as(whole.layout(), checks.doubt(whole.layout()));
            layouts.add(checked);
            best = Math.max(best, checked.points());
          }
        }
      }
    }
    return layouts;
  }

  private static boolean mayGainByRows(Layout layout) {
    return !layout.source(Fact.FUNCTION).isColumn();
  }

  /** The option algorithm says that there is one algorithm, and names it. */
  private int renamed(Scored scored) {
    Source source = scored.layout().source(Fact.ALGORITHM);
    if (stated.options().find(ReadOption.ALGORITHM).isEmpty()
        || source.isColumn()
        || stated.sources().containsKey(Fact.ALGORITHM)) {
      return 0;
    }
    return source.equals(Source.NONE) ? Evidence.KNOWN : -Evidence.KNOWN;
  }

  /** Some cells from all over the table. */
  private List<Locator.Cell> cells(Layout layout) {
    List<GridRow> rows = block.sample();
    int columns = layout.results().size();
    List<Locator.Cell> cells = new ArrayList<>();
    for (int index = 0; index < CELLS_COMPARED; index++) {
      int row =
          index < LABELS_SHOWN
              ? Math.min(index, rows.size() - 1)
              : (int) ((long) index * rows.size() / CELLS_COMPARED);
      cells.add(new Locator.Cell(rows.get(row), row + 1L, index % columns));
    }
    return cells;
  }

  private String function(Locator locator, Locator.Cell cell) {
    return locator.function(cell, stated.options().find(ReadOption.FUNCTION).orElse(""));
  }

  private static String describe(Layout layout, List<String> algorithms, List<String> functions) {
    String ofRuns = layout.has(Fact.STEP) ? "curves" : "results";
    String numbers = layout.isSummary() ? "means" : ofRuns;
    String dimensions =
        layout.has(Fact.DIMENSION)
            ? ", with dimensions from " + layout.source(Fact.DIMENSION).describe()
            : "";
    return "%s of %s on %s, from %s%s"
        .formatted(
            numbers,
            some("algorithm", algorithms),
            some("function", functions),
            layout.describeResults(),
            dimensions);
  }

  private static String some(String kind, List<String> labels) {
    Set<String> distinct = new LinkedHashSet<>(labels);
    String first =
        distinct.stream().limit(LABELS_SHOWN).map(Place::quote).collect(Collectors.joining(", "));
    return "the "
        + kind
        + (distinct.size() > 1 ? "s " : " ")
        + first
        + (distinct.size() > LABELS_SHOWN ? " and more" : "");
  }
}
