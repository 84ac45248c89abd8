package org.trialbook.formats.container.array;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A value in a MATLAB or NumPy file. */
sealed interface Variable {
  /** What an array without elements is read as. */
  Variable EMPTY = new Values(Shape.matlab(0, 0), false, index -> "");

  /**
   * An array of numbers or of texts.
   *
   * @param element spells the element at a position of the array's storage
   */
  record Values(Shape shape, boolean numeric, IntFunction<String> element) implements Variable {}

  /** A cell array, with its elements in the order of storage. */
  record CellArray(Shape shape, List<Variable> elements) implements Variable {}

  /** An array of structs or records, with each field's values in the order of storage. */
  record Structs(Shape shape, Map<String, List<Variable>> fields) implements Variable {}

  /**
   * Something that holds no results that could be read.
   *
   * @param reason a sentence such as "it holds complex numbers."
   */
  record Unreadable(String reason) implements Variable {}
}
