package org.trialbook.suites.cec;

import java.util.Arrays;
import java.util.List;
import org.trialbook.core.kernel.Elementwise;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.suites.common.Objective;
import org.trialbook.suites.common.Workspace;

/** Evaluates a {@link Composition}. It keeps scratch space, so it serves one run. */
final class Blend implements Objective {
  private final List<Composition.Component> components;
  private final Objective[] objectives;
  private final double[][] centres;
  private final double[] offsets;

  /** Row k of each belongs to component k. */
  private final Batch values;

  private final Batch squaredDistances;
  private final Batch weights;

  Blend(List<Composition.Component> components, Placement placement) {
    this.components = components;
    int count = components.size();
    objectives = new Objective[count];
    centres = new double[count][];
    Arrays.setAll(objectives, k -> components.get(k).recipe().build(placement.ofComponent(k)));
    Arrays.setAll(centres, k -> placement.ofComponent(k).centre());
    offsets = new double[count];
    if (placement.setting().shift()) {
      Arrays.setAll(offsets, k -> components.get(k).offset());
    }
    values = new Batch(count);
    squaredDistances = new Batch(count);
    weights = new Batch(count);
  }

  @Override
  public void evaluate(Batch x, Workspace workspace, double[] results) {
    computeValues(x, workspace, results);
    computeWeights(x, workspace, results);
    for (int n = 0; n < x.count(); n++) {
      results[n] = weightedMean(n);
    }
  }

  private void computeValues(Batch x, Workspace workspace, double[] scratch) {
    values.resize(x.count());
    for (int k = 0; k < objectives.length; k++) {
      Composition.Component component = components.get(k);
      double offset = offsets[k];
      objectives[k].evaluate(x, workspace, scratch);
      for (int n = 0; n < x.count(); n++) {
        values.data()[k * x.stride() + n] = component.factor() * scratch[n] + offset;
      }
    }
  }

  /** exp(-d / (2 D σ²)) / √d, for the squared distance d from each centre. */
  private void computeWeights(Batch x, Workspace workspace, double[] scratch) {
    squaredDistances.resize(x.count());
    weights.resize(x.count());
    double[] squares = squaredDistances.data();
    double[] terms = weights.data();
    Batch shifted = workspace.shifted(x);
    for (int k = 0; k < centres.length; k++) {
      Rows.shift(x, centres[k], 1, shifted);
      Rows.sumOfSquares(shifted, scratch);
      double width = components.get(k).width();
      double decay = -1 / (2 * x.dimension() * width * width);
      for (int n = 0; n < x.stride(); n++) {
        squares[k * x.stride() + n] = scratch[n];
        terms[k * x.stride() + n] = decay * scratch[n];
      }
    }
    int length = weights.length();
    Elementwise.exp(terms, terms, length);
    for (int i = 0; i < length; i++) {
      terms[i] /= Math.sqrt(squares[i]);
    }
  }

  /** At a centre its component alone counts. Where every weight has vanished, all count alike. */
  private double weightedMean(int lane) {
    double total = 0;
    for (int k = 0; k < objectives.length; k++) {
      if (squaredDistances.get(k, lane) == 0) {
        return values.get(k, lane);
      }
      total += weights.get(k, lane);
    }
    double mean = 0;
    for (int k = 0; k < objectives.length; k++) {
      double share = total == 0 ? 1.0 / objectives.length : weights.get(k, lane) / total;
      mean += share * values.get(k, lane);
    }
    return mean;
  }
}
