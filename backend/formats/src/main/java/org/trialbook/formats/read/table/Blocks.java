package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;

/**
 * Finds the tables of a sheet or file, which may stand side by side or one below another. A grid
 * that is too large to hold in memory is one table.
 */
public final class Blocks {
  private static final int ROWS_HELD = 5_000;
  private static final long CHARACTERS_HELD = 1_000_000;

  private final Grid grid;
  private final Optional<Integer> headingRows;
  private final List<Block> blocks = new ArrayList<>();

  private Blocks(Grid grid, ReadOptions options) {
    this.grid = grid;
    headingRows = options.find(ReadOption.HEADER_ROWS);
  }

  /** The tables from left to right and top to bottom; none if there is no row of results. */
  public static List<Block> of(Grid grid, ReadOptions options) {
    Blocks found = new Blocks(grid, options);
    List<GridRow> rows = new ArrayList<>();
    boolean isAll = found.holdAll(rows);
    if (RunLists.areIn(rows)) {
      return of(new RunLists(grid), options);
    }
    if (isAll) {
      SideBySide.split(rows).forEach(found::splitStack);
    } else {
      found.addStreamed(rows);
    }
    return List.copyOf(found.blocks);
  }

  /** Collects the first rows; true if they are all. */
  private boolean holdAll(List<GridRow> rows) {
    AtomicLong characters = new AtomicLong();
    grid.visit(
        row -> {
          rows.add(row);
          row.cells().forEach(cell -> characters.addAndGet(cell.length() + 1L));
          return rows.size() < ROWS_HELD && characters.get() < CHARACTERS_HELD;
        });
    return rows.size() < ROWS_HELD && characters.get() < CHARACTERS_HELD;
  }

  private void addStreamed(List<GridRow> first) {
    Preamble preamble = Preamble.of(first, headingRows);
    List<GridRow> sample = first.subList(preamble.length(), first.size());
    if (sample.isEmpty()) {
      return;
    }
    long start = sample.get(0).place().line();
    Consumer<Consumer<GridRow>> all =
        action ->
            grid.forEachRow(
                row -> {
                  if (row.place().line() >= start) {
                    action.accept(row);
                  }
                });
    Headings headings = new Headings(preamble.headings());
    blocks.add(new Block(grid, title(preamble), headings, sample, all));
  }

  private void splitStack(List<GridRow> stack) {
    List<GridRow> rest = stack;
    List<GridRow> headings = List.of();
    while (!rest.isEmpty()) {
      Preamble preamble = Preamble.of(rest, headingRows);
      headings = preamble.headings().isEmpty() ? headings : preamble.headings();
      rest = rest.subList(preamble.length(), rest.size());
      Headings own = new Headings(headings);
      List<GridRow> data = rest.subList(0, endOfTable(rest, own));
      if (!data.isEmpty() && (!own.isEmpty() || data.stream().anyMatch(RowKinds::hasFigures))) {
        blocks.add(new Block(grid, title(preamble), own, data, data::forEach));
      }
      rest = rest.subList(data.size(), rest.size());
    }
  }

  /** How many of the rows belong to the table that the first one starts. */
  private int endOfTable(List<GridRow> rows, Headings headings) {
    Set<String> labels = new HashSet<>();
    int index = 0;
    while (index < rows.size()) {
      int next = nextData(rows, index, headings);
      if (index > 0 && next > index && next < rows.size()) {
        int start = afterTotals(rows, index, next);
        if (startsAnother(rows.subList(start - 1, next + 1), headings, labels)) {
          return start;
        }
      }
      if (next < rows.size()) {
        labels.add(rows.get(next).cell(rows.get(next).start()));
      }
      index = next + 1;
    }
    return rows.size();
  }

  private static int nextData(List<GridRow> rows, int from, Headings headings) {
    int index = from;
    while (index < rows.size()
        && (!RowKinds.hasFigures(rows.get(index))
            || headings.areRepeatedBy(rows.get(index))
            || RowKinds.isSpacedTitle(rows.get(index)))) {
      index++;
    }
    return index;
  }

  private static int afterTotals(List<GridRow> rows, int from, int to) {
    int index = from;
    while (index < to
        && rows.get(index).filled() > 1
        && Labels.isTotal(rows.get(index).cell(rows.get(index).start()))
        && rows.get(index).cells().stream().skip(1).noneMatch(cell -> cell.matches("\\p{L}.*"))) {
      index++;
    }
    return index;
  }

  /**
   * Whether the rows of text between two rows of results head another table.
   *
   * @param stretch those rows, with the row before and the row after them
   */
  private static boolean startsAnother(
      List<GridRow> stretch, Headings headings, Set<String> labels) {
    List<GridRow> between = stretch.subList(1, stretch.size() - 1);
    GridRow next = stretch.get(stretch.size() - 1);
    List<GridRow> titles = between.stream().filter(Blocks::isTitle).toList();
    boolean setOff =
        !between.isEmpty() && between.get(0).place().line() > stretch.get(0).place().line() + 1;
    boolean newHeadings =
        between.stream()
            .filter(row -> !isTitle(row) && !headings.areRepeatedBy(row) && heads(row, next))
            .anyMatch(row -> setOff || !titles.isEmpty() || sharesHeading(row, headings));
    boolean repeatsLabels = labels.contains(next.cell(next.start())) || headings.isEmpty();
    return newHeadings || titles.stream().anyMatch(title -> repeatsLabels || givesFact(title));
  }

  private static boolean isTitle(GridRow row) {
    return (row.isRemark() && !row.cell(0).startsWith("#")) || RowKinds.isSpacedTitle(row);
  }

  private static boolean heads(GridRow row, GridRow data) {
    long figures = data.cells().stream().filter(Figures::isIn).count();
    long headed =
        IntStream.range(0, data.width())
            .filter(at -> Figures.isIn(data.cell(at)) && RowKinds.isText(row.cell(at)))
            .count();
    return headed * 2 >= figures;
  }

  private static boolean sharesHeading(GridRow row, Headings headings) {
    return IntStream.range(0, row.width())
        .anyMatch(at -> !row.cell(at).isEmpty() && headings.of(at).contains(row.cell(at)));
  }

  private static boolean givesFact(GridRow title) {
    Name name = Name.of(text(title));
    return name.wordCount() <= 3 && name.meanings().stream().anyMatch(Meaning::isTag);
  }

  private String title(Preamble preamble) {
    String titles = preamble.titles().stream().map(Blocks::text).collect(Collectors.joining("; "));
    return titles.isEmpty() ? grid.caption() : titles;
  }

  private static String text(GridRow row) {
    return String.join(" ", row.cells()).strip();
  }
}
