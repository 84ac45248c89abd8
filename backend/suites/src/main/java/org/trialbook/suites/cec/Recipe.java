package org.trialbook.suites.cec;

import java.util.List;
import org.trialbook.suites.common.Objective;

/** How a function is made from blocks, apart from its data. */
sealed interface Recipe permits Simple, Chain, Hybrid, Composition, Fixed {
  /** The error of the function. It may keep scratch space, so each run builds its own. */
  Objective build(Placement placement);

  /** Whether it needs this kind of file. */
  boolean reads(DataFile.Kind kind);

  /** How many centres it has. */
  default int centres() {
    return 1;
  }

  /** The range of each coordinate is ± this. */
  default double bound() {
    return 100;
  }

  /** Those of a suite's dimensions at which it has a value. */
  default List<Integer> dimensions(List<Integer> ofSuite) {
    return ofSuite;
  }

  /** Whether the dimension is so low that the organisers let entrants leave the function out. */
  default boolean isCramped(int dimension) {
    return false;
  }
}
