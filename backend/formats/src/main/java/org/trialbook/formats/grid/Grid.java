package org.trialbook.formats.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A table of text cells, from a text file or a sheet. It can be read any number of times. */
public interface Grid {
  /** How messages call it. */
  String name();

  /** Whether it is a workbook's sheet, where a merged cell leaves blanks below it. */
  boolean isSheet();

  /** The name of the sheet or variable; empty for a text file. */
  default String title() {
    return "";
  }

  /** The caption of a LaTeX table; else empty. */
  default String caption() {
    return "";
  }

  default List<Merge> merges() {
    return List.of();
  }

  /** The same grid with the text of each merge in all of its cells. */
  default Grid withMergesFilled() {
    return merges().isEmpty() ? this : new FilledGrid(this);
  }

  /** Shows the visitor each row that has a filled cell, for as long as it answers true. */
  void visit(Predicate<GridRow> visitor);

  default void forEachRow(Consumer<GridRow> action) {
    visit(
        row -> {
          action.accept(row);
          return true;
        });
  }

  /** The first rows: so many, or fewer if they are very wide. */
  default List<GridRow> head(int rows) {
    long mostCharacters = 1_000_000;
    List<GridRow> head = new ArrayList<>();
    AtomicLong characters = new AtomicLong();
    visit(
        row -> {
          head.add(row);
          row.cells().forEach(cell -> characters.addAndGet(cell.length() + 1L));
          return head.size() < rows && characters.get() < mostCharacters;
        });
    return head;
  }
}
