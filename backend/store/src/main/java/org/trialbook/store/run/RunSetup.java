package org.trialbook.store.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunDefinition;

/**
 * What a run was asked to do.
 *
 * @param suiteVersion empty if unknown
 * @param budget 0 if unknown
 * @param target the result at which it stops; null for none
 * @param repetition from 1
 */
public record RunSetup(
    Configuration configuration,
    ProblemKey problem,
    String suiteVersion,
    long budget,
    @Nullable Double target,
    int repetition,
    @Nullable Long seed) {
  static RunSetup of(RunDefinition run, int repetition) {
    return new RunSetup(
        run.configuration(),
        run.problem(),
        run.suiteVersion(),
        run.budget(),
        run.target(),
        repetition,
        run.seed());
  }

  /** What a run that Trialbook computes is a function of. */
  public RunDefinition toDefinition() {
    return new RunDefinition(
        configuration, problem, suiteVersion, budget, target, Objects.requireNonNull(seed, "seed"));
  }
}
