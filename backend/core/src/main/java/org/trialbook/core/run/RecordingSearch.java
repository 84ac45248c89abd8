package org.trialbook.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.trialbook.core.Decimals;
import org.trialbook.core.algorithm.ExternalSearch;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.random.RandomStream;

/** The search of one run: it spends the budget exactly and notes every improvement. */
final class RecordingSearch implements ExternalSearch {
  /** Larger populations are evaluated in parts, so that a kernel's scratch stays in the cache. */
  private static final int LARGEST_BATCH = 128;

  private final Problem problem;
  private final Box box;
  private final long budget;
  private final long seed;
  private final BooleanSupplier abandoned;
  private final RandomStream random;
  private final GenerationLog generations;
  private final Curve.Builder improvements = new Curve.Builder();
  private final PointCheck pointCheck;
  private final Batch batch;
  private final double[] results = new double[LARGEST_BATCH];
  private final double[][] singlePoint = new double[1][];
  private final double[] singleValue = new double[1];
  private final double[] bestPoint;

  /** NaN if there is none, since no result is at most NaN. */
  private final double target;

  private double best = Double.NaN;
  private long evaluations;
  private double externalCpuSeconds;

  RecordingSearch(
      Problem problem,
      RunDefinition definition,
      List<String> ownSeries,
      BooleanSupplier abandoned) {
    this.problem = problem;
    this.abandoned = abandoned;
    box = problem.box();
    requireFiniteRanges(box);
    budget = definition.budget();
    target = Objects.requireNonNullElse(definition.target(), Double.NaN);
    seed = definition.seed();
    random = new RandomStream(seed);
    generations = new GenerationLog(box.dimension(), ownSeries);
    pointCheck = new PointCheck(box);
    batch = new Batch(box.dimension());
    bestPoint = new double[box.dimension()];
  }

  private static void requireFiniteRanges(Box box) {
    for (int j = 0; j < box.dimension(); j++) {
      double width = box.upper()[j] - box.lower()[j];
      if (width < 0 || !Double.isFinite(width)) {
        throw new IllegalArgumentException(
            "No point can be drawn between the bounds %s and %s of coordinate %s"
                .formatted(Decimals.exact(box.lower()[j]), Decimals.exact(box.upper()[j]), j + 1));
      }
    }
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public long budget() {
    return budget;
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public boolean running() {
    return evaluations < budget && !(best <= target);
  }

  @Override
  public int evaluate(double[][] points, int count, double[] values) {
    int done = 0;
    while (done < count && running()) {
      if (abandoned.getAsBoolean()) {
        throw new CancellationException("The run was given up");
      }
      int size = (int) Math.min(Math.min(count - done, LARGEST_BATCH), budget - evaluations);
      batch.load(points, done, size);
      problem.evaluate(batch, results);
      int counted = countResults(points, done, size);
      pointCheck.check(points, done, counted);
      System.arraycopy(results, 0, values, done, counted);
      done += counted;
    }
    Arrays.fill(values, done, count, Double.NaN);
    return done;
  }

  @Override
  public double evaluate(double[] point) {
    singlePoint[0] = point;
    evaluate(singlePoint, 1, singleValue);
    return singleValue[0];
  }

  /** Counts results in order, up to the one that reaches the target, and says how many. */
  private int countResults(double[][] points, int first, int size) {
    for (int lane = 0; lane < size; lane++) {
      evaluations++;
      if (Search.better(results[lane], best) || evaluations == 1) {
        best = results[lane];
        improvements.add(evaluations, best);
        System.arraycopy(points[first + lane], 0, bestPoint, 0, bestPoint.length);
        if (best <= target) {
          return lane + 1;
        }
      }
    }
    return size;
  }

  @Override
  public void record(double[][] members, double[] values, int count, double... series) {
    // A run can end inside its first population, whose other members then have no value.
    int evaluated = (int) Math.min(count, evaluations);
    generations.add(evaluations, best, members, values, evaluated, series);
  }

  @Override
  public void recordNamed(
      double[][] members, double[] values, int count, Map<String, Double> series) {
    record(members, values, count, generations.inOrder(series));
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public OptionalDouble optimum() {
    return problem.optimum();
  }

  @Override
  public boolean abandoned() {
    return abandoned.getAsBoolean();
  }

  @Override
  public void addCpuSeconds(double seconds) {
    externalCpuSeconds += seconds;
  }

  double externalCpuSeconds() {
    return externalCpuSeconds;
  }

  double[] bestPoint() {
    return bestPoint;
  }

  InvalidEvaluations invalid() {
    return pointCheck.counts();
  }

  Trace finish() {
    generations.closeAt(evaluations, best);
    return generations.toTrace(improvements.build());
  }
}
