package org.trialbook.api.catalog;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Limits;
import org.trialbook.core.BadInputException;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;

/** Evaluates points that come from outside a run. One object serves one request. */
public final class Evaluator implements AutoCloseable {
  private static final int LARGEST_BATCH = 128;

  private final Suite suite;
  private final Noise noise;
  private final boolean errors;
  private final Limits limits;
  private @Nullable ProblemKey openKey;
  private @Nullable Problem open;

  /**
   * An evaluator for one suite.
   *
   * @param errors whether to give errors, where the optimum is known, and not objective values
   */
  public Evaluator(Suite suite, Noise noise, boolean errors, Limits limits) {
    if (suite.unavailable().isPresent()) {
      throw new BadInputException(suite.unavailable().get());
    }
    this.suite = suite;
    this.noise = noise;
    this.errors = errors;
    this.limits = limits;
  }

  public double evaluate(String function, int instance, double[] point) {
    return evaluate(function, instance, List.of(point))[0];
  }

  /** Evaluates points of one dimension, in batches. */
  public double[] evaluate(String function, int instance, List<double[]> points) {
    if (points.isEmpty()) {
      return new double[0];
    }
    Problem problem = problem(suite.problem(function, instance, dimensionOf(points)));
    if (errors && problem.optimum().isEmpty()) {
      throw new BadInputException(
          suite.name() + " " + function + " has no known optimum, so it has no error.");
    }
    double[] results = inBatches(problem, points.toArray(double[][]::new));
    double optimum = problem.optimum().orElse(0);
    return errors ? results : Arrays.stream(results).map(result -> result + optimum).toArray();
  }

  private int dimensionOf(List<double[]> points) {
    int dimension = points.get(0).length;
    limits.checkDimension(dimension);
    if (points.stream().anyMatch(point -> point.length != dimension)) {
      throw new BadInputException(
          "All points need " + dimension + " coordinates, as the first has.");
    }
    return dimension;
  }

  private static double[] inBatches(Problem problem, double[][] points) {
    double[] results = new double[points.length];
    double[] lanes = new double[LARGEST_BATCH];
    Batch batch = new Batch(points[0].length);
    for (int first = 0; first < points.length; first += LARGEST_BATCH) {
      int count = Math.min(LARGEST_BATCH, points.length - first);
      batch.load(points, first, count);
      problem.evaluate(batch, lanes);
      System.arraycopy(lanes, 0, results, first, count);
    }
    return results;
  }

  /** Points of one problem usually come together, so only the last problem is kept. */
  private Problem problem(ProblemKey key) {
    if (open == null || !key.equals(openKey)) {
      close();
      open = suite.create(key, noise);
      openKey = key;
    }
    return open;
  }

  @Override
  public void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
