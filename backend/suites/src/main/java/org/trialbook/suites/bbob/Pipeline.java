package org.trialbook.suites.bbob;

import java.util.ArrayList;
import java.util.List;
import org.trialbook.core.kernel.LinearMap;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.suites.common.Asymmetry;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Objective;
import org.trialbook.suites.common.Oscillation;
import org.trialbook.suites.common.Step;
import org.trialbook.suites.common.Workspace;

/** Collects the transformations that lead from a point to a formula's argument, in their order. */
final class Pipeline {
  static final double BOUND = 5;

  private final Instance instance;
  private final List<Step> steps = new ArrayList<>();
  private double penaltyWeight;

  Pipeline(Instance instance) {
    this.instance = instance;
  }

  Pipeline then(Step step) {
    steps.add(step);
    return this;
  }

  /** Moves the optimum to the origin. */
  Pipeline shift() {
    return shift(instance.optimalPoint(), 1);
  }

  /** (x - origin) scale. */
  Pipeline shift(double[] origin, double scale) {
    return then((x, z, workspace) -> Rows.shift(x, origin, scale, z));
  }

  Pipeline scale(double[] factors) {
    return then((x, z, workspace) -> Rows.scale(x, factors, z));
  }

  Pipeline map(LinearMap map) {
    return then((x, z, workspace) -> map.apply(x, z));
  }

  /** R. */
  Pipeline rotate() {
    return map(instance.outerRotation());
  }

  /** Λ(α). */
  Pipeline condition(double alpha) {
    return scale(instance.conditioning(alpha));
  }

  /** Λ(α) Q. */
  Pipeline stretch(double alpha) {
    return map(instance.stretch(alpha));
  }

  /** R Λ(α) Q. */
  Pipeline stretchAndRotate(double alpha) {
    return map(instance.rotatedStretch(alpha));
  }

  Pipeline oscillate() {
    return then(Oscillation::apply);
  }

  Pipeline skew(double beta) {
    return then(new Asymmetry(instance.ramp(beta)));
  }

  /** Adds this many times the original point's squared distance from the box. */
  Pipeline penalty(double weight) {
    penaltyWeight = weight;
    return this;
  }

  Objective into(Formula formula) {
    return new Transformed(steps.toArray(Step[]::new), formula, penaltyWeight);
  }

  private record Transformed(Step[] steps, Formula formula, double penaltyWeight)
      implements Objective {
    @Override
    public void evaluate(Batch x, Workspace workspace, double[] results) {
      Batch current = x;
      for (int done = 0; done < steps.length; done++) {
        Batch next = done % 2 == 0 ? workspace.shifted(x) : workspace.rotated(x);
        steps[done].apply(current, next, workspace);
        current = next;
      }
      formula.evaluate(current, workspace, results);
      if (penaltyWeight > 0) {
        addPenalty(x, workspace, results);
      }
    }

    private void addPenalty(Batch x, Workspace workspace, double[] results) {
      Batch excess = workspace.spare(x);
      double[] in = x.data();
      double[] out = excess.data();
      int length = x.length();
      for (int i = 0; i < length; i++) {
        out[i] = Math.max(0, Math.abs(in[i]) - BOUND);
      }
      double[] squares = workspace.perPoint(x);
      Rows.sumOfSquares(excess, squares);
      for (int n = 0; n < x.count(); n++) {
        results[n] += penaltyWeight * squares[n];
      }
    }
  }
}
