package org.trialbook.api.spec;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;

/**
 * An objective that an outside command evaluates, as its file in the plug-ins folder describes it.
 *
 * @param command the program and its arguments
 * @param timeout for the answer to one batch
 */
public record ObjectiveSpec(
    String name,
    String title,
    String version,
    List<String> command,
    Duration timeout,
    List<Objective> functions) {

  /**
   * One of the functions that the command computes.
   *
   * @param lower one bound for all coordinates, or one for each
   * @param optimum null if the least value is unknown
   */
  public record Objective(
      String name,
      Dimensions dimensions,
      List<Double> lower,
      List<Double> upper,
      @Nullable Double optimum) {

    public Box box(int dimension) {
      return new Box(spread(lower, dimension), spread(upper, dimension), true);
    }

    private static double[] spread(List<Double> bounds, int dimension) {
      return IntStream.range(0, dimension)
          .mapToDouble(j -> bounds.get(bounds.size() == 1 ? 0 : j))
          .toArray();
    }
  }
}
