package org.trialbook.service.intake.logging;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.KnownProblems;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.Fields;
import org.trialbook.api.Limits;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.Fingerprints;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.RunConditions;
import org.trialbook.store.run.RunSetup;

/**
 * A checked {@link RunOpening}: where the run belongs, and how its numbers are stored.
 *
 * @param budget 0 if unknown
 * @param target as it is stored
 */
record Placement(
    Configuration configuration,
    ProblemKey problem,
    Measure measure,
    @Nullable Double optimum,
    @Nullable Long seed,
    @Nullable Integer repetition,
    long budget,
    @Nullable Double target,
    @Nullable Boolean noise) {

  private static final int MOST_PARAMETERS = 1000;

  static Placement of(RunOpening opening, Catalog catalog, Limits limits) {
    String written = name("suite", opening.suite());
    String suiteName = ProblemKey.plainSuite(written);
    Optional<Suite> suite = catalog.findSuite(written).or(() -> catalog.findSuite(suiteName));
    ProblemKey problem = problem(suiteName, suite, opening, limits);
    Double optimum = suite.flatMap(known -> optimum(known, problem)).orElse(null);
    Measure measure = Measure.parse(Fields.required("measure", opening.measure()));
    requirePositive("repetition", opening.repetition());
    requirePositive("budget", opening.budget());
    return new Placement(
        configuration(opening),
        problem,
        measure,
        optimum,
        opening.seed(),
        opening.repetition(),
        Objects.requireNonNullElse(opening.budget(), 0L),
        opening.target() == null ? null : opening.target() - subtrahend(measure, optimum),
        opening.noise());
  }

  boolean isError() {
    return measure == Measure.ERROR || optimum != null;
  }

  /** What is taken from the client's numbers to give the stored ones. */
  double subtrahend() {
    return subtrahend(measure, optimum);
  }

  /** Equal for two openings of the same run in one campaign. */
  String fingerprint(long campaignId, String clientKey) {
    return Fingerprints.logged(
        campaignId, configuration, problem, budget, seed, repetition, clientKey);
  }

  /** The run to store. Its repetition is this one unless the client gave one. */
  NewRun toNewRun(String fingerprint, IntSupplier freeRepetition) {
    int number = repetition == null ? freeRepetition.getAsInt() : repetition;
    RunSetup setup = new RunSetup(configuration, problem, "", budget, target, number, seed);
    return NewRun.logged(fingerprint, setup, isError(), optimum)
        .under(new RunConditions(null, noise, "", false));
  }

  private static double subtrahend(Measure measure, @Nullable Double optimum) {
    return measure == Measure.VALUE && optimum != null ? optimum : 0;
  }

  private static Configuration configuration(RunOpening opening) {
    Map<String, String> parameters = Objects.requireNonNullElse(opening.parameters(), Map.of());
    if (parameters.size() > MOST_PARAMETERS) {
      throw new BadInputException("A run can have " + MOST_PARAMETERS + " parameters at most.");
    }
    parameters.forEach((name, value) -> Sql.requireStorable(name + value));
    return new Configuration(name("algorithm", opening.algorithm()), "", parameters);
  }

  private static ProblemKey problem(
      String suiteName, Optional<Suite> suite, RunOpening opening, Limits limits) {
    String function = name("function", opening.function());
    int instance = Objects.requireNonNullElse(opening.instance(), 1);
    int dimension = Fields.required("dimension", opening.dimension());
    requirePositive("instance", instance);
    requirePositive("dimension", dimension);
    if (suite.isEmpty()) {
      return new ProblemKey(suiteName, ProblemKey.plainFunction(function), instance, dimension);
    }
    if (opening.instance() == null && !suite.get().poolsInstances()) {
      // As in the competition's files, a plain CEC2021 function has all its transformations.
      instance = suite.get().lastInstance();
    }
    if (lacksData(suite.get(), dimension)) {
      String id = suite.get().function(function).id();
      String name = suite.get().poolsInstances() ? id : function;
      return KnownProblems.unpooled(
          suite.get(), new ProblemKey(suite.get().name(), name, instance, dimension));
    }
    if (dimension > limits.dimension()) {
      throw new BadInputException(
          "Dimension " + dimension + " is over the limit of " + limits.dimension() + ".");
    }
    return suite.get().problem(function, instance, dimension);
  }

  private static boolean lacksData(Suite suite, int dimension) {
    return suite.unavailable().isPresent()
        || (suite instanceof InstallableSuite
            && suite.functions().stream()
                .noneMatch(function -> function.dimensions().allows(dimension)));
  }

  private static Optional<Double> optimum(Suite suite, ProblemKey key) {
    if (lacksData(suite, key.dimension())) {
      return Optional.empty();
    }
    try (Problem problem = suite.create(key, Noise.OFF)) {
      return problem.optimum().stream().boxed().findFirst();
    }
  }

  private static String name(String field, @Nullable String text) {
    return DisplayNames.check("run's " + field, Fields.required(field, text));
  }

  private static void requirePositive(String field, @Nullable Number number) {
    if (number != null && number.longValue() < 1) {
      throw new BadInputException("'" + field + "' must be 1 or more, but is " + number + ".");
    }
  }
}
