package org.trialbook.programs;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.trialbook.core.problem.Box;

/** A run that is not stored, on a sphere, to learn how a program behaves. */
final class DryRun implements ServedRun {
  private final Box box;
  private final long budget;
  private final long mostEvaluations;
  private final Function<DeclaredParameter, String> parameters;
  private final BooleanSupplier abandoned;
  private long evaluations;

  /** The program is told {@code budget}, and is stopped after {@code mostEvaluations}. */
  DryRun(
      Box box,
      long budget,
      long mostEvaluations,
      Function<DeclaredParameter, String> parameters,
      BooleanSupplier abandoned) {
    this.box = box;
    this.budget = budget;
    this.mostEvaluations = mostEvaluations;
    this.parameters = parameters;
    this.abandoned = abandoned;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public long budget() {
    return budget;
  }

  @Override
  public long seed() {
    return 1;
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public boolean running() {
    return evaluations < mostEvaluations;
  }

  @Override
  public boolean abandoned() {
    return abandoned.getAsBoolean();
  }

  /** The optimum is near a corner, so that the program's code for the bounds is reached. */
  @Override
  public int evaluate(double[][] points, int count, double[] values) {
    for (int i = 0; i < count; i++) {
      values[i] = 0;
      for (int j = 0; j < box.dimension(); j++) {
        double width = box.upper()[j] - box.lower()[j];
        double distance = points[i][j] - (box.lower()[j] + (j % 2 == 0 ? 0.05 : 0.95) * width);
        values[i] += distance * distance;
      }
    }
    int evaluated = (int) Math.min(count, mostEvaluations - evaluations);
    evaluations += evaluated;
    return evaluated;
  }

  @Override
  public void record(double[][] members, double[] values, int count, Map<String, Double> series) {}

  @Override
  public String parameter(DeclaredParameter asked) {
    return parameters.apply(asked);
  }
}
