package org.trialbook.suites.complexity;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.random.RandomStream;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.Runner;

/** Takes the three times of a {@link Complexity} on one problem. */
final class Measurement {
  private static final long EVALUATIONS = 200_000;
  private static final int RUNS = 5;
  private static final long WARM_UP_SEED = 0;

  private final Suite suite;
  private final Rules rules;
  private final ProblemKey key;
  private final LongSupplier nanoseconds;

  /** Written so that the arithmetic loop has an effect. */
  @SuppressWarnings("unused")
  private volatile double loopResult;

  Measurement(Suite suite, int dimension, LongSupplier nanoseconds) {
    this.suite = suite;
    this.nanoseconds = nanoseconds;
    rules = Rules.of(suite);
    Optional<String> obstacle = suite.unavailable();
    if (obstacle.isPresent()) {
      throw new BadInputException(obstacle.get());
    }
    // CEC2021's last instance has bias, shift and rotation. The other suites have only one.
    key = suite.problem(rules.function, suite.lastInstance(), dimension);
  }

  Complexity of(Algorithm algorithm, Configuration configuration, Consumer<RunDefinition> warmUp) {
    if (key.dimension() < algorithm.leastDimension()) {
      throw new BadInputException(
          algorithm.name() + " needs a dimension of at least " + algorithm.leastDimension() + ".");
    }
    warmUp.accept(
        new RunDefinition(configuration, key, suite.version(), EVALUATIONS, null, WARM_UP_SEED));
    Map<String, String> parameters = configuration.parameters();
    try (Problem problem = suite.create(key, Noise.OFF)) {
      BatchTally tally = new BatchTally(problem);
      Runner.run(algorithm, parameters, tally, EVALUATIONS, WARM_UP_SEED);
      double t0 = secondsOnceWarm(() -> loopResult = rules.runArithmeticLoop());
      double t1 = secondsOnceWarm(tally.repetition(new RandomStream(WARM_UP_SEED)));
      double t2 = seconds(() -> runAll(algorithm, parameters, problem)) / RUNS;
      return new Complexity(key.suite(), key.function(), key.dimension(), t0, t1, t2);
    }
  }

  private static void runAll(Algorithm algorithm, Map<String, String> parameters, Problem problem) {
    for (long seed = 1; seed <= RUNS; seed++) {
      Runner.run(algorithm, parameters, problem, EVALUATIONS, seed);
    }
  }

  private double secondsOnceWarm(Runnable work) {
    work.run();
    return seconds(work);
  }

  private double seconds(Runnable work) {
    long start = nanoseconds.getAsLong();
    work.run();
    return (nanoseconds.getAsLong() - start) / 1e9;
  }
}
