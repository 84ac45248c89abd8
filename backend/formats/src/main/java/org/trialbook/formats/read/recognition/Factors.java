package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/**
 * Finds the settings that a layout overlooks: columns such as "CR" or "noise", which divide what it
 * takes for the runs of one algorithm on one problem.
 */
final class Factors {
  private static final int MOST_COLUMNS = 40;
  private static final Set<Role> MAY_DIVIDE =
      Set.of(Role.ALGORITHM, Role.FUNCTION, Role.INSTANCE, Role.BUDGET);
  private static final Set<Role> COUNTS = Set.of(Role.EVALUATIONS, Role.GENERATIONS, Role.STEP);

  private final Stated stated;
  private final Block block;
  private final Layout layout;

  Factors(Stated stated, Layout layout) {
    this.stated = stated;
    this.layout = layout;
    block = stated.block();
  }

  /** The columns that the layout uses to tell rows apart. */
  List<Column> usedColumns() {
    Stream<Column> implied =
        Stream.of(Role.INDICATOR, Role.INSTANCE)
            .flatMap(role -> block.roles().column(role).stream())
            .filter(column -> !stated.ignores(column))
            .filter(column -> !isNamedInstance(column));
    return Stream.concat(stated.columnsOf(layout.places()).stream(), implied).distinct().toList();
  }

  List<Column> find() {
    List<Column> used = new ArrayList<>(usedColumns());
    boolean numbered = layout.source(Fact.RUN).isColumn() || layout.isSummary();
    List<Column> factors = new ArrayList<>();
    List<List<GridRow>> groups = Series.groups(block, used);
    for (Column column : suspects(used)) {
      if (groups.size() < block.sample().size() && divides(column, groups, numbered)) {
        factors.add(column);
        used.add(column);
        groups = Series.groups(block, used);
      }
    }
    return factors;
  }

  private boolean isNamedInstance(Column column) {
    return column.holdsText() && block.roles().of(column).filter(Role.INSTANCE::equals).isPresent();
  }

  private List<Column> suspects(List<Column> used) {
    List<Integer> results = layout.results().stream().map(ResultColumn::index).toList();
    return block.columns().stream()
        .filter(column -> !used.contains(column) && !results.contains(column.index()))
        .filter(column -> !stated.ignores(column) && column.varies())
        .filter(
            column ->
                block.roles().of(column).map(this::mayDivide).orElseGet(() -> isSetting(column)))
        .sorted(Comparator.comparing(column -> Role.BUDGET.rank(column.heading()).isEmpty()))
        .limit(MOST_COLUMNS)
        .toList();
  }

  /** Beside a run's steps, other counts only follow them. */
  private boolean mayDivide(Role role) {
    return MAY_DIVIDE.contains(role) || (COUNTS.contains(role) && !layout.has(Fact.STEP));
  }

  private static boolean isSetting(Column column) {
    if (column.heading().isEmpty()) {
      return column.holdsText();
    }
    Name name = column.name();
    boolean summarises = name.statistic() != Statistic.NONE && name.isMeasureOnly();
    return !name.has(Meaning.MEASURE) && !name.quantity().namesResult() && !summarises;
  }

  /** A setting takes the same few values in most groups, and each about equally often. */
  private boolean divides(Column column, List<List<GridRow>> groups, boolean numbered) {
    List<Map<String, Long>> tallies =
        groups.stream()
            .filter(rows -> rows.size() > 1)
            .map(
                rows ->
                    rows.stream()
                        .collect(
                            Collectors.groupingBy(
                                row -> row.cell(column.index()), Collectors.counting())))
            .toList();
    if (numbered && column.holdsText()) {
      return tallies.stream().filter(tally -> tally.size() > 1).count() * 2 > tallies.size();
    }
    long even = tallies.stream().filter(tally -> tally.size() > 1 && isEven(tally)).count();
    Map<Set<String>, Long> valueSets =
        tallies.stream()
            .map(Map::keySet)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    boolean shared =
        valueSets.values().stream().anyMatch(count -> count > 1 && count * 2 >= tallies.size());
    boolean replicated =
        tallies.stream()
            .filter(tally -> tally.size() > 1)
            .allMatch(tally -> !tally.containsValue(1L));
    boolean counts =
        column.labels().stream().limit(3).allMatch(label -> label.matches("[0123]")) && !replicated;
    return even * 2 > tallies.size() && (numbered || replicated || (shared && !counts));
  }

  private static boolean isEven(Map<String, Long> tally) {
    Set<Long> counts = new HashSet<>(tally.values());
    long most = counts.stream().max(Long::compare).orElseThrow();
    return counts.stream().allMatch(count -> count * 5 >= most * 4);
  }
}
