package org.trialbook.formats.read.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialbook.analysis.option.Option;
import org.trialbook.core.Decimals;
import org.trialbook.formats.grid.Cells;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.Reading;

/** A row read as column headings: which column has which {@link Role}. */
public final class Header {
  private static final Pattern UNIT = Pattern.compile("\\s[(\\[][^()\\[\\]]*[)\\]]$");

  private static final Pattern SPELLED_DIMENSION =
      Pattern.compile("(?i)d ?=? ?\\d{1,6}|\\d{1,6} ?d");

  private final GridRow row;
  private final List<String> keys;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);

  Header(GridRow row, ReadOptions options) {
    this.row = row;
    keys =
        row.cells().stream().map(cell -> Cells.key(UNIT.matcher(cell).replaceFirst(""))).toList();
    Optional<Integer> chosen = options.find(ReadOption.VALUE_COLUMN).flatMap(this::find);
    chosen.ifPresent(this::setResult);
    for (Role role : Role.values()) {
      if (chosen.isEmpty() || (role != Role.ERROR && role != Role.VALUE)) {
        role.headings().stream()
            .map(keys::indexOf)
            .filter(column -> column >= 0 && !columns.containsValue(column))
            .findFirst()
            .ifPresent(column -> columns.put(role, column));
      }
    }
  }

  /** Makes a column the result: an error if its heading speaks of one, else a value. */
  void setResult(int column) {
    columns.put(keys.get(column).contains("err") ? Role.ERROR : Role.VALUE, column);
  }

  GridRow row() {
    return row;
  }

  public boolean has(Role role) {
    return columns.containsKey(role);
  }

  boolean hasResult() {
    return has(Role.ERROR) || has(Role.VALUE);
  }

  /** The role's column; -1 if there is none. */
  int column(Role role) {
    return columns.getOrDefault(role, -1);
  }

  /** The role's cell in a row; empty if there is none or it says that it is missing. */
  public String cell(GridRow data, Role role) {
    String cell = data.cell(column(role));
    return Numerals.isMissing(cell) ? "" : cell;
  }

  /** The role's whole number in a row, or the default. */
  public long count(GridRow data, Role role, NumberStyle style, long otherwise) {
    return cell(data, role).isEmpty()
        ? otherwise
        : style.count(data, column(role), role.toString());
  }

  /** As {@link #count}, for a dimension or instance, which may be spelled "D30" or "30D". */
  int smallCount(GridRow data, Role role, NumberStyle style, int otherwise) {
    String cell = cell(data, role);
    if (role == Role.DIMENSION && SPELLED_DIMENSION.matcher(cell).matches()) {
      return Integer.parseInt(cell.replaceAll("\\D", ""));
    }
    long count = count(data, role, style, otherwise);
    if (count > Integer.MAX_VALUE) {
      throw data.place().error("the " + role + " " + count + " is too large.");
    }
    return (int) count;
  }

  /** The headed columns that have no role. */
  List<Integer> others() {
    return IntStream.range(0, row.width())
        .filter(column -> !row.cell(column).isEmpty() && !columns.containsValue(column))
        .boxed()
        .toList();
  }

  /** Whether a second column has the same heading as the role's. */
  boolean isRepeated(Role role) {
    return has(role) && keys.lastIndexOf(keys.get(column(role))) != column(role);
  }

  /** The columns that a list option names. */
  List<Integer> named(ReadOptions options, Option<List<String>> option) {
    return options.list(option).stream().map(name -> require(name, option)).toList();
  }

  public int require(String name, Option<?> option) {
    String cause =
        "the option " + option + " names " + Place.quote(name) + ", but the columns are ";
    return find(name).orElseThrow(() -> row.place().error(cause + describe() + "."));
  }

  private Optional<Integer> find(String name) {
    return IntStream.range(0, row.width())
        .filter(column -> row.cell(column).equalsIgnoreCase(name))
        .boxed()
        .findFirst();
  }

  public String describe() {
    return describe(IntStream.range(0, row.width()).boxed().toList());
  }

  public String describe(List<Integer> some) {
    return some.stream()
        .limit(20)
        .map(column -> Place.quote(row.cell(column)))
        .collect(Collectors.joining(", "));
  }

  /** Cells as "Size=1000, Radius=0.049", with numbers in one spelling. */
  String pairs(GridRow data, List<Integer> some, NumberStyle style) {
    StringJoiner pairs = new StringJoiner(", ");
    for (int column : some) {
      String cell = data.cell(column);
      String value =
          Numerals.isNumber(cell) ? Decimals.exact(style.number(data, column, "key")) : cell;
      pairs.add(row.cell(column) + "=" + value);
    }
    return pairs.toString();
  }

  /** Whether a row holds data: it is below the header, and no remark or repeat of the header. */
  public boolean isData(GridRow data) {
    return data.place().line() > row.place().line()
        && !isRemark(data)
        && !data.cells().equals(row.cells());
  }

  boolean isRemark(GridRow data) {
    return data.isRemark() || (data.cell(0).startsWith("# ") && data.width() < row.width());
  }

  /** Shows each data row to the action, and warns of remarks among them. */
  void forEachData(Grid grid, Reading reading, Consumer<GridRow> action) {
    grid.forEachRow(
        data -> {
          if (isData(data)) {
            requireFit(data);
            action.accept(data);
          } else if (data.place().line() > row.place().line() && isRemark(data)) {
            reading.warn(data.place(), "a line of text without results is left out.");
          }
        });
  }

  private void requireFit(GridRow data) {
    if (data.width() > row.width()) {
      throw data.place()
          .error(
              "the row has "
                  + data.width()
                  + " cells, but the header has "
                  + row.width()
                  + ". A decimal comma or a comma in a name needs quotes around its cell.");
    }
  }
}
