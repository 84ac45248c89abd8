package org.trialbook.formats.read.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.NumberStyle;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;

/** The columns whose headings give them a {@link Role}, if their cells agree. */
public final class ColumnRoles {
  private final Map<Role, Column> byRole = new EnumMap<>(Role.class);

  ColumnRoles(List<Column> columns) {
    for (Role role : Role.values()) {
      columns.stream()
          .filter(
              column -> role.rank(column.heading()).isPresent() && !byRole.containsValue(column))
          .filter(column -> suits(role, column, columns))
          .min(Comparator.comparingInt(column -> role.rank(column.heading()).orElseThrow()))
          .ifPresent(column -> byRole.put(role, column));
    }
    Column runs = byRole.get(Role.RUNS);
    if (runs != null && !has(Role.REPETITION) && countsUp(runs.labels())) {
      byRole.put(Role.REPETITION, runs);
      byRole.remove(Role.RUNS);
    }
  }

  public boolean has(Role role) {
    return byRole.containsKey(role);
  }

  public Set<Role> all() {
    return byRole.keySet();
  }

  public Optional<Column> column(Role role) {
    return Optional.ofNullable(byRole.get(role));
  }

  public Optional<Role> of(Column column) {
    return byRole.keySet().stream().filter(role -> column.equals(byRole.get(role))).findFirst();
  }

  /** The role's cell in a row; empty if there is none or it says that it is missing. */
  public String cell(GridRow row, Role role) {
    Column column = byRole.get(role);
    String cell = column == null ? "" : row.cell(column.index());
    return Numerals.isMissing(cell) ? "" : cell;
  }

  /** The role's whole number in a row, or the default. */
  public long count(GridRow row, Role role, NumberStyle style, long otherwise) {
    Column column = byRole.get(role);
    if (column == null || Numerals.isMissing(row.cell(column.index()))) {
      return otherwise;
    }
    return style.count(row, column.index(), role.toString());
  }

  private static boolean countsUp(List<String> labels) {
    String start = String.join(" ", labels.subList(0, Math.min(2, labels.size())));
    return start.equals("0 1") || start.equals("1 2");
  }

  /** Among the algorithms A, B, C and D, the last is no dimension. */
  private static boolean suits(Role role, Column column, List<Column> columns) {
    boolean fractional = column.isFractional();
    boolean belowAnother = !column.name().text().equals(column.heading()) && column.holdsFigures();
    if (belowAnother && repeatsHeading(column, columns)) {
      return false;
    }
    if (column.heading().length() == 1) {
      return !fractional && !followsNamedResults(column, columns);
    }
    return switch (role) {
      case FUNCTION -> !namesSuites(column) && (!fractional || column.index() == 0);
      case ALGORITHM, STEP, INDEX, RUNS -> !fractional || column.index() == 0;
      default -> true;
    };
  }

  private static boolean repeatsHeading(Column column, List<Column> columns) {
    return columns.stream().filter(other -> other.heading().equals(column.heading())).count() > 1;
  }

  private static boolean followsNamedResults(Column column, List<Column> columns) {
    boolean hasBareResults = columns.stream().anyMatch(ColumnRoles::isBareResult);
    return !hasBareResults
        && columns.stream()
            .filter(other -> other.index() > 0 && other.index() < column.index())
            .filter(other -> !Role.isNamedBy(other.heading()))
            .anyMatch(other -> other.holdsFigures() && other.name().namesSomething());
  }

  private static boolean isBareResult(Column column) {
    Name name = column.name();
    return name.isMeasureOnly() && !name.has(Meaning.DESCRIPTOR) && !name.has(Meaning.MEASURE);
  }

  private static boolean namesSuites(Column column) {
    return Role.SUITE.rank(column.heading()).isPresent()
        && column.labels().stream()
            .map(Name::of)
            .allMatch(name -> name.has(Meaning.SUITE) && name.wordCount() == 1);
  }
}
