package org.trialbook.suites.common;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.kernel.Elementwise;
import org.trialbook.core.kernel.LinearMap;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;

/** The basic functions that BBOB shares with the CEC suites since 2013. Each is 0 at the origin. */
public final class ModernFormulas {
  public static final Formula SCHAFFER_F7 = ModernFormulas::schafferF7;

  private static final int KATSUURA_TERMS = 32;

  private ModernFormulas() {}

  /** Σ |z_j|^exponents_j, for positive exponents. */
  public static Formula sumOfPowers(double[] exponents) {
    return (z, workspace, results) -> {
      double[] terms = z.data();
      int length = z.length();
      Terms.magnitudes(z);
      Elementwise.log(terms, terms, length);
      Rows.scale(z, exponents, z);
      Elementwise.exp(terms, terms, length);
      Rows.sum(z, results);
    };
  }

  /** (10 / D²) (Π (1 + j K(z_j))^(10 / D^1.2) - 1), with K as in {@link #roughness}. */
  public static Formula katsuura(int dimension) {
    double[] positions = Terms.positions(dimension);
    double exponent = 10 / StrictMath.pow(dimension, 1.2);
    double scale = 10.0 / dimension / dimension;
    return (z, workspace, results) -> {
      Batch factors = workspace.spare(z);
      double[] logs = factors.data();
      int length = z.length();
      roughness(z.data(), logs, length);
      Rows.scale(factors, positions, factors);
      Terms.add(factors, 1);
      Elementwise.log(logs, logs, length);
      Rows.sum(factors, results);
      for (int n = 0; n < z.count(); n++) {
        results[n] = scale * (Elementwise.exp(exponent * results[n]) - 1);
      }
    };
  }

  /**
   * Lunacek's two funnels, covered with Rastrigin's ripples.
   *
   * @param centre its signs say on which side of each coordinate the second funnel lies
   * @param rippleMap applied to the ripples alone; null for the identity
   */
  public static Formula lunacek(double[] centre, @Nullable LinearMap rippleMap) {
    int dimension = centre.length;
    double[] factors = Arrays.stream(centre).map(position -> position < 0 ? -2 : 2).toArray();
    double steepness = 1 - 1 / (2 * Math.sqrt(dimension + 20) - 8.2);
    double[] secondFunnel = new double[dimension];
    Arrays.fill(secondFunnel, -2.5 - Math.sqrt(5.25 / steepness));
    return (z, workspace, results) -> {
      Batch spare = workspace.spare(z);
      double[] second = workspace.perPoint(z);
      Rows.scale(z, factors, z);
      Rows.sumOfSquares(z, results);
      Rows.shift(z, secondFunnel, 1, spare);
      Rows.sumOfSquares(spare, second);
      for (int n = 0; n < z.count(); n++) {
        results[n] = Math.min(results[n], dimension + steepness * second[n]);
      }
      if (rippleMap != null) {
        rippleMap.apply(z, spare);
      }
      addRipples(rippleMap == null ? z : spare, workspace, results);
    };
  }

  private static void addRipples(Batch z, Workspace workspace, double[] results) {
    double[] cosines = workspace.perPoint(z);
    Elementwise.cosTwoPi(z.data(), z.data(), z.length());
    Rows.sum(z, cosines);
    for (int n = 0; n < z.count(); n++) {
      results[n] += 10 * (z.dimension() - cosines[n]);
    }
  }

  /** K(v), the sum of the distances from v to the nearest multiple of 1/2, 1/4, ..., 1/2³². */
  private static void roughness(double[] in, double[] sums, int length) {
    Arrays.fill(sums, 0, length, 0);
    for (int term = 1; term <= KATSUURA_TERMS; term++) {
      addDistances(in, Math.scalb(1.0, term), sums, length);
    }
  }

  private static void addDistances(double[] in, double perUnit, double[] sums, int length) {
    double spacing = 1 / perUnit;
    for (int i = 0; i < length; i++) {
      double scaled = in[i] * perUnit;
      sums[i] += Math.abs(scaled - Math.rint(scaled)) * spacing;
    }
  }

  /** The squared mean of q^¼ (1 + sin²(50 q^0.1)), with q = z_j² + z_(j+1)² for j below D. */
  private static void schafferF7(Batch z, Workspace workspace, double[] results) {
    Terms.pairSquares(z, workspace);
    double[] terms = z.data();
    double[] waves = workspace.spare(z).data();
    int length = z.length();
    Elementwise.pow(terms, 0.1, waves, length);
    for (int i = 0; i < length; i++) {
      waves[i] *= 50;
    }
    Elementwise.sin(waves, waves, length);
    for (int i = 0; i < length; i++) {
      terms[i] = Math.sqrt(Math.sqrt(terms[i])) * (1 + waves[i] * waves[i]);
    }
    Rows.sum(z, z.dimension() - 1, results);
    for (int n = 0; n < z.count(); n++) {
      double mean = results[n] / (z.dimension() - 1);
      results[n] = mean * mean;
    }
  }
}
