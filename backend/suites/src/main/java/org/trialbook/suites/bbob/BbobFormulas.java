package org.trialbook.suites.bbob;

import java.util.Arrays;
import org.trialbook.core.kernel.Elementwise;
import org.trialbook.core.kernel.LinearMap;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Formulas;
import org.trialbook.suites.common.ModernFormulas;
import org.trialbook.suites.common.Oscillation;
import org.trialbook.suites.common.Terms;
import org.trialbook.suites.common.Workspace;

/** The formulas that come from BBOB alone. */
final class BbobFormulas {
  private static final int WEIERSTRASS_TERMS = 12;

  /** COCO's figure, whose last digit differs from that of {@link Formulas#SCHWEFEL_PEAK}. */
  private static final double SCHWEFEL_PEAK = 418.9828872724339;

  private BbobFormulas() {}

  /** Rastrigin's function, with every other coordinate stretched tenfold where it is positive. */
  static void buecheRastrigin(Batch z, Workspace workspace, double[] results) {
    double[] data = z.data();
    for (int j = 0; j < z.dimension(); j += 2) {
      for (int i = j * z.stride(); i < (j + 1) * z.stride(); i++) {
        data[i] = Math.max(data[i], 10 * data[i]);
      }
    }
    Formulas.RASTRIGIN.evaluate(z, workspace, results);
  }

  /** It falls towards a corner of the box, and is flat beyond. */
  static Formula slope(Instance instance) {
    double[] downhill = instance.optimalSigns(-1);
    double[] steepness = instance.powers(10);
    return (z, workspace, results) -> {
      Rows.scale(z, downhill, z);
      double[] distances = z.data();
      int length = z.length();
      for (int i = 0; i < length; i++) {
        distances[i] = Math.max(0, distances[i]);
      }
      Rows.scale(z, steepness, z);
      Rows.sum(z, results);
    };
  }

  /** A sphere that is steeper in each coordinate on the side of the optimum's sign. */
  static Formula sector(Instance instance) {
    double[] signs = instance.optimalSigns(1);
    return (z, workspace, results) -> {
      Rows.scale(z, signs, z);
      double[] data = z.data();
      int length = z.length();
      for (int i = 0; i < length; i++) {
        data[i] = Math.max(data[i], 100 * data[i]);
      }
      Rows.sumOfSquares(z, results);
      Oscillation.applyToPositive(results, z.count());
      Elementwise.pow(results, 0.9, results, z.count());
    };
  }

  /** An ellipsoid of rounded coordinates. The first, unrounded, tilts the lowest plateau. */
  static Formula steps(Instance instance) {
    LinearMap rotation = instance.outerRotation();
    double[] weights = instance.powers(100);
    return (z, workspace, results) -> {
      double[] first = workspace.perPoint(z);
      System.arraycopy(z.data(), 0, first, 0, z.stride());
      roundToSteps(z.data(), z.length());
      Batch rotated = workspace.spare(z);
      rotation.apply(z, rotated);
      Rows.weightedSumOfSquares(rotated, weights, results);
      for (int n = 0; n < z.count(); n++) {
        results[n] = 0.1 * Math.max(Math.abs(first[n]) / 10_000, results[n]);
      }
    };
  }

  private static void roundToSteps(double[] values, int length) {
    for (int i = 0; i < length; i++) {
      double stepsPerUnit = Math.abs(values[i]) > 0.5 ? 1 : 10;
      values[i] = Math.floor(stepsPerUnit * values[i] + 0.5) / stepsPerUnit;
    }
  }

  /** z_1² + 100 √(Σ_(j>1) z_j²). */
  static void sharpRidge(Batch z, Workspace workspace, double[] results) {
    double[] first = workspace.perPoint(z);
    System.arraycopy(z.data(), 0, first, 0, z.stride());
    Arrays.fill(z.data(), 0, z.stride(), 0);
    Rows.sumOfSquares(z, results);
    for (int n = 0; n < z.count(); n++) {
      results[n] = first[n] * first[n] + 100 * Math.sqrt(results[n]);
    }
  }

  /** The root of a sum of powers, with exponents from 2 to 6. */
  static Formula differentPowers(Instance instance) {
    double[] exponents = Arrays.stream(instance.ramp(4)).map(rise -> 2 + rise).toArray();
    Formula sum = ModernFormulas.sumOfPowers(exponents);
    return (z, workspace, results) -> {
      sum.evaluate(z, workspace, results);
      for (int n = 0; n < z.count(); n++) {
        results[n] = Math.sqrt(results[n]);
      }
    };
  }

  /** Ten times the cubed mean of Σ_k 0.5^k (1 - cos(2π 3^k z_j)). */
  static void weierstrass(Batch z, Workspace workspace, double[] results) {
    double[] turns = z.data();
    double[] cosines = workspace.altered(z).data();
    Batch terms = workspace.spare(z);
    double[] sums = terms.data();
    int length = z.length();
    Arrays.fill(sums, 0, length, 0);
    for (int k = 0; k < WEIERSTRASS_TERMS; k++) {
      double height = Math.scalb(1.0, -k);
      Elementwise.cosTwoPi(turns, cosines, length);
      for (int i = 0; i < length; i++) {
        sums[i] += height * (1 - cosines[i]);
        turns[i] *= 3;
      }
    }
    Rows.sum(terms, results);
    for (int n = 0; n < z.count(); n++) {
      double mean = results[n] / z.dimension();
      results[n] = 10 * mean * mean * mean;
    }
  }

  /** Ten times the mean of r / 4000 + 1 - cos r over Rosenbrock's terms r. */
  static void griewankRosenbrock(Batch z, Workspace workspace, double[] results) {
    Terms.rosenbrock(z, workspace);
    double[] terms = z.data();
    double[] cosines = workspace.spare(z).data();
    int length = z.length();
    Elementwise.cos(terms, cosines, length);
    for (int i = 0; i < length; i++) {
      terms[i] = terms[i] / 4000 + (1 - cosines[i]);
    }
    Rows.sum(z, z.dimension() - 1, results);
    for (int n = 0; n < z.count(); n++) {
      results[n] *= 10.0 / (z.dimension() - 1);
    }
  }

  /** Schwefel's x sin √|x| around its peak, with a penalty beyond 500. */
  static void schwefel(Batch z, Workspace workspace, double[] results) {
    double[] terms = z.data();
    double[] sines = workspace.spare(z).data();
    int length = z.length();
    for (int i = 0; i < length; i++) {
      terms[i] = 100 * (terms[i] + Instance.SCHWEFEL_OPTIMUM);
      sines[i] = Math.sqrt(Math.abs(terms[i]));
    }
    Elementwise.sin(sines, sines, length);
    double dimension = z.dimension();
    for (int i = 0; i < length; i++) {
      double excess = Math.max(0, Math.abs(terms[i]) - 500);
      terms[i] = 0.01 * (excess * excess + (SCHWEFEL_PEAK - terms[i] * sines[i]) / dimension);
    }
    Rows.sum(z, results);
  }
}
