package org.trialbook.formats.read.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Rows;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;

/**
 * Tells which of a table's columns of numbers label its rows, and which one counts a run's steps.
 */
final class LabelColumns {
  private static final int FEWEST_UNNUMBERED_STEPS = 10;
  private static final Set<Role> IDENTITY =
      Set.of(
          Role.ALGORITHM,
          Role.SUITE,
          Role.FUNCTION,
          Role.INSTANCE,
          Role.DIMENSION,
          Role.REPETITION,
          Role.SEED,
          Role.BUDGET,
          Role.INDICATOR);

  private final Stated stated;
  private final Block block;
  private final List<Column> numeric = new ArrayList<>();
  private final Optional<Column> step;

  LabelColumns(Stated stated) {
    this.stated = stated;
    block = stated.block();
    findNumericLabels();
    step = findStep();
  }

  /** The columns of numbers that have no role by their heading, and yet are labels. */
  List<Column> numeric() {
    return numeric;
  }

  /** The column whose count rises through the rows of each run. */
  Optional<Column> step() {
    return step;
  }

  /** The columns that stay the same through a run. */
  List<Column> identity() {
    List<Source> given = Stream.concat(stated.keys().stream(), stated.variants().stream()).toList();
    Stream<Column> evident =
        block.columns().stream()
            .filter(
                column ->
                    block
                        .roles()
                        .of(column)
                        .map(IDENTITY::contains)
                        .orElseGet(() -> isCategory(column)));
    return Stream.concat(evident, stated.columnsOf(given).stream()).distinct().toList();
  }

  private boolean isCategory(Column column) {
    return column.holdsText()
        && column.name().quantity() == Quantity.UNSTATED
        && column.labels().size() * 2 <= block.sample().size();
  }

  private void findNumericLabels() {
    List<Column> leading = new ArrayList<>();
    List<Column> undecided = new ArrayList<>();
    for (Column column : block.columns().subList(0, Math.max(0, block.columns().size() - 1))) {
      boolean known =
          !column.holdsFigures() || block.roles().of(column).isPresent() || stated.settles(column);
      if (!known && !mayLabel(column)) {
        return;
      }
      int groupsBefore = Series.groups(block, leading).size();
      leading.add(column);
      if (known) {
        continue;
      }
      undecided.add(column);
      if (isIndex(column, leading.size() == 1) || splitsEvenly(leading, groupsBefore)) {
        numeric.addAll(undecided);
        undecided.clear();
      } else if (column.varies() || leading.size() > 8) {
        return;
      }
    }
  }

  private static boolean mayLabel(Column column) {
    Name name = column.name();
    boolean result = name.isMeasureOnly() && !name.has(Meaning.DESCRIPTOR);
    boolean series = name.meanings().stream().anyMatch(Meaning::isTag) || name.has(Meaning.NUMBER);
    return !result && !series && !name.has(Meaning.ALGORITHM) && !name.hasFunction();
  }

  private boolean isIndex(Column column, boolean isFirst) {
    boolean othersHeaded =
        block.columns().stream()
            .anyMatch(other -> other.holdsFigures() && !other.heading().isEmpty());
    if (column.heading().isEmpty() && othersHeaded) {
      return true;
    }
    if (!isFirst) {
      return block.headings().isEmpty()
          && block.columns().get(0).holdsText()
          && numbersRuns(column);
    }
    return countsUp(column);
  }

  /** A few results may be 1, 2 and 3 by chance, but then the others are whole numbers too. */
  private boolean countsUp(Column column) {
    boolean othersFractional = block.columns().stream().anyMatch(Column::isFractional);
    int rows = block.sample().size();
    if (column.isCounter()) {
      boolean othersKnown =
          block.columns().stream().anyMatch(other -> other.name().has(Meaning.ALGORITHM));
      return rows >= 5 || othersKnown || (othersFractional && rows >= 3);
    }
    int fewestRows = block.headings().isEmpty() ? 3 : 5;
    return column.isRising() && othersFractional && rows >= fewestRows;
  }

  private boolean numbersRuns(Column column) {
    String start = String.join(" ", column.labels().stream().limit(2).toList());
    return column.isWhole()
        && start.matches("0 1|1 2")
        && block.columns().stream().anyMatch(Column::isFractional);
  }

  /**
   * A further key cuts the rows into more blocks, nearly all of one size, as "Size" and "Radius"
   * do.
   */
  private boolean splitsEvenly(List<Column> keys, int groupsBefore) {
    if (block.headings().isEmpty() || !stated.keys().isEmpty()) {
      return false;
    }
    List<Integer> sizes = Series.groups(block, keys).stream().map(List::size).toList();
    int largest = Collections.max(sizes);
    return sizes.size() > groupsBefore
        && largest > 1
        && Collections.frequency(sizes, largest) * 4 >= sizes.size() * 3;
  }

  private Optional<Column> findStep() {
    Source given = stated.sources().get(Fact.STEP);
    if (given != null) {
      return stated.columnsOf(List.of(given)).stream().findFirst();
    }
    if (stated.options().is(ReadOption.ROWS, Rows.RUNS)) {
      return Optional.empty();
    }
    return Stream.of(Role.EVALUATIONS, Role.STEP, Role.GENERATIONS)
        .flatMap(role -> block.roles().column(role).stream())
        .filter(column -> !stated.settles(column))
        .filter(column -> stated.options().is(ReadOption.ROWS, Rows.STEPS) || showsSteps(column))
        .findFirst();
  }

  private boolean showsSteps(Column column) {
    long rising = 0;
    long other = 0;
    for (List<GridRow> rows : Series.groups(block, identity())) {
      for (int index = 1; index < rows.size(); index++) {
        boolean rises = column.estimate(rows.get(index)) > column.estimate(rows.get(index - 1));
        rising += rises ? 1 : 0;
        other += rises ? 0 : 1;
      }
    }
    GridRow first = block.sample().get(0);
    boolean numbered =
        !(block.roles().cell(first, Role.REPETITION) + block.roles().cell(first, Role.SEED))
            .isEmpty();
    boolean recurs = column.labels().size() * 2 <= block.sample().size();
    boolean leads = column.equals(block.columns().get(0)) && column.isRising();
    boolean named = leads || block.roles().has(Role.STEP);
    boolean expected = numbered || recurs || named;
    return expected ? rising > other : rising >= FEWEST_UNNUMBERED_STEPS * (other + 1);
  }
}
