package org.trialbook.programs;

import java.util.Map;
import java.util.function.Function;
import org.trialbook.core.algorithm.ExternalSearch;
import org.trialbook.core.problem.Box;

/**
 * A computed run, as a program sees it.
 *
 * @param offset what is added to each result: the optimum if the program sees values, else 0
 */
record RealRun(ExternalSearch search, double offset, Function<DeclaredParameter, String> parameters)
    implements ServedRun {
  @Override
  public Box box() {
    return search.box();
  }

  @Override
  public long budget() {
    return search.budget();
  }

  /** From 1 to 2^31 - 2. Most libraries refuse more bits, and some take 0 for "use the clock". */
  @Override
  public long seed() {
    return 1 + Math.floorMod(search.seed(), Integer.MAX_VALUE - 1L);
  }

  @Override
  public long evaluations() {
    return search.evaluations();
  }

  @Override
  public boolean running() {
    return search.running();
  }

  @Override
  public boolean abandoned() {
    return search.abandoned();
  }

  @Override
  public int evaluate(double[][] points, int count, double[] values) {
    int evaluated = search.evaluate(points, count, values);
    shift(values, count, offset);
    return evaluated;
  }

  @Override
  public void record(double[][] members, double[] values, int count, Map<String, Double> series) {
    shift(values, count, -offset);
    search.recordNamed(members, values, count, series);
  }

  @Override
  public String parameter(DeclaredParameter asked) {
    return parameters.apply(asked);
  }

  private static void shift(double[] values, int count, double by) {
    for (int i = 0; i < count; i++) {
      values[i] += by;
    }
  }
}
