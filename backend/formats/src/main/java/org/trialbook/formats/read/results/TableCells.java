package org.trialbook.formats.read.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.layout.Fact;
import org.trialbook.formats.read.layout.Layout;
import org.trialbook.formats.read.layout.Locator;
import org.trialbook.formats.read.layout.Locator.Cell;
import org.trialbook.formats.read.layout.NameParts;
import org.trialbook.formats.read.layout.ResultColumn;
import org.trialbook.formats.read.layout.Source;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;
import org.trialbook.formats.read.recognition.Recognition.Recognised;
import org.trialbook.formats.read.table.Block;
import org.trialbook.formats.read.table.Column;
import org.trialbook.formats.read.table.ColumnRoles;
import org.trialbook.formats.read.table.Figures;

/** The cells of a table whose layout is known, with their numbers and their facts parsed. */
final class TableCells {

  private final Block block;
  private final Layout layout;
  private final Locator locator;
  private final NumberStyle style;
  private final ColumnRoles roles;
  private final String givenAlgorithm;
  private final String givenFunction;
  private final int dimensionColumn;
  private final int stepColumn;
  private final boolean hasInstances;
  private final boolean instancesVary;
  private final Reading reading;

  TableCells(Recognised table, Reading reading) {
    this.reading = reading;
    block = table.found().block();
    layout = table.layout();
    locator = new Locator(layout, block, table.found().names());
    ReadOptions options = table.options();
    style = options.newNumberStyle();
    roles = block.roles();
    givenAlgorithm = options.find(ReadOption.ALGORITHM).orElse("");
    givenFunction = options.find(ReadOption.FUNCTION).orElse("");
    dimensionColumn = index(Fact.DIMENSION);
    stepColumn = index(Fact.STEP);
    hasInstances =
        roles
            .column(Role.INSTANCE)
            .filter(column -> !isPlaced(column) && !column.holdsText())
            .isPresent();
    instancesVary = hasInstances && roles.column(Role.INSTANCE).filter(Column::varies).isPresent();
  }

  Block block() {
    return block;
  }

  Layout layout() {
    return layout;
  }

  Locator locator() {
    return locator;
  }

  NumberStyle style() {
    return style;
  }

  /** Whether the layout takes a fact from the column. */
  boolean isPlaced(Column column) {
    return layout.places().stream()
        .flatMap(place -> locator.column(place).stream())
        .anyMatch(column::equals);
  }

  /** Shows the action the first cell of each row of results. */
  void forEachRow(Consumer<Cell> action, BiConsumer<Place, String> warnings) {
    AtomicLong rows = new AtomicLong();
    block.forEachRow(row -> action.accept(new Cell(row, rows.incrementAndGet(), 0)), warnings);
  }

  ResultColumn column(Cell cell) {
    return layout.results().get(cell.position());
  }

  String text(Cell cell) {
    return cell.row().cell(column(cell).index());
  }

  /** A result, without any bold type or test's mark around it. */
  double number(Cell cell, String what) {
    String text = text(cell);
    int index = column(cell).index();
    boolean plain = Character.isDigit(text.charAt(text.length() - 1));
    String number = plain ? text : Figures.of(text).map(Figures::number).orElse(text);
    return style.number(plain ? cell.row() : withCell(cell.row(), index, number), index, what);
  }

  /** The row with another text in one cell. */
  static GridRow withCell(GridRow row, int column, String text) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(column, text);
    return new GridRow(row.place(), cells, row.typedNumbers());
  }

  /** Starts a run with the cell's algorithm and problem. */
  RunRecord.Builder run(Cell cell, String otherSuite) {
    String suite = layout.has(Fact.SUITE) ? locator.label(Fact.SUITE, cell) : otherSuite;
    long instance = hasInstances ? roles.count(cell.row(), Role.INSTANCE, style, 1) : 1;
    ProblemKey problem =
        new ProblemKey(
            Numerals.isMissing(suite) ? "" : suite,
            locator.function(cell, givenFunction),
            small(cell, "instance", instance),
            dimension(cell));
    // A column of ones may only stand for "no instance", as in our own exports.
    if (instancesVary || instance > 1) {
      problem = reading.problemOfInstance(cell.row().place(), problem);
    }
    return RunRecord.builder(locator.algorithm(cell, givenAlgorithm), problem);
  }

  /** The run's number as the table has it; -1 if it has none. */
  int runNumber(Cell cell) {
    Source.Kind kind = layout.source(Fact.RUN).kind();
    if (kind == Source.Kind.NONE || kind == Source.Kind.ROWS || kind == Source.Kind.COLUMNS) {
      return -1;
    }
    String label = locator.label(Fact.RUN, cell);
    if (Labels.isCount(label)) {
      return Integer.parseInt(label);
    }
    double number = Numerals.withPoint(label).orElse(-1);
    if (number < 0 && !label.isEmpty()) {
      Name name = Name.of(label);
      number =
          NameParts.tag(name, Fact.RUN)
              .or(() -> NameParts.tag(name, Fact.STEP))
              .map(Double::parseDouble)
              .orElse(-1.0);
    }
    return number >= 0 && number < 1e9 && number == Math.rint(number) ? (int) number : -1;
  }

  /** The count that the table gives for a step, or the position of its column. */
  long step(Cell cell) {
    String label = locator.label(Fact.STEP, cell);
    if (stepColumn >= 0 && Numerals.isNumber(label)) {
      return style.count(cell.row(), stepColumn, "step");
    }
    String count = NameParts.tag(Name.of(label), Fact.STEP).orElse(label);
    if (count.matches("\\d{1,15}")) {
      return Long.parseLong(count);
    }
    if (stepColumn >= 0) {
      throw cell.row().place().error("the step " + Place.quote(label) + " is not a whole number.");
    }
    return cell.position() + 1L;
  }

  private int dimension(Cell cell) {
    String label = locator.label(Fact.DIMENSION, cell);
    if (Numerals.isMissing(label)) {
      return 0;
    }
    if (Labels.isCount(label)) {
      return Integer.parseInt(label);
    }
    Optional<String> tag = NameParts.tag(Name.of(label), Fact.DIMENSION);
    if (tag.isEmpty() && dimensionColumn < 0) {
      throw cell.row().place().error(Place.quote(label) + " gives no dimension, as D30 would.");
    }
    return tag.map(Integer::parseInt)
        .orElseGet(
            () -> small(cell, "dimension", style.count(cell.row(), dimensionColumn, "dimension")));
  }

  static int small(Cell cell, String what, long count) {
    if (count > Integer.MAX_VALUE) {
      throw cell.row().place().error("the " + what + " " + count + " is too large.");
    }
    return (int) count;
  }

  private int index(Fact fact) {
    return locator.column(layout.source(fact)).map(Column::index).orElse(-1);
  }
}
