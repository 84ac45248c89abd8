package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Rows;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/** Explains the rows that a layout does not tell apart: by further columns, or by their order. */
final class Completion {
  private static final int UNEXPLAINED_SETTING = -4;
  private static final int FUNCTION_GIVEN = 3;
  private static final int LONG_CURVE = 12;

  private final Stated stated;
  private final Block block;
  private final List<Column> labelColumns;
  private final Map<List<Column>, Series> seriesByColumns = new HashMap<>();

  /** Takes the columns that look like labels. */
  Completion(Stated stated, List<Column> labelColumns) {
    this.stated = stated;
    this.labelColumns = labelColumns;
    block = stated.block();
  }

  List<Scored> of(Scored assigned) {
    boolean keysNameProblem = !stated.keys().isEmpty() && !assigned.layout().has(Fact.FUNCTION);
    Scored scored =
        assigned.as(withStatedColumns(assigned.layout()), keysNameProblem ? Evidence.KNOWN : 0);
    if (scored.layout().places().contains(Source.ROWS) && !stated.is(Fact.RUN, Source.ROWS)) {
      return List.of(scored);
    }
    return withFactors(scored).stream().flatMap(one -> withRows(one).stream()).toList();
  }

  /** A key that has a role by its heading, such as the dimension, keeps that role. */
  private Layout withStatedColumns(Layout layout) {
    Layout keyed = layout;
    List<Source> keys = new ArrayList<>();
    for (Source key : stated.keys()) {
      List<Role> role =
          stated.columnsOf(List.of(key)).stream()
              .flatMap(column -> block.roles().of(column).stream())
              .toList();
      Fact fact =
          Map.of(
                  Role.ALGORITHM,
                  Fact.ALGORITHM,
                  Role.FUNCTION,
                  Fact.FUNCTION,
                  Role.SUITE,
                  Fact.SUITE,
                  Role.DIMENSION,
                  Fact.DIMENSION)
              .get(role.isEmpty() ? Role.INDEX : role.get(0));
      if (fact == null) {
        keys.add(key);
      } else {
        keyed = keyed.with(fact, key);
      }
    }
    if (keys.size() == 1 && keyed.isWide() && !keyed.sources().containsKey(Fact.FUNCTION)) {
      return keyed.with(Fact.FUNCTION, keys.get(0)).withVariants(stated.variants());
    }
    return keyed.withKeys(keys).withVariants(stated.variants());
  }

  private List<Scored> withFactors(Scored scored) {
    Layout layout = scored.layout();
    boolean pools = stated.options().is(ReadOption.ROWS, Rows.RUNS);
    List<Column> factors =
        pools || lacksFunction(layout) ? List.of() : new Factors(stated, layout).find();
    if (factors.isEmpty()) {
      boolean mayHaveKeys =
          layout.source(Fact.ALGORITHM).runsAcross()
              && layout.source(Fact.FUNCTION).isColumn()
              && numericLabels().size() > 1;
      return List.of(mayHaveKeys ? scored.as(asKeys(layout, List.of()), 0) : scored);
    }
    List<Source> places = factors.stream().map(stated::sourceOf).toList();
    if (factors.stream().allMatch(this::isBudget)) {
      return List.of(scored.as(layout.withKeys(places), 0));
    }
    if (layout.source(Fact.ALGORITHM).runsAcross()) {
      return List.of(scored.as(asKeys(layout, places), -1));
    }
    List<Scored> choices = new ArrayList<>();
    choices.add(scored.as(layout.withVariants(places), UNEXPLAINED_SETTING));
    choices.add(scored.as(layout.withKeys(places), UNEXPLAINED_SETTING));
    if (!layout.isSummary() && !layout.has(Fact.STEP)) {
      choices.add(
          new Scored(
              layout,
              scored.points() + UNEXPLAINED_SETTING,
              Map.of(ReadOption.ROWS.name(), Rows.RUNS.toString())));
    }
    return choices;
  }

  private boolean isBudget(Column column) {
    return block
        .roles()
        .of(column)
        .filter(role -> role == Role.BUDGET || role == Role.EVALUATIONS)
        .isPresent();
  }

  /** Columns of numbers such as "Size" and "Radius" name a problem together, and none alone. */
  private Layout asKeys(Layout layout, List<Source> factors) {
    List<Column> function = stated.columnsOf(List.of(layout.source(Fact.FUNCTION)));
    if (stated.sources().containsKey(Fact.FUNCTION)
        || function.stream()
            .anyMatch(column -> block.roles().of(column).isPresent() || column.holdsText())) {
      return layout.withKeys(factors);
    }
    List<Source> keys =
        Stream.of(function.stream(), stated.columnsOf(factors).stream(), numericLabels().stream())
            .flatMap(columns -> columns)
            .distinct()
            .sorted(Comparator.comparingInt(Column::index))
            .map(stated::sourceOf)
            .toList();
    return (function.isEmpty() ? layout : layout.with(Fact.FUNCTION, Source.NONE)).withKeys(keys);
  }

  private List<Column> numericLabels() {
    return labelColumns.stream()
        .filter(
            column ->
                column.holdsFigures()
                    && block.roles().of(column).isEmpty()
                    && !column.heading().isEmpty())
        .toList();
  }

  private List<Scored> withRows(Scored scored) {
    Layout layout = scored.layout();
    List<Column> used = new Factors(stated, layout).usedColumns();
    List<List<GridRow>> groups = Series.groups(block, used);
    Series series =
        seriesByColumns.computeIfAbsent(
            used, unused -> Series.down(block, groups, layout.mainResults(), stated.maximize()));
    boolean labelled = groups.size() > 1 || layout.source(Fact.FUNCTION).isColumn();
    boolean repeats = groups.size() < block.sample().size();
    Scored rest = scored.as(layout, repeats ? droppedLabels(used, layout) : 0);
    if (lacksFunction(layout)) {
      int points = series.evidence(2).getOrDefault(Fact.FUNCTION, 0);
      return labelled
          ? List.of()
          : List.of(rest.as(layout.with(Fact.FUNCTION, Source.ROWS), points));
    }
    if (!layout.has(Fact.FUNCTION) && layout.keys().isEmpty()) {
      rest = rest.as(layout, FUNCTION_GIVEN);
    }
    if (!repeats || layout.places().contains(Source.ROWS) || layout.source(Fact.STEP).isColumn()) {
      return List.of(rest);
    }
    return labelled
        ? withEqualLabels(rest, amongEqualLabels(series, groups))
        : withRowOrder(rest, series.evidence(0));
  }

  private boolean lacksFunction(Layout layout) {
    return !layout.has(Fact.FUNCTION)
        && layout.keys().isEmpty()
        && stated.options().find(ReadOption.FUNCTION).isEmpty();
  }

  /** If nothing explains a repeated run or mean, reading will name the row that has it. */
  private List<Scored> withEqualLabels(Scored scored, Map<Fact, Integer> evidence) {
    Layout layout = scored.layout();
    List<Scored> choices = withRowOrder(scored, evidence);
    boolean faulty =
        choices.isEmpty() && (layout.source(Fact.RUN).isColumn() || layout.isSummary());
    return faulty ? List.of(scored.as(layout, UNEXPLAINED_SETTING)) : choices;
  }

  private List<Scored> withRowOrder(Scored scored, Map<Fact, Integer> evidence) {
    Layout layout = scored.layout();
    return evidence.entrySet().stream()
        .filter(entry -> rowsMayGive(entry.getKey(), layout))
        .map(entry -> scored.as(layout.with(entry.getKey(), Source.ROWS), entry.getValue()))
        .toList();
  }

  private boolean rowsMayGive(Fact fact, Layout layout) {
    if (fact == Fact.FUNCTION || layout.sources().containsKey(fact)) {
      return false;
    }
    return fact == Fact.STEP
        ? !stated.options().is(ReadOption.ROWS, Rows.RUNS)
        : !layout.isSummary();
  }

  /**
   * Rows with equal labels are runs, unless they fall for long or come in pairs under one label.
   */
  private Map<Fact, Integer> amongEqualLabels(Series series, List<List<GridRow>> groups) {
    Map<Fact, Integer> evidence = Evidence.of(Fact.RUN, 0);
    if (series.isCurve() && groups.get(0).size() >= LONG_CURVE) {
      evidence.put(Fact.STEP, -Evidence.LEAD_TO_READ);
    }
    List<GridRow> rows = block.firstRows();
    boolean secondIsBlank =
        IntStream.range(0, Math.min(rows.size(), block.sample().size()) / 2)
            .allMatch(pair -> rows.get(2 * pair + 1).start() > rows.get(2 * pair).start());
    if (secondIsBlank && groups.stream().allMatch(group -> group.size() == 2)) {
      evidence.put(Fact.STATISTIC, 0);
    }
    return evidence;
  }

  /** The points against leaving out a column to the left of the results that tells rows apart. */
  private int droppedLabels(List<Column> used, Layout layout) {
    int groups = Series.groups(block, used).size();
    boolean drops =
        labelColumns.stream()
            .filter(
                column ->
                    !used.contains(column) && column.index() < layout.results().get(0).index())
            .anyMatch(
                column ->
                    Series.groups(block, Stream.concat(used.stream(), Stream.of(column)).toList())
                            .size()
                        > groups);
    return drops ? -Evidence.NAMED : 0;
  }
}
