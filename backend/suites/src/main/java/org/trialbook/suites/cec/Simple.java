package org.trialbook.suites.cec;

import org.trialbook.core.kernel.LinearMap;
import org.trialbook.suites.common.ModernFormulas;
import org.trialbook.suites.common.Objective;
import org.trialbook.suites.common.Placed;

/** One block of the shifted and scaled point, which may then be rotated. */
record Simple(Block block, boolean usesMatrix) implements Recipe {
  static Simple rotated(Block block) {
    return new Simple(block, true);
  }

  static Simple unrotated(Block block) {
    return new Simple(block, false);
  }

  @Override
  public boolean reads(DataFile.Kind kind) {
    return kind == DataFile.Kind.CENTRES || (kind == DataFile.Kind.MATRICES && usesMatrix);
  }

  @Override
  public Objective build(Placement placement) {
    double[] centre = placement.centre();
    boolean rotates = usesMatrix && placement.setting().rotation();
    LinearMap map = rotates ? LinearMap.timesColumn(placement.matrix()) : null;
    if (block == Block.LUNACEK) {
      // Only its ripples are rotated.
      return new Placed(ModernFormulas.lunacek(centre, map), centre, 1 / block.scale, null);
    }
    return new Placed(block.formula(centre), centre, 1 / block.scale, map);
  }
}
