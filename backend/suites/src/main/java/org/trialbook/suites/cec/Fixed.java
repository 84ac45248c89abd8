package org.trialbook.suites.cec;

import java.util.List;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Objective;
import org.trialbook.suites.common.Placed;

/** A formula of the point itself, with a dimension and a range of its own. It needs no data. */
record Fixed(Formula formula, int dimension, double bound) implements Recipe {
  @Override
  public boolean reads(DataFile.Kind kind) {
    return false;
  }

  @Override
  public List<Integer> dimensions(List<Integer> ofSuite) {
    return List.of(dimension);
  }

  @Override
  public Objective build(Placement placement) {
    return Placed.plain(formula, dimension);
  }
}
