package org.trialbook.cli.tryout;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Problem;

/** A problem that notes what it is asked to evaluate, also by a run that then fails. */
final class ObservedProblem implements Problem {
  private final Problem problem;
  private final double[] point;
  private final Tally outsideBox = new Tally();
  private final Tally nanPoints = new Tally();
  private final Tally nanResults = new Tally();
  private long evaluations;
  private long batches;
  private long firstBatchSize;
  private long firstBatchEnd;
  private long lastBatchEnd;

  ObservedProblem(Problem problem) {
    this.problem = problem;
    point = new double[problem.box().dimension()];
  }

  @Override
  public Box box() {
    return problem.box();
  }

  @Override
  public OptionalDouble optimum() {
    return problem.optimum();
  }

  @Override
  public void evaluate(Batch points, double[] results) {
    problem.evaluate(points, results);
    for (int lane = 0; lane < points.count(); lane++) {
      points.copyPoint(lane, point);
      observe(results[lane]);
    }
    lastBatchEnd = System.nanoTime();
    if (batches++ == 0) {
      firstBatchSize = evaluations;
      firstBatchEnd = lastBatchEnd;
    }
  }

  private void observe(double result) {
    evaluations++;
    if (hasNan(point)) {
      nanPoints.add(evaluations, () -> "");
    } else if (!box().allows(point)) {
      outsideBox.add(evaluations, this::describeExcess);
    }
    if (Double.isNaN(result)) {
      nanResults.add(evaluations, () -> "");
    }
  }

  private static boolean hasNan(double[] point) {
    for (double coordinate : point) {
      if (Double.isNaN(coordinate)) {
        return true;
      }
    }
    return false;
  }

  private String describeExcess() {
    double[] lower = box().lower();
    double[] upper = box().upper();
    int j =
        IntStream.range(0, point.length)
            .filter(each -> point[each] < lower[each] || point[each] > upper[each])
            .findFirst()
            .orElseThrow();
    return ", whose coordinate %d is %s and must lie in [%s, %s]"
        .formatted(
            j + 1, Decimals.exact(point[j]), Decimals.exact(lower[j]), Decimals.exact(upper[j]));
  }

  long evaluations() {
    return evaluations;
  }

  boolean gotOnePointACall() {
    return batches > 1 && batches == evaluations;
  }

  Tally outsideBox() {
    return outsideBox;
  }

  Tally nanPoints() {
    return nanPoints;
  }

  Tally nanResults() {
    return nanResults;
  }

  /** From the first batch on, which leaves out the program's start; empty with only one batch. */
  OptionalDouble secondsPerEvaluation() {
    return batches < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of((lastBatchEnd - firstBatchEnd) / 1e9 / (evaluations - firstBatchSize));
  }

  @Override
  public void close() {
    problem.close();
  }
}
