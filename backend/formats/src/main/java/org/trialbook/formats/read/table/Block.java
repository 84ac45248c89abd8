package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.names.Statistic;

/** One table of a sheet or file: its title, its headings and its rows of results. */
public final class Block {
  private static final int MOST_COLUMNS_NAMED = 20;
  private static final int MOST_STATISTICS = 40;

  private final Grid grid;
  private final String title;
  private final Headings headings;
  private final List<GridRow> firstRows;
  private final Consumer<Consumer<GridRow>> allRows;
  private final Body body;
  private final List<GridRow> sample = new ArrayList<>();
  private final List<Column> columns;
  private final ColumnRoles roles;

  /**
   * Makes a table of the rows below some headings.
   *
   * @param firstRows all of them if they are few, else the first thousands
   * @param allRows shows each of them to an action
   */
  Block(
      Grid grid,
      String title,
      Headings headings,
      List<GridRow> firstRows,
      Consumer<Consumer<GridRow>> allRows) {
    this.grid = grid;
    this.headings = headings;
    this.firstRows = firstRows;
    this.allRows = allRows;
    List<GridRow> data = firstRows.stream().filter(row -> Body.mayBeData(row, headings)).toList();
    body = new Body(headings, data, columnsOf(data), grid.isSheet());
    firstRows.forEach(body.filter(sample::add, (place, warning) -> {}));
    columns = columnsOf(sample);
    roles = new ColumnRoles(columns);
    this.title = title.isEmpty() ? corner() : title;
  }

  /** Whether a column's labels are "Mean", "Std" and the like, or "F1 mean" and the like. */
  public static boolean namesStatistics(Column column) {
    if (!column.holdsText()) {
      return false;
    }
    List<Name> labels =
        column.labels().stream()
            .filter(label -> !label.matches("count|\\d\\d?%"))
            .limit(MOST_STATISTICS)
            .map(Name::of)
            .toList();
    long statistics = labels.stream().filter(name -> name.statistic() != Statistic.NONE).count();
    boolean amongOthers =
        labels.stream()
            .filter(name -> name.statistic() == Statistic.NONE)
            .anyMatch(
                name -> name.hasFunction() || name.has(Meaning.NUMBER) || name.has(Meaning.RUN));
    boolean hasMean = labels.stream().anyMatch(name -> name.statistic() == Statistic.MEAN);
    boolean bare = labels.stream().allMatch(Name::isMeasureOnly);
    boolean mostly = !amongOthers && statistics * 2 > labels.size();
    boolean givesDirection =
        labels.stream().allMatch(name -> name.text().matches("(?i)(min|max)\\w*\\.?"));
    boolean hasDeviation =
        labels.stream()
            .anyMatch(name -> name.isMeasureOnly() && name.statistic() == Statistic.DEVIATION);
    if (hasDeviation && statistics > 1 && !amongOthers) {
      return true;
    }
    return hasMean ? mostly || bare : mostly && bare && !givesDirection;
  }

  /** The text above it, or its caption; empty if it has none. */
  public String title() {
    return title;
  }

  /** Where its headings, or else its first results, stand. */
  public Place place() {
    List<GridRow> rows = headings.rows();
    return rows.isEmpty() ? firstRows.get(0).place() : rows.get(rows.size() - 1).place();
  }

  public boolean isSheet() {
    return grid.isSheet();
  }

  /** Whether each of its cells held a list of runs, which are now rows. */
  public boolean listsRuns() {
    return grid instanceof RunLists;
  }

  public Headings headings() {
    return headings;
  }

  /** Its first rows as they stand in the file, with remarks and totals. */
  public List<GridRow> firstRows() {
    return firstRows;
  }

  /** Its rows of results: all of them, or the first thousands. */
  public List<GridRow> sample() {
    return sample;
  }

  /** Those with a heading or a filled cell. */
  public List<Column> columns() {
    return columns;
  }

  public Column column(int index) {
    return columns.stream().filter(column -> column.index() == index).findFirst().orElseThrow();
  }

  public ColumnRoles roles() {
    return roles;
  }

  /** The columns that the headings cover; for a bare matrix, those of its first rows. */
  public int width() {
    if (headings.isEmpty()) {
      return sample.stream().mapToInt(GridRow::width).max().orElse(0);
    }
    Column last = columns.get(columns.size() - 1);
    return last.holdsMarks() ? last.index() + 1 : headings.width();
  }

  /** Shows each row of results to the action, and tells of the rows that are left out. */
  public void forEachRow(Consumer<GridRow> action, BiConsumer<Place, String> warnings) {
    allRows.accept(body.filter(action, warnings));
  }

  /** The column with this heading, or else with this number from 1. */
  public Optional<Column> find(String name) {
    return columns.stream()
        .filter(column -> !name.matches("\\d+") && column.name().text().equalsIgnoreCase(name))
        .findFirst()
        .or(() -> columns.stream().filter(column -> isCalled(column, name)).findFirst());
  }

  /** What an option calls a column: its heading if that is clear, else its number. */
  public String nameOf(Column column) {
    String heading = column.name().text();
    boolean clear =
        heading.matches("[^,;]*\\p{L}[^,;]*") && find(heading).filter(column::equals).isPresent();
    return clear ? heading : Integer.toString(column.index() + 1);
  }

  /** The headings for a message. */
  public String describeColumns() {
    return columns.stream()
        .limit(MOST_COLUMNS_NAMED)
        .map(column -> Place.quote(column.name().text()))
        .collect(Collectors.joining(", "));
  }

  private boolean isCalled(Column column, String name) {
    boolean numbered = name.equals(Integer.toString(column.index() + 1));
    return numbered || (!name.matches("\\d+") && column.heading().equalsIgnoreCase(name));
  }

  /** A corner such as "D = 30" or "Mean" says nothing of the labels below it, and is a title. */
  private String corner() {
    if (columns.isEmpty() || !columns.get(0).holdsText()) {
      return "";
    }
    String corner = columns.get(0).heading();
    return Role.isNamedBy(corner) || Name.of(corner).has(Meaning.UNKNOWN) ? "" : corner;
  }

  private List<Column> columnsOf(List<GridRow> rows) {
    int width = Math.max(headings.width(), rows.stream().mapToInt(GridRow::width).max().orElse(0));
    return IntStream.range(0, width)
        .mapToObj(index -> new Column(index, headings.of(index), rows))
        .filter(column -> !column.isEmpty() || !column.heading().isEmpty() || column.holdsMarks())
        .toList();
  }
}
