package org.trialbook.formats.container.array;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.GridWriter;
import org.trialbook.formats.container.array.Shape.Slice;
import org.trialbook.formats.container.array.Variable.CellArray;
import org.trialbook.formats.container.array.Variable.Structs;
import org.trialbook.formats.container.array.Variable.Unreadable;
import org.trialbook.formats.container.array.Variable.Values;
import org.trialbook.formats.grid.Place;

/**
 * Lays variables out as grids. What MATLAB's writetable or writecell would write as one table
 * becomes one grid. Anything deeper is taken apart, and each part is named as its program names it.
 */
final class VariableGrids {
  private static final String NOUN = "variable";

  private final GridCollector grids;

  private VariableGrids(GridCollector grids) {
    this.grids = grids;
  }

  /** Adds a file's variables. The only array of an NPY file has an empty name. */
  static void add(Map<String, Variable> variables, GridCollector grids) {
    new VariableGrids(grids).addMembers("", variables);
  }

  private void add(String name, Variable variable) {
    if (variable instanceof Values values) {
      addMatrices(name, values.shape(), position -> element(values, position));
    } else if (variable instanceof CellArray cells) {
      addCells(name, cells);
    } else if (variable instanceof Structs structs) {
      addStructs(name, structs);
    } else if (variable instanceof Unreadable unreadable) {
      grids.leaveOut(grids.place(NOUN, name), unreadable.reason());
    }
  }

  /** The variables of a file, or the fields of one struct. */
  private void addMembers(String owner, Map<String, Variable> members) {
    Map<String, Variable> singles = new LinkedHashMap<>();
    Map<String, Variable> others = new LinkedHashMap<>();
    members.forEach((name, member) -> (isSingle(member) ? singles : others).put(name, member));
    singles.values().removeIf(single -> width(single) == 0);
    if (others.isEmpty() && !singles.containsKey("")) {
      addColumns(owner, singles, 1);
      return;
    }
    Optional<Integer> length = commonLength(others);
    if (length.isPresent()) {
      addColumns(owner, others, length.get());
    } else {
      others.forEach((name, member) -> add(owner.isEmpty() ? name : owner + "." + name, member));
    }
    if (!singles.isEmpty()) {
      String names =
          singles.containsKey("") ? "" : " " + Place.quote(String.join(", ", singles.keySet()));
      grids.leaveOut(grids.place(NOUN, owner), "the single values" + names + " form no table.");
    }
  }

  /** The length of several vectors that are equally long, and so are a table's columns. */
  private static Optional<Integer> commonLength(Map<String, Variable> members) {
    List<Integer> lengths =
        members.values().stream().map(VariableGrids::length).distinct().toList();
    boolean common = members.size() > 1 && lengths.size() == 1 && lengths.get(0) > 0;
    return common ? Optional.of(lengths.get(0)) : Optional.empty();
  }

  /** The length of a vector of single values; 0 for anything else. */
  private static int length(Variable variable) {
    if (variable instanceof CellArray cells) {
      boolean flat = cells.elements().stream().allMatch(VariableGrids::isSingle);
      return flat && cells.shape().isVector() ? cells.elements().size() : 0;
    }
    return isVector(variable) ? width(variable) : 0;
  }

  private void addColumns(String name, Map<String, Variable> columns, int length) {
    GridWriter grid = startWithHeadings(name, List.copyOf(columns.keySet()));
    for (int row = 0; row < length; row++) {
      grid.startRow(row + 2L);
      int column = 0;
      for (Variable vector : columns.values()) {
        put(
            grid,
            column++,
            vector instanceof CellArray cells
                ? cells.elements().get(row)
                : element((Values) vector, row));
      }
    }
    grid.finish();
  }

  private void addCells(String name, CellArray cells) {
    if (cells.elements().stream().allMatch(VariableGrids::isSingle) || hasLabelledVectors(cells)) {
      addMatrices(name, cells.shape(), cells.elements()::get);
      return;
    }
    for (int position = 0; position < cells.elements().size(); position++) {
      add(name + "{" + cells.shape().indices(position) + "}", cells.elements().get(position));
    }
  }

  /** Whether each row has labels and then one vector, as {'JADE', 'F1', errors} has. */
  private static boolean hasLabelledVectors(CellArray cells) {
    int[] extents = cells.shape().extents();
    int labels = cells.elements().size() - extents[0];
    List<Variable> elements = cells.elements();
    return extents.length == 2
        && elements.stream().allMatch(VariableGrids::isVector)
        && elements.subList(0, labels).stream().allMatch(VariableGrids::isSingle)
        && elements.subList(0, labels).stream()
            .anyMatch(label -> !((Values) label).numeric() && width(label) == 1);
  }

  private void addMatrices(String name, Shape shape, IntFunction<Variable> elements) {
    int count = shape.sliceCount();
    for (int number = 0; number < count; number++) {
      Slice slice = shape.slice(number);
      GridWriter grid = grids.start(NOUN, name + slice.subscript());
      for (int row = 0; row < slice.rows(); row++) {
        grid.startRow(row + 1L);
        for (int column = 0; column < slice.columns(); column++) {
          put(grid, column, elements.apply(slice.position(row, column)));
        }
      }
      grid.finish();
    }
  }

  private void addStructs(String name, Structs structs) {
    int size = structs.fields().isEmpty() ? 0 : (int) structs.shape().size();
    boolean flat =
        structs.fields().values().stream().flatMap(List::stream).allMatch(VariableGrids::isVector);
    if (size > 1 && flat && structs.shape().isVector()) {
      addRecords(name, structs.fields(), size);
      return;
    }
    for (int position = 0; position < size; position++) {
      Map<String, Variable> members = new LinkedHashMap<>();
      for (Map.Entry<String, List<Variable>> field : structs.fields().entrySet()) {
        members.put(field.getKey(), field.getValue().get(position));
      }
      addMembers(size == 1 ? name : name + "(" + structs.shape().indices(position) + ")", members);
    }
  }

  /** A row for each struct. A field of vectors takes the columns field_1, field_2 and so on. */
  private void addRecords(String name, Map<String, List<Variable>> fields, int size) {
    List<String> headings = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    fields.forEach(
        (field, values) -> {
          starts.add(headings.size());
          int width = values.stream().mapToInt(VariableGrids::width).max().orElse(0);
          grids
              .limits()
              .lineQuota()
              .foresee(grids.place(NOUN, name), "a row", (long) (field.length() + 1) * width);
          for (int index = 1; index <= width; index++) {
            headings.add(width == 1 ? field : field + "_" + index);
          }
        });
    GridWriter grid = startWithHeadings(name, headings);
    List<List<Variable>> columns = List.copyOf(fields.values());
    for (int row = 0; row < size; row++) {
      grid.startRow(row + 2L);
      for (int field = 0; field < columns.size(); field++) {
        put(grid, starts.get(field), columns.get(field).get(row));
      }
    }
    grid.finish();
  }

  private GridWriter startWithHeadings(String name, List<String> headings) {
    GridWriter grid = grids.start(NOUN, name);
    grid.startRow(1);
    for (int column = 0; column < headings.size(); column++) {
      grid.putText(column, headings.get(column));
    }
    return grid;
  }

  /** Puts a vector's elements side by side. */
  private static void put(GridWriter grid, int column, Variable vector) {
    Values values = (Values) vector;
    for (int index = 0; index < width(values); index++) {
      if (values.numeric()) {
        grid.putNumber(column + index, values.element().apply(index));
      } else {
        grid.putText(column + index, values.element().apply(index));
      }
    }
  }

  private static Values element(Values values, int position) {
    return new Values(Shape.SINGLE, values.numeric(), first -> values.element().apply(position));
  }

  /** Whether it is one number, one text or nothing. */
  private static boolean isSingle(Variable variable) {
    return variable instanceof Values values && values.shape().size() <= 1;
  }

  private static boolean isVector(Variable variable) {
    return isSingle(variable) || (variable instanceof Values values && values.shape().isVector());
  }

  private static int width(Variable vector) {
    return (int) ((Values) vector).shape().size();
  }
}
