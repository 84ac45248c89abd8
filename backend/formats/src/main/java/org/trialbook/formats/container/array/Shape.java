package org.trialbook.formats.container.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The extents of an array, and the order in which its elements are stored.
 *
 * @param columnMajor whether the first index runs fastest, as in MATLAB and Fortran
 * @param numpy whether its matrices span the last two axes, and not the first two
 */
record Shape(int[] extents, boolean columnMajor, boolean numpy) {
  static final Shape SINGLE = matlab(1, 1);

  /**
   * One matrix of an array.
   *
   * @param subscript such as "(:,:,2)" or "[1]"; empty if the array is this matrix
   */
  record Slice(String subscript, int rows, int columns, int start, int rowStep, int columnStep) {
    int position(int row, int column) {
      return start + row * rowStep + column * columnStep;
    }
  }

  static Shape matlab(int... extents) {
    return new Shape(extents, true, false);
  }

  /** The number of elements; the largest long if there are more, or if an extent is negative. */
  long size() {
    double size = 1;
    for (int extent : extents) {
      if (extent < 0) {
        return Long.MAX_VALUE;
      }
      size *= extent;
    }
    return (long) size;
  }

  /** The shape of an array whose elements are arrays of another shape. */
  Shape times(Shape element) {
    IntStream all = IntStream.concat(Arrays.stream(extents), Arrays.stream(element.extents));
    return new Shape(all.toArray(), columnMajor, numpy);
  }

  /** Whether at most one axis is longer than 1. */
  boolean isVector() {
    return Arrays.stream(extents).filter(extent -> extent > 1).count() <= 1;
  }

  /** The number of matrices that the array consists of. */
  int sliceCount() {
    return size() == 0
        ? 0
        : outerAxes().stream().mapToInt(axis -> extents[axis]).reduce(1, Math::multiplyExact);
  }

  Slice slice(int number) {
    List<Integer> inner = innerAxes();
    String[] subscripts = new String[extents.length];
    Arrays.fill(subscripts, numpy ? "0" : "1");
    inner.forEach(axis -> subscripts[axis] = ":");
    int start = 0;
    int rest = number;
    for (int axis : outerAxes()) {
      int index = rest % extents[axis];
      rest /= extents[axis];
      start += index * step(axis);
      subscripts[axis] = Integer.toString(numpy ? index : index + 1);
    }
    int rows = inner.isEmpty() ? 1 : extents[inner.get(0)];
    int columns = inner.size() < 2 ? 1 : extents[inner.get(1)];
    return new Slice(
        outerAxes().isEmpty() ? "" : bracketed(String.join(",", subscripts)),
        rows,
        columns,
        start,
        inner.isEmpty() ? 0 : step(inner.get(0)),
        inner.size() < 2 ? 0 : step(inner.get(1)));
  }

  /** MATLAB's indices of the element at a position, such as "2,3", or "2" in a vector. */
  String indices(int position) {
    if (isVector()) {
      return Integer.toString(position + 1);
    }
    List<String> indices = new ArrayList<>();
    for (int axis = 0; axis < extents.length; axis++) {
      indices.add(Integer.toString(position / step(axis) % extents[axis] + 1));
    }
    return String.join(",", indices);
  }

  private String bracketed(String subscripts) {
    return numpy ? "[" + subscripts.replaceFirst(",:,:$", "") + "]" : "(" + subscripts + ")";
  }

  /** The axes of the rows and the columns. Beyond two dimensions, axes of length 1 do not count. */
  private List<Integer> innerAxes() {
    List<Integer> axes =
        extents.length <= 2 ? IntStream.range(0, extents.length).boxed().toList() : longAxes();
    int count = Math.min(2, axes.size());
    return numpy ? axes.subList(axes.size() - count, axes.size()) : axes.subList(0, count);
  }

  /** The other axes, from the one that runs fastest. */
  private List<Integer> outerAxes() {
    List<Integer> outer = new ArrayList<>(longAxes());
    outer.removeAll(innerAxes());
    if (numpy) {
      Collections.reverse(outer);
    }
    return outer;
  }

  private List<Integer> longAxes() {
    return IntStream.range(0, extents.length).filter(axis -> extents[axis] > 1).boxed().toList();
  }

  private int step(int axis) {
    int step = 1;
    for (int other = 0; other < extents.length; other++) {
      step *= (columnMajor ? other < axis : other > axis) ? extents[other] : 1;
    }
    return step;
  }
}
