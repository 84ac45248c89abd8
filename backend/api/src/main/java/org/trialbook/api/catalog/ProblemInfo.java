package org.trialbook.api.catalog;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.KnownProblems;
import org.trialbook.api.Limits;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;

/**
 * All that a program needs to run on a problem as the suite's protocol asks.
 *
 * @param bounded false if the search may leave the bounds, which then only hold the starting points
 * @param noisy null for an objective command, of which Trialbook cannot tell
 * @param optimum the least objective value; null if it is not known
 * @param successError the error at which a run counts as a success; null if there is none
 * @param runs the repetitions on each instance
 * @param checkpoints the evaluations after which the suite's tables report the result
 */
public record ProblemInfo(
    String suite,
    String function,
    String name,
    int instance,
    int dimension,
    double[] lower,
    double[] upper,
    boolean bounded,
    @Nullable Boolean noisy,
    @Nullable Double optimum,
    @Nullable Double successError,
    long budget,
    int runs,
    long[] checkpoints) {

  /** The first dimension at which the suite's protocol runs the function. */
  public static int usualDimension(Suite suite, String function) {
    return ProtocolInfo.dimensionsOf(suite, suite.function(function)).get(0);
  }

  /** Bad input unless the catalog has the problem, with any data that it needs. */
  public static ProblemInfo of(Catalog catalog, ProblemKey wanted, Limits limits) {
    Suite suite = catalog.suite(wanted.suite());
    if (suite.unavailable().isPresent()) {
      throw new BadInputException(suite.unavailable().get());
    }
    limits.checkDimension(wanted.dimension());
    ProblemKey key = suite.problem(wanted.function(), wanted.instance(), wanted.dimension());
    SuiteFunction function = suite.function(key.function());
    Protocol protocol = suite.protocol();
    long budget = protocol.budget().applyAsLong(key.dimension());
    try (Problem problem = suite.create(key, Noise.OFF)) {
      OptionalDouble optimum = problem.optimum();
      return new ProblemInfo(
          key.suite(),
          key.function(),
          function.name(),
          key.instance(),
          key.dimension(),
          problem.box().lower(),
          problem.box().upper(),
          problem.box().bounded(),
          suite.reproducible() ? new KnownProblems(catalog).isNoisy(key) : null,
          optimum.isPresent() ? optimum.getAsDouble() : null,
          Double.isNaN(function.successError()) ? null : function.successError(),
          budget,
          protocol.runs(),
          protocol.checkpoints().of(budget, key.dimension()));
    }
  }
}
