package org.trialbook.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.EvaluationBudget;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.catalog.ProblemInfo;
import org.trialbook.cli.tryout.Tryout;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.core.run.RunDefinition;
import picocli.CommandLine.Option;

/** The run on which {@code trialbook try} tries an algorithm. */
class TryoutOptions {
  private static final String USUAL_SUITE = "cec2005";
  private static final int USUAL_DIMENSION = 10;

  @Option(
      names = "--suite",
      paramLabel = "S",
      description = "Default: a plug-in's own suite, or else " + USUAL_SUITE + ".")
  private @Nullable String suite;

  @Option(names = "--function", paramLabel = "F", description = "Default: the suite's first.")
  private @Nullable String function;

  @Option(
      names = "--dimension",
      paramLabel = "D",
      description = "Default: " + USUAL_DIMENSION + ", where the function has it.")
  private @Nullable Integer dimension;

  @Option(names = "--instance", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int instance = 1;

  @Option(
      names = "--budget",
      paramLabel = "B",
      description = "Evaluations, such as 30000. Default: ${DEFAULT-VALUE}.")
  private String budget = "1000*D";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "A run's seed, as its page shows it. Default: that of a campaign's first run.")
  private @Nullable Long seed;

  /** The tryout, on a built-in suite or on one that came with the algorithm. */
  Tryout tryout(List<Suite> ownSuites) {
    Suite chosen = suite(ownSuites);
    SuiteFunction wanted = function == null ? chosen.functions().get(0) : chosen.function(function);
    int size = Objects.requireNonNullElseGet(dimension, () -> usualDimension(chosen, wanted));
    Limits.DEFAULT.checkDimension(size);
    ProblemKey problem = chosen.problem(wanted.id(), instance, size);
    return new Tryout(
        chosen,
        problem,
        EvaluationBudget.parse(budget).evaluations(size),
        Objects.requireNonNullElseGet(seed, () -> RunDefinition.seedOf(1, problem, 1)));
  }

  private Suite suite(List<Suite> ownSuites) {
    List<Suite> all =
        Stream.concat(BuiltIn.catalog().suites().stream(), ownSuites.stream()).toList();
    String usual =
        ownSuites.stream()
            .filter(own -> own.unavailable().isEmpty())
            .map(Suite::name)
            .findFirst()
            .orElse(USUAL_SUITE);
    Suite chosen =
        Names.require("suite", Objects.requireNonNullElse(suite, usual), all, Suite::name);
    if (chosen.unavailable().isPresent()) {
      throw new BadInputException(
          "The data of %s is in the database, which 'try' does not open. Take a suite such as %s or bbob."
              .formatted(chosen.name(), USUAL_SUITE));
    }
    return chosen;
  }

  private static int usualDimension(Suite suite, SuiteFunction function) {
    return function.dimensions().allows(USUAL_DIMENSION)
        ? USUAL_DIMENSION
        : ProblemInfo.usualDimension(suite, function.id());
  }
}
