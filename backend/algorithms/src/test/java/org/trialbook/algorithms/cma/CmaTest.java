package org.trialbook.algorithms.cma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.algorithms.OpenSearch;
import org.trialbook.algorithms.TestProblem;
import org.trialbook.algorithms.operator.Members;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.problem.Box;
import org.trialbook.core.run.RunOutcome;

class CmaTest {
  /** The expected values come from the textbook formulas, evaluated in Python. */
  @Test
  void hasTheStandardConstantsForTenDimensions() {
    CmaConstants constants = CmaConstants.of(10, 10);
    double[] actual = {
      constants.weights()[0],
      constants.muEff(),
      constants.cSigma(),
      constants.dSigma(),
      constants.cc(),
      constants.c1(),
      constants.cMu(),
      constants.chi()
    };
    double[] expected = {
      0.456273, 3.167299, 0.284429, 1.284429, 0.294990, 0.015284, 0.020154, 3.084727
    };
    assertThat(actual).containsExactly(expected, within(1e-6));
  }

  /** A quadratic with a condition of 1e6, whose one steep direction is the diagonal. */
  private static double discus(double[] point) {
    double along = Points.sum(point);
    return Points.dot(point, point) + (1e6 - 1) * along * along / point.length;
  }

  @Test
  void learnsTheInverseHessian() {
    RunOutcome outcome =
        new TestProblem(Box.cube(6, -5, 5), CmaTest::discus).solve("cma-es", 6_000);
    double[] conditions = outcome.trace().series().get("condition");
    assertThat(outcome.result()).isLessThan(1e-20);
    assertThat(conditions[conditions.length - 1]).isBetween(1e5, 1e7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cma-es", "dcma-ea", "dcma-ea-2012"})
  void goesOnSafelyLongAfterTheValuesUnderflow(String algorithm) {
    TestProblem problem = new TestProblem(Box.cube(2, -5, 5), point -> Points.dot(point, point));
    RunOutcome outcome = problem.solve(algorithm, 100_000);
    assertThat(outcome.result()).isLessThan(1e-100);
    assertThat(problem.outside()).isZero();
    assertThat(Arrays.stream(outcome.trace().series().get("sigma")))
        .allMatch(sigma -> sigma >= 1e-300 && sigma <= 10);
  }

  @Test
  void aStepTooLargeForDoublesResetsTheDistribution() {
    Search search = new OpenSearch(Box.cube(2, 0, 100), point -> 0);
    CmaDistribution distribution = new CmaDistribution(search.box(), 4, new double[2], 1e-300);
    Members members = new Members(search, 4);
    IntStream.range(0, 4).forEach(i -> members.set(i, Points.filled(2, i < 2 ? 10 : 16), i));
    distribution.update(members);
    assertThat(distribution.covariance().condition()).isEqualTo(1);
    assertThat(distribution.sigma()).isCloseTo(Math.sqrt(18), within(1e-12));
  }
}
