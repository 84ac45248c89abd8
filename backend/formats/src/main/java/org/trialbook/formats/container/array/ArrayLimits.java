package org.trialbook.formats.container.array;

import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.grid.Place;

/** Counts a file's arrays against the limits, before the memory for them is taken. */
final class ArrayLimits {
  /** An array of its own, such as a cell's content, takes as much memory as so many numbers. */
  private static final int CELLS_PER_ARRAY = 8;

  private static final int MOST_AXES = 64;

  private final GridCollector grids;

  ArrayLimits(GridCollector grids) {
    this.grids = grids;
  }

  Place place() {
    return grids.place();
  }

  /** Counts the elements of an array of numbers or characters. */
  void spendElements(Shape shape) {
    checkAxes(shape);
    grids.cells().spend(place(), "the size of its arrays", shape.size());
  }

  /** Refuses an array that alone would pass the limit, and counts nothing. */
  void foreseeElements(Shape shape) {
    grids.limits().cellQuota().foresee(place(), "the size of its arrays", shape.size());
  }

  /** Counts the contents of a cell array, or of a struct array with so many fields. */
  void spendArrays(Shape shape, int fields) {
    checkAxes(shape);
    double cells = (double) shape.size() * Math.max(1, fields) * CELLS_PER_ARRAY;
    grids.cells().spend(place(), "the size of its arrays", (long) cells);
  }

  void spendText(long bytes) {
    grids.text().spend(place(), "its data", bytes);
  }

  /** The bytes that the most numbers take. */
  long mostBytes() {
    return grids.cells().most() * Double.BYTES;
  }

  void checkPart(long bytes) {
    grids.limits().lineQuota().foresee(place(), "a part of it", bytes);
  }

  void checkDepth(int depth) {
    grids.limits().checkDepth(place(), depth);
  }

  private void checkAxes(Shape shape) {
    if (shape.extents().length > MOST_AXES) {
      throw place().error("it is damaged: an array has more than " + MOST_AXES + " dimensions.");
    }
  }
}
