package org.trialbook.analysis.data;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.stats.ShortDecimals;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;

/** What the catalogue tells of the problems that other programs' runs name. Not thread-safe. */
public final class KnownProblems {
  /** A file can name any dimension, and setting up a rotated problem takes its cube. */
  private static final int LARGEST_DIMENSION = 200;

  private final Catalog catalog;
  private final Map<ProblemKey, Optional<Double>> optima = new HashMap<>();
  private final Map<ProblemKey, Boolean> noisy = new HashMap<>();

  public KnownProblems(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * The error of a minimised result, if that lies below the optimum by more than round-off.
   *
   * @param statedOptimum the one that came with the result; null to ask the catalogue
   */
  public OptionalDouble errorBelowOptimum(
      ProblemKey problem, double result, boolean isError, @Nullable Double statedOptimum) {
    if (isError && result >= 0) {
      return OptionalDouble.empty();
    }
    Optional<Double> optimum = Optional.ofNullable(statedOptimum).or(() -> optimum(problem));
    double error = isError ? result : result - optimum.orElse(Double.NaN);
    return ShortDecimals.isBelowOptimum(error, optimum.orElse(0.0))
        ? OptionalDouble.of(error)
        : OptionalDouble.empty();
  }

  /**
   * The problem under a function of its own, if its suite's instances must not be pooled. This
   * needs none of the suite's data.
   *
   * @throws BadInputException if such a suite has the function, but not the instance
   */
  public static ProblemKey unpooled(Suite suite, ProblemKey problem) {
    if (suite.poolsInstances() || suite.findFunction(problem.function()).isEmpty()) {
      return problem;
    }
    int anyDimension = suite.function(problem.function()).dimensions().least();
    ProblemKey own = suite.problem(problem.function(), problem.instance(), anyDimension);
    return new ProblemKey(own.suite(), own.function(), own.instance(), problem.dimension());
  }

  private Optional<Double> optimum(ProblemKey problem) {
    return optima.computeIfAbsent(
        problem,
        key ->
            ask(key, Noise.OFF, Problem::optimum)
                .filter(OptionalDouble::isPresent)
                .map(OptionalDouble::getAsDouble));
  }

  /** Whether the catalogue has the function, and it draws noise when it is evaluated. */
  public boolean isNoisy(ProblemKey problem) {
    return noisy.computeIfAbsent(problem, this::drawsNoise);
  }

  private boolean drawsNoise(ProblemKey problem) {
    WatchedNoise noise = new WatchedNoise(Noise.OFF);
    int dimension = Math.min(problem.dimension(), LARGEST_DIMENSION);
    ProblemKey key =
        new ProblemKey(problem.suite(), problem.function(), problem.instance(), dimension);
    return ask(key, noise, known -> known.evaluate(known.box().lower())).isPresent()
        && noise.wasDrawn();
  }

  /** Whether the catalogue has the problem, and its bounds do not allow the point. */
  public boolean excludes(ProblemKey problem, double[] point) {
    return ask(problem, Noise.OFF, known -> !known.box().allows(point)).orElse(false);
  }

  private <T> Optional<T> ask(ProblemKey key, Noise noise, Function<Problem, T> question) {
    Optional<Suite> suite =
        catalog
            .findSuite(key.suite())
            .filter(Suite::reproducible)
            .filter(known -> known.unavailable().isEmpty());
    if (suite.isEmpty() || key.dimension() > LARGEST_DIMENSION) {
      return Optional.empty();
    }
    // A stored CEC2021 function without a setting in its name is the last instance.
    int instance = suite.get().poolsInstances() ? key.instance() : suite.get().lastInstance();
    try (Problem problem =
        suite.get().create(suite.get().problem(key.function(), instance, key.dimension()), noise)) {
      return Optional.of(question.apply(problem));
    } catch (BadInputException notInTheSuite) {
      return Optional.empty();
    }
  }
}
