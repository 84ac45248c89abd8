package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.names.Role;

/**
 * Picks a table's rows of results from among its remarks and totals, and fills in merged labels.
 */
final class Body {
  private final Headings headings;
  private final Totals totals;
  private final BitSet labelColumns = new BitSet();
  private final int statisticColumn;
  private final boolean mergesLabels;
  private final boolean endsWithUnlabelledTotals;

  /** Learns the table's habits from its first rows, and the columns of those rows. */
  Body(Headings headings, List<GridRow> first, List<Column> columns, boolean isSheet) {
    this.headings = headings;
    totals = new Totals(columns);
    columns.stream()
        .takeWhile(column -> column.isEmpty() || holdsLabels(column, columns))
        .filter(column -> !column.isEmpty())
        .forEach(column -> labelColumns.set(column.index()));
    statisticColumn =
        columns.stream().filter(Block::namesStatistics).mapToInt(Column::index).min().orElse(-1);
    List<GridRow> rows = first.stream().filter(row -> !totals.contain(row)).toList();
    long labelled = rows.stream().takeWhile(row -> !lacksAllLabels(row)).count();
    endsWithUnlabelledTotals =
        labelled > 1
            && rows.stream().skip(labelled).allMatch(this::lacksAllLabels)
            && statisticColumn < 0;
    long merged = rows.stream().filter(row -> row.start() > labelColumns.nextSetBit(0)).count();
    mergesLabels = isSheet || statisticColumn >= 0 || merged > 1;
  }

  /** Whether a row is no remark, and no repeat of the headings. */
  static boolean mayBeData(GridRow row, Headings headings) {
    return !isRemark(row, headings) && !headings.areRepeatedBy(row);
  }

  /** Something that takes the table's rows in order, and passes on those of results. */
  Consumer<GridRow> filter(Consumer<GridRow> action, BiConsumer<Place, String> warnings) {
    return new Consumer<>() {
      private @Nullable GridRow previous;

      @Override
      public void accept(GridRow row) {
        if (isRemark(row, headings)) {
          warnings.accept(row.place(), "a line of text without results is left out.");
        } else if (totals.contain(row) || (endsWithUnlabelledTotals && lacksAllLabels(row))) {
          warnings.accept(row.place(), "a row of totals is left out.");
        } else if (!headings.areRepeatedBy(row)) {
          previous = previous == null ? row : withLabels(row, previous, warnings);
          action.accept(previous);
        }
      }
    };
  }

  private GridRow withLabels(GridRow row, GridRow above, BiConsumer<Place, String> warnings) {
    int start = row.start();
    int first = labelColumns.nextSetBit(0);
    if (!mergesLabels || first < 0 || start <= first) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    labelColumns.stream()
        .filter(column -> column < start && column != statisticColumn)
        .forEach(column -> cells.set(column, above.cell(column)));
    if (statisticColumn < 0) {
      warnings.accept(row.place(), "a blank label is taken from the row above.");
    }
    return new GridRow(row.place(), cells, row.typedNumbers());
  }

  private boolean lacksAllLabels(GridRow row) {
    return !labelColumns.isEmpty() && row.start() >= labelColumns.length();
  }

  private static boolean isRemark(GridRow row, Headings headings) {
    boolean comment = row.cell(0).startsWith("# ") && row.width() < headings.width();
    return comment || (row.filled() == 1 && RowKinds.isText(row.cell(row.start())));
  }

  private static boolean holdsLabels(Column column, List<Column> columns) {
    boolean named =
        Stream.of(Role.ALGORITHM, Role.FUNCTION, Role.SUITE, Role.DIMENSION, Role.INDEX)
            .anyMatch(role -> role.rank(column.heading()).isPresent());
    boolean beforeText =
        columns.stream().anyMatch(next -> next.index() == column.index() + 1 && next.holdsText());
    return column.holdsText() || (column.isWhole() && (named || beforeText));
  }
}
