package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Labels;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Orientation;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.cec.CecCells;

/** What the rows and columns of a wide table stand for. */
final class WideLayout {
  private static final int ROWS_SAMPLED = 2_000;
  private static final Set<String> PROBLEM_FACTS =
      Set.of("optimum", "optimal", "fopt", "fmin", "bias", "bestknown", "lowerbound", "upperbound");
  private static final List<Role> KEY_ROLES =
      List.of(
          Role.ALGORITHM,
          Role.SUITE,
          Role.INSTANCE,
          Role.DIMENSION,
          Role.REPETITION,
          Role.SEED,
          Role.BUDGET,
          Role.RUNS,
          Role.EVALUATIONS);

  private final Header header;
  private final List<GridRow> sample;
  private final Statistics statistics;
  private final List<Integer> keyColumns = new ArrayList<>();
  private final List<Integer> valueColumns = new ArrayList<>();
  private final Axis axis;

  /** What the headings of the value columns name. */
  enum Axis {
    ALGORITHMS,
    FUNCTIONS,
    RUNS
  }

  WideLayout(Table table, Reading reading) {
    List<GridRow> head = table.grid().head(ROWS_SAMPLED);
    int index =
        WideHeader.find(head, reading.options())
            .orElseThrow(() -> table.place().error("no row of headings stands above its numbers."));
    header = new Header(headings(head, index), ReadOptions.NONE);
    sample = head.stream().filter(header::isData).filter(row -> !isTotal(row)).toList();
    statistics = new Statistics(header.row(), index > 0 ? head.get(index - 1) : null, sample);
    if (index > 0
        && head.get(index - 1).filled() == header.row().width()
        && !statistics.arePresent()) {
      reading.warn(head.get(index - 1).place(), "a row above the headings is left out.");
    }
    chooseKeys(reading);
    chooseValues(reading);
    axis = chooseAxis(reading);
  }

  private static GridRow headings(List<GridRow> head, int index) {
    GridRow row = head.get(index);
    if (!WideHeader.lacksCorner(head, index)) {
      return row;
    }
    List<String> cells = Stream.concat(Stream.of(""), row.cells().stream()).toList();
    return new GridRow(row.place(), cells, new BitSet(0));
  }

  Header header() {
    return header;
  }

  Statistics statistics() {
    return statistics;
  }

  /** The columns that name a row: its problem, or its algorithm if the headings are functions. */
  List<Integer> keyColumns() {
    return keyColumns;
  }

  List<Integer> valueColumns() {
    return valueColumns;
  }

  Axis axis() {
    return axis;
  }

  /** Whether a row sums up the others. "Mean" in a column of statistics does not. */
  boolean isTotal(GridRow row) {
    int first = Math.min(row.start(), header.row().start());
    return Labels.isTotal(row.cell(first))
        || (header.has(Role.FUNCTION) && Labels.isTotal(header.cell(row, Role.FUNCTION)));
  }

  private boolean isRoleKey(int column) {

    return column == statistics.column()
        || (!isAlgorithmD(column)
            && KEY_ROLES.stream().anyMatch(role -> header.column(role) == column));
  }

  /** "D" heads the dimension only before the results; among A, B and C it is an algorithm. */
  private boolean isAlgorithmD(int column) {
    if (!header.row().cell(column).equalsIgnoreCase("d")) {
      return false;
    }
    boolean followsResults =
        header.others().stream()
            .anyMatch(other -> other > 0 && other < column && hasNumbersOnly(other));
    return followsResults || !hasWholeNumbersOnly(column);
  }

  private void chooseKeys(Reading reading) {
    List<Integer> stated = header.named(reading.options(), ReadOption.KEY_COLUMNS);
    if (!stated.isEmpty()) {
      stated.stream().filter(column -> !isRoleKey(column)).forEach(keyColumns::add);
      return;
    }
    int first = sample.stream().mapToInt(GridRow::start).min().orElse(0);
    if (header.has(Role.FUNCTION)) {
      keyColumns.add(header.column(Role.FUNCTION));
      return;
    }
    boolean unlabelled =
        hasNumbersOnly(first) && !hasWholeNumbersOnly(first) && blockSize(List.of(first)) < 2;
    if (!isRoleKey(first) && !unlabelled) {
      keyColumns.add(first);
      extendKeys(first + 1);
    }
    if (unlabelled || keyColumns.size() > 1 || (!keyColumns.isEmpty() && hasNumbersOnly(first))) {
      List<String> names = keyColumns.stream().map(header.row()::cell).toList();
      String reason =
          unlabelled ? "no column has labels, so each row is a problem" : "these look like labels";
      reading.propose(ReadOption.KEY_COLUMNS, names, reason);
    }
  }

  /** A further key splits the rows of the earlier ones into smaller blocks of equal size. */
  private void extendKeys(int start) {
    for (int column = start; column < header.row().width() - 1 && !isRoleKey(column); column++) {
      int before = blockCount(keyColumns);
      keyColumns.add(column);
      boolean splits = blockCount(keyColumns) > before;
      if (!splits || !(hasTextOnly(column) || blockSize(keyColumns) > 1)) {
        keyColumns.remove(keyColumns.size() - 1);
        return;
      }
    }
  }

  private List<Integer> blocks(List<Integer> columns) {
    Map<List<String>, Integer> sizes = new LinkedHashMap<>();
    sample.forEach(row -> sizes.merge(columns.stream().map(row::cell).toList(), 1, Integer::sum));
    return List.copyOf(sizes.values());
  }

  private int blockCount(List<Integer> columns) {
    return blocks(columns).size();
  }

  /** The rows that share a key, if nearly all keys have equally many; else 1. */
  private int blockSize(List<Integer> columns) {
    List<Integer> blocks = blocks(columns);
    int largest = blocks.stream().max(Integer::compare).orElse(1);
    return Collections.frequency(blocks, largest) * 4 >= blocks.size() * 3 ? largest : 1;
  }

  private void chooseValues(Reading reading) {
    int firstKey = keyColumns.stream().min(Integer::compare).orElse(0);
    for (int column = 0; column < header.row().width(); column++) {
      String heading = header.row().cell(column);
      boolean rowIndex = heading.isEmpty() && column < firstKey;
      if (keyColumns.contains(column) || isRoleKey(column) || rowIndex || isBlank(column)) {
        continue;
      }
      if (heading.isEmpty()) {
        throw header.row().place().error("column " + (column + 1) + " has no heading.");
      }
      if (!holdsResults(column)) {
        reading.warn(
            header.row().place(),
            "the column " + Place.quote(heading) + " holds no results, and is left out.");
      } else {
        valueColumns.add(column);
      }
    }
    List<String> names = valueColumns.stream().map(statistics::fullHeading).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw header
          .row()
          .place()
          .error("two of the columns " + header.describe(valueColumns) + " have the same heading.");
    }
  }

  private boolean holdsResults(int column) {
    String heading = header.row().cell(column);
    boolean total = Labels.isTotal(heading) && !statistics.arePresent();
    return !total && !PROBLEM_FACTS.contains(Cells.key(heading)) && !hasTextOnly(column);
  }

  private Axis chooseAxis(Reading reading) {
    List<String> names = valueColumns.stream().map(header.row()::cell).toList();
    if (!names.isEmpty() && names.stream().allMatch(CecCells::isRunHeading)) {
      return Axis.RUNS;
    }
    if (header.has(Role.ALGORITHM)
        || (!header.has(Role.FUNCTION) && names.stream().allMatch(Labels::isNumberedFunction))) {
      reading.propose(ReadOption.ALGORITHMS_IN, Orientation.ROWS, "the headings name functions");
      return reading.options().is(ReadOption.ALGORITHMS_IN, Orientation.COLUMNS)
          ? Axis.ALGORITHMS
          : Axis.FUNCTIONS;
    }
    return reading.options().is(ReadOption.ALGORITHMS_IN, Orientation.ROWS)
        ? Axis.FUNCTIONS
        : Axis.ALGORITHMS;
  }

  private Stream<String> cells(int column) {
    return sample.stream().map(row -> row.cell(column)).filter(cell -> !Numerals.isMissing(cell));
  }

  private boolean isBlank(int column) {
    return header.row().cell(column).isEmpty() && cells(column).findAny().isEmpty();
  }

  private boolean hasNumbersOnly(int column) {
    return cells(column).allMatch(Numerals::isNumber);
  }

  private boolean hasWholeNumbersOnly(int column) {
    return cells(column).allMatch(cell -> cell.matches("\\d+([.,]0*)?"));
  }

  /** Text that starts like a number, such as "75%", is a result that cannot be read. */
  private boolean hasTextOnly(int column) {
    return cells(column).findAny().isPresent()
        && cells(column)
            .allMatch(cell -> Character.isLetter(cell.charAt(0)) && !Numerals.isNumber(cell));
  }
}
