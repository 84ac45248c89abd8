package org.trialbook.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Optimizer;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Problem;

class InvalidEvaluationsTest {
  private static final double NAN = Double.NaN;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A problem whose result is 1 everywhere. */
  private record Plateau(Box box) implements Problem {
    @Override
    public OptionalDouble optimum() {
      return OptionalDouble.of(0);
    }

    @Override
    public void evaluate(Batch points, double[] results) {
      Arrays.fill(results, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 30})
  void countsPointsOutsideTheBoxAndAtNaN(int dimension) {
    InvalidEvaluations counts =
        run(Box.cube(dimension, -5, 5), 7, 0, 5, -5, Math.nextUp(5.0), -INFINITY, -6, NAN);
    assertThat(counts).isEqualTo(new InvalidEvaluations(3, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 30})
  void aProblemWithoutBoundsHasNoOutside(int dimension) {
    InvalidEvaluations counts = run(Box.startingIn(dimension, 0, 600), 4, -1, 1e300, 5, NAN);
    assertThat(counts).isEqualTo(new InvalidEvaluations(0, 1));
  }

  @Test
  void pointsPastTheBudgetAreNotCounted() {
    double[] outside = new double[300];
    Arrays.fill(outside, 9);
    assertThat(run(Box.cube(2, -5, 5), 201, outside)).isEqualTo(new InvalidEvaluations(201, 0));
  }

  /** Evaluates one point for each of these last coordinates. */
  private static InvalidEvaluations run(Box box, long budget, double... lastCoordinates) {
    double[][] points = new double[lastCoordinates.length][box.dimension()];
    for (int index = 0; index < points.length; index++) {
      points[index][box.dimension() - 1] = lastCoordinates[index];
    }
    Optimizer optimizer =
        search -> search.evaluate(points, points.length, new double[points.length]);
    Algorithm algorithm = Algorithm.named("fixed", "Fixed").build(configuration -> optimizer);
    return Runner.run(algorithm, Map.of(), new Plateau(box), budget, 1).invalid();
  }
}
