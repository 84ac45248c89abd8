package org.trialbook.suites.cec;

import java.util.Arrays;
import org.trialbook.core.kernel.Elementwise;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Formulas;
import org.trialbook.suites.common.ModernFormulas;
import org.trialbook.suites.common.Terms;
import org.trialbook.suites.common.Workspace;

/** The formulas that come from the competitions since 2013 alone. */
final class CecFormulas {
  private static final double SCHWEFEL_OPTIMUM = 420.9687462275036;
  private static final double SCHWEFEL_BOUND = 500;

  private CecFormulas() {}

  /** √Σ |z_j|^p_j. The organisers' program rounds the exponents, from 2 to 6, down. */
  static Formula rootOfPowers(int dimension) {
    double[] exponents = new double[dimension];
    Arrays.setAll(exponents, j -> 2 + Math.floorDiv(4 * j, dimension - 1));
    Formula powers = ModernFormulas.sumOfPowers(exponents);
    return (z, workspace, results) -> {
      powers.evaluate(z, workspace, results);
      for (int n = 0; n < z.count(); n++) {
        results[n] = Math.sqrt(results[n]);
      }
    };
  }

  /** Σ z_j² + p² + p⁴, with p = Σ j z_j / 2. */
  static Formula zakharov(double[] positions) {
    return (z, workspace, results) -> {
      double[] moments = workspace.perPoint(z);
      Rows.sumOfSquares(z, results);
      Rows.scale(z, positions, z);
      Rows.sum(z, moments);
      for (int n = 0; n < z.count(); n++) {
        double square = moments[n] * moments[n] / 4;
        results[n] += square + square * square;
      }
    };
  }

  /** Schwefel's x sin √|x| around its peak. Beyond 500 it is folded back, with a penalty. */
  static void schwefel(Batch z, Workspace workspace, double[] results) {
    double[] terms = z.data();
    double[] folded = workspace.altered(z).data();
    double[] sines = workspace.spare(z).data();
    int length = z.length();
    for (int i = 0; i < length; i++) {
      double position = terms[i] + SCHWEFEL_OPTIMUM;
      folded[i] = foldBack(position);
      terms[i] = Math.max(0, Math.abs(position) - SCHWEFEL_BOUND);
      sines[i] = Math.sqrt(Math.abs(folded[i]));
    }
    Elementwise.sin(sines, sines, length);
    double penaltyWeight = 1 / (10_000.0 * z.dimension());
    for (int i = 0; i < length; i++) {
      // Rounding could put a term at the peak just below 0.
      double shortfall = Math.max(0, Formulas.SCHWEFEL_PEAK - folded[i] * sines[i]);
      terms[i] = shortfall + penaltyWeight * terms[i] * terms[i];
    }
    Rows.sum(z, results);
  }

  private static double foldBack(double position) {
    double size = Math.abs(position);
    double remainder = size - SCHWEFEL_BOUND * Math.floor(size / SCHWEFEL_BOUND);
    return size <= SCHWEFEL_BOUND ? position : Math.copySign(SCHWEFEL_BOUND - remainder, position);
  }

  /** |A - D|^¼ + Σ z_j² / 2D, with A = Σ (z_j - 1)². */
  static void happyCat(Batch z, Workspace workspace, double[] results) {
    double[] squares = workspace.perPoint(z);
    bowl(z, results);
    Terms.add(z, -1);
    Rows.sumOfSquares(z, squares);
    for (int n = 0; n < z.count(); n++) {
      results[n] += Math.sqrt(Math.sqrt(Math.abs(squares[n] - z.dimension())));
    }
  }

  /** |A² - B²|^½ + Σ z_j² / 2D, with A = Σ (z_j - 1)² and B = Σ (z_j - 1). */
  static void hgBat(Batch z, Workspace workspace, double[] results) {
    double[] squares = workspace.perPoint(z);
    double[] sums = workspace.spare(z).data();
    bowl(z, results);
    Terms.add(z, -1);
    Rows.sumOfSquares(z, squares);
    Rows.sum(z, sums);
    for (int n = 0; n < z.count(); n++) {
      results[n] += Math.sqrt(Math.abs(squares[n] * squares[n] - sums[n] * sums[n]));
    }
  }

  /** Σ z_j² / 2D, which is the reports' (A / 2 + B) / D + ½ without its cancellation. */
  private static void bowl(Batch z, double[] results) {
    Rows.sumOfSquares(z, results);
    for (int n = 0; n < z.count(); n++) {
      results[n] /= 2 * z.dimension();
    }
  }

  /**
   * Levy's function, least where every coordinate is this. It is written in u = w - 1, for the
   * reports' w, so that it is exactly 0 there.
   */
  static Formula levy(double optimum) {
    return (z, workspace, results) -> {
      double[] offsets = z.data();
      Batch terms = workspace.spare(z);
      int length = z.length();
      for (int i = 0; i < length; i++) {
        offsets[i] = (offsets[i] - optimum) / 4;
      }
      levyTerms(offsets, terms.data(), length);
      Rows.sum(terms, z.dimension() - 1, results);
      for (int n = 0; n < z.count(); n++) {
        results[n] += levyEnds(z.get(0, n), z.get(z.dimension() - 1, n));
      }
    };
  }

  private static void levyTerms(double[] offsets, double[] terms, int length) {
    for (int i = 0; i < length; i++) {
      terms[i] = Math.PI * offsets[i] + 1;
    }
    Elementwise.sin(terms, terms, length);
    for (int i = 0; i < length; i++) {
      terms[i] = offsets[i] * offsets[i] * (1 + 10 * terms[i] * terms[i]);
    }
  }

  private static double levyEnds(double first, double last) {
    double firstSine = Elementwise.sin(Math.PI * first);
    double lastSine = Elementwise.sin(2 * Math.PI * last);
    return firstSine * firstSine + last * last * (1 + lastSine * lastSine);
  }
}
