package org.trialbook.suites.complexity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.suites.bbob.Bbob;
import org.trialbook.suites.cec.CecSuite;
import org.trialbook.suites.cec2005.Cec2005;
import org.trialbook.suites.common.DefinedSuite;
import org.trialbook.suites.common.Definition;
import org.trialbook.suites.common.Landscape;
import org.trialbook.suites.common.Objective;

/** A made-up clock moves only when the problem or the algorithm says so, so no time is measured. */
class ComplexityTest {
  private static final int POPULATION = 60;
  private static final long NANOSECONDS_PER_POINT = 1000;
  private static final long NANOSECONDS_PER_BATCH = 30_000;
  private static final long NANOSECONDS_PER_RUN = 250_000_000;

  private final AtomicLong clock = new AtomicLong();
  private final Algorithm algorithm =
      Algorithm.named("idle", "Idle").leastDimension(2).build(configuration -> this::idle);
  private final Configuration configuration = algorithm.configure(Map.of());

  @ParameterizedTest
  @CsvSource({"cec2005, 3", "cec2014, 18", "cec2017, 18", "cec2022, 1"})
  void t2LessT1IsTheAlgorithmsOwnTime(String suite, String function) {
    Complexity complexity =
        new Measurement(timedSuite(suite), 2, clock::get).of(algorithm, configuration, run -> {});

    double evaluations = 200_000 * 1e-6 + 3334 * 30e-6;
    assertThat(complexity.function()).isEqualTo(function);
    assertThat(complexity.t1()).isCloseTo(evaluations, within(1e-12));
    assertThat(complexity.t2()).isCloseTo(evaluations + 0.25, within(1e-12));
  }

  @Test
  void theRatioIsInUnitsOfT0() {
    assertThat(new Complexity("cec2014", "18", 10, 0.25, 1, 4).ratio()).isEqualTo(12);
  }

  /** The arithmetic leaves x as it is, so a round gives x / x or x / (x + 2). */
  @Test
  void theLoopsDoTheirArithmetic() {
    double harmonicPart =
        IntStream.rangeClosed(1, 1_000_000).mapToDouble(i -> 2 / (i + 2.55)).sum();
    assertThat(Rules.CEC2005.runArithmeticLoop()).isEqualTo(1_000_000);
    assertThat(Rules.CEC2013.runArithmeticLoop()).isEqualTo(1_000_000);
    assertThat(Rules.CEC2014.runArithmeticLoop()).isCloseTo(1e6 - harmonicPart, within(1e-4));
  }

  @Test
  void measuresARealSuiteWithTheRealClock() {
    List<RunDefinition> warmed = new ArrayList<>();
    Complexity complexity =
        Complexity.measure(new Cec2005(), algorithm, configuration, 2, warmed::add);
    assertThat(warmed)
        .singleElement()
        .extracting(run -> run.problem().function())
        .isEqualTo(complexity.function());
    assertThat(complexity.suite()).isEqualTo("cec2005");
    assertThat(List.of(complexity.t0(), complexity.t1(), complexity.t2())).allMatch(t -> t > 0);
  }

  @Test
  void saysWhyItCannotMeasure() {
    assertRefused(
        new Bbob(), 10, "These do: cec2005, cec2013, cec2014, cec2017, cec2020, cec2021, cec2022.");
    assertRefused(CecSuite.cec2022(), 10, "trialbook suite install cec2022 PATH");
    assertRefused(new Cec2005(), 7, "has no dimension 7");
    assertRefused(timedSuite("cec2005"), 1, "idle needs a dimension of at least 2.");
  }

  private void assertRefused(Suite suite, int dimension, String reason) {
    assertThatThrownBy(
            () -> Complexity.measure(suite, algorithm, configuration, dimension, run -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  private void idle(Search search) {
    double[][] points = new double[POPULATION][search.dimension()];
    double[] values = new double[POPULATION];
    while (search.running()) {
      search.evaluate(points, POPULATION, values);
    }
    search.record(points, values, POPULATION);
    clock.addAndGet(NANOSECONDS_PER_RUN);
  }

  private Suite timedSuite(String name) {
    Objective timed =
        (x, workspace, results) ->
            clock.addAndGet(NANOSECONDS_PER_BATCH + x.count() * NANOSECONDS_PER_POINT);
    List<Definition> definitions =
        IntStream.rangeClosed(1, 18)
            .mapToObj(number -> SuiteFunction.numbered(number, "", "", Dimensions.from(1), 0))
            .map(f -> new Definition(f, size -> new Landscape(timed, Box.cube(size, 0, 1), 0)))
            .toList();
    return new DefinedSuite(name, name, 1, definitions) {};
  }
}
