package org.trialbook.suites.cec;

import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.trialbook.core.kernel.LinearMap;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Noise;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.ModernFormulas;
import org.trialbook.suites.common.Objective;
import org.trialbook.suites.common.Placed;
import org.trialbook.suites.common.Step;
import org.trialbook.suites.common.Workspace;

/** A block of CEC2013: the shifted and scaled point passes through stages on its way to it. */
record Chain(Block block, List<Stage> stages) implements Recipe {
  static Chain of(Block block, Stage... stages) {
    return new Chain(block, List.of(stages));
  }

  Chain unrotated() {
    return new Chain(block, stages.stream().filter(stage -> !stage.isMatrix()).toList());
  }

  @Override
  public boolean reads(DataFile.Kind kind) {
    return kind != DataFile.Kind.PERMUTATIONS;
  }

  @Override
  public Objective build(Placement placement) {
    double[] centre = placement.centre();
    List<Step> steps = stages.stream().map(stage -> stage.build(placement)).toList();
    if (block == Block.LUNACEK) {
      // Only its ripples pass through the stages.
      Formula lunacek = ModernFormulas.lunacek(centre, asOneMap(steps, centre.length));
      return new Placed(lunacek, centre, 1 / block.scale, null);
    }
    Formula formula = block.formula(centre);
    return (x, workspace, results) -> {
      Rows.shift(x, centre, block.scale, workspace.shifted(x));
      formula.evaluate(transform(steps, x, workspace), workspace, results);
    };
  }

  /** Takes the workspace's shifted points through the steps, with two batches that take turns. */
  private static Batch transform(List<Step> steps, Batch x, Workspace workspace) {
    Batch current = workspace.shifted(x);
    for (int done = 0; done < steps.size(); done++) {
      Batch next = done % 2 == 0 ? workspace.rotated(x) : workspace.shifted(x);
      steps.get(done).apply(current, next, workspace);
      current = next;
    }
    return current;
  }

  /** The matrix of linear steps, found from what they make of the unit vectors. */
  private static LinearMap asOneMap(List<Step> steps, int dimension) {
    Batch units = Batch.of(CommonOps_DDRM.identity(dimension).get2DData());
    Workspace workspace = new Workspace(dimension, Noise.OFF);
    System.arraycopy(units.data(), 0, workspace.shifted(units).data(), 0, units.length());
    Batch images = transform(steps, units, workspace);
    double[][] rows = new double[dimension][dimension];
    for (int j = 0; j < dimension; j++) {
      images.copyPoint(j, rows[j]);
    }
    return LinearMap.rowTimes(rows);
  }
}
