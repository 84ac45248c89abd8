package org.trialbook.formats.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** A grid in which every cell of a merge has the merge's text. */
record FilledGrid(Grid grid) implements Grid {
  /** A merge that reaches the current row, with the content of its first cell. */
  private record OpenMerge(Merge merge, String text, boolean typedNumber) {
    void fill(List<String> cells, BitSet typedNumbers) {
      while (cells.size() <= merge.lastColumn()) {
        cells.add("");
      }
      for (int column = merge.firstColumn(); column <= merge.lastColumn(); column++) {
        cells.set(column, text);
        typedNumbers.set(column, typedNumber);
      }
    }
  }

  @Override
  public String name() {
    return grid.name();
  }

  @Override
  public boolean isSheet() {
    return grid.isSheet();
  }

  @Override
  public String title() {
    return grid.title();
  }

  @Override
  public String caption() {
    return grid.caption();
  }

  @Override
  public List<Merge> merges() {
    return grid.merges();
  }

  @Override
  public void visit(Predicate<GridRow> visitor) {
    Deque<Merge> ahead =
        new ArrayDeque<>(
            grid.merges().stream().sorted(Comparator.comparingLong(Merge::firstLine)).toList());
    List<OpenMerge> open = new ArrayList<>();
    grid.visit(
        row -> {
          open.removeIf(each -> each.merge().lastLine() < row.place().line());
          openMerges(row, ahead, open);
          return visitor.test(open.isEmpty() ? row : filled(row, open));
        });
  }

  private static void openMerges(GridRow row, Deque<Merge> ahead, List<OpenMerge> open) {
    while (!ahead.isEmpty() && ahead.getFirst().firstLine() <= row.place().line()) {
      Merge merge = ahead.removeFirst();
      String text = row.cell(merge.firstColumn());
      if (merge.firstLine() == row.place().line() && !text.isEmpty()) {
        open.add(new OpenMerge(merge, text, row.typedNumbers().get(merge.firstColumn())));
      }
    }
  }

  private static GridRow filled(GridRow row, List<OpenMerge> open) {
    List<String> cells = new ArrayList<>(row.cells());
    BitSet typedNumbers = (BitSet) row.typedNumbers().clone();
    open.forEach(merge -> merge.fill(cells, typedNumbers));
    return new GridRow(row.place(), cells, typedNumbers);
  }
}
