package org.trialbook.formats.container.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.Reference;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.core.Decimals;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.array.Variable.CellArray;
import org.trialbook.formats.container.array.Variable.Structs;
import org.trialbook.formats.container.array.Variable.Values;

/**
 * Reads a MAT file of version 7.3, which is HDF5. A struct is a group there, a cell array holds
 * references into the group "#refs#", and an array's extents are in reverse order. Links, which may
 * lead to other files, are never followed.
 */
public final class Mat73Variables {
  private static final String CLASS = "MATLAB_class";
  private static final Set<String> MATLAB_FILTERS = Set.of("deflate", "shuffle", "fletcher32");

  static {
    FilterManager.addFilter(new BoundedDeflate());
  }

  private final ArrayLimits limits;
  private final Map<Long, Node> referred = new HashMap<>();

  private Mat73Variables(ArrayLimits limits) {
    this.limits = limits;
  }

  public static void read(Path path, GridCollector grids) {
    Mat73Variables reader = new Mat73Variables(new ArrayLimits(grids));
    Map<String, Variable> variables = new LinkedHashMap<>();
    try (HdfFile file = new HdfFile(path)) {
      if (file.getChild("#refs#") instanceof Group targets) {
        reader.members(targets).forEach(node -> reader.referred.put(node.getAddress(), node));
      }
      for (Node node : reader.members(file)) {
        if (!node.getName().startsWith("#")) {
          variables.put(node.getName(), reader.convert(node, 0));
        }
      }
    }
    VariableGrids.add(variables, grids);
  }

  private List<Node> members(Group group) {
    List<Node> members =
        group.getChildren().values().stream().filter(node -> !node.isLink()).toList();
    limits.spendArrays(Shape.SINGLE, members.size());
    return members;
  }

  private Variable convert(Node node, int depth) {
    limits.checkDepth(depth);
    String className = className(node);
    if (node.getAttribute("MATLAB_sparse") != null) {
      return MatlabValues.SPARSE;
    } else if (node.getAttribute("MATLAB_object_decode") != null) {
      return MatlabValues.object(className);
    } else if (node instanceof Group group) {
      return structs(group, depth);
    }
    Dataset dataset = (Dataset) node;
    Shape shape = shape(dataset);
    if (isMarkedEmpty(dataset) || shape.size() == 0) {
      return Variable.EMPTY;
    } else if (dataset.getDataType() instanceof Reference) {
      return new CellArray(shape, targets(dataset, depth));
    } else if (!(dataset.getDataType() instanceof FixedPoint
        || dataset.getDataType() instanceof FloatingPoint)) {
      return dataset.isCompound() ? MatlabValues.COMPLEX : MatlabValues.object(className);
    }
    limits.spendElements(shape);
    Object data = data(dataset);
    return className.equals("char")
        ? MatlabValues.text(shape, position -> (int) number(data, position))
        : new Values(shape, true, position -> Decimals.exact(number(data, position)));
  }

  /** In an array of structs, each field is an array of references that has no class. */
  private Variable structs(Group group, int depth) {
    Map<String, List<Variable>> fields = new LinkedHashMap<>();
    Shape shape = Shape.SINGLE;
    for (Node field : members(group)) {
      if (field instanceof Dataset values
          && values.getDataType() instanceof Reference
          && className(field).isEmpty()) {
        shape = shape(values);
        fields.put(field.getName(), targets(values, depth));
      } else {
        fields.put(field.getName(), List.of(convert(field, depth + 1)));
      }
    }
    if (fields.values().stream().map(List::size).distinct().count() > 1) {
      throw limits.place().error("it is damaged: the fields of a struct array differ in size.");
    }
    return new Structs(shape, inStatedOrder(group, fields));
  }

  /** HDF5 sorts a group by name, so MATLAB lists the fields' own order, as arrays of letters. */
  private static Map<String, List<Variable>> inStatedOrder(
      Group group, Map<String, List<Variable>> fields) {
    Map<String, List<Variable>> ordered = new LinkedHashMap<>();
    Attribute order = group.getAttribute("MATLAB_fields");
    if (order != null && order.getData() instanceof Object[] names) {
      for (Object name : names) {
        String field = name instanceof String[] letters ? String.join("", letters) : "";
        if (fields.containsKey(field)) {
          ordered.put(field, fields.get(field));
        }
      }
    }
    ordered.putAll(fields);
    return ordered;
  }

  private List<Variable> targets(Dataset references, int depth) {
    limits.spendArrays(shape(references), 1);
    List<Variable> targets = new ArrayList<>();
    for (long address : (long[]) data(references)) {
      Node target = referred.get(address);
      if (target == null) {
        throw limits.place().error("it is damaged: the content of a cell is missing.");
      }
      targets.add(convert(target, depth + 1));
    }
    return targets;
  }

  private Object data(Dataset dataset) {
    if (dataset instanceof ChunkedDataset chunked) {
      limits.foreseeElements(Shape.matlab(chunked.getChunkDimensions()));
    }
    boolean usual =
        dataset.getFilters().stream().allMatch(filter -> MATLAB_FILTERS.contains(filter.getName()));
    if (!usual || dataset.getDataType().getSize() > Double.BYTES) {
      throw limits.place().error("it stores its numbers in a way that MATLAB does not.");
    }
    if (dataset.isEmpty()) {
      throw limits.place().error("it is damaged: the numbers of an array are missing.");
    }
    return dataset.getDataFlat();
  }

  private static double number(Object data, int position) {
    return ((Number) Array.get(data, position)).doubleValue();
  }

  private static Shape shape(Dataset dataset) {
    int[] stored = dataset.getDimensions();
    return Shape.matlab(
        IntStream.range(0, Math.max(2, stored.length))
            .map(axis -> axis < stored.length ? stored[stored.length - 1 - axis] : 1)
            .toArray());
  }

  private static boolean isMarkedEmpty(Dataset dataset) {
    Attribute empty = dataset.getAttribute("MATLAB_empty");
    return empty != null && !String.valueOf(empty.getData()).equals("0");
  }

  private static String className(Node node) {
    Attribute name = node.getAttribute(CLASS);
    return name == null ? "" : String.valueOf(name.getData());
  }
}
