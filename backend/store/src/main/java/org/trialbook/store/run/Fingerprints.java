package org.trialbook.store.run;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.Sha256;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;

/**
 * When two runs are the same run: a rule for each way in. The lab stores a fingerprint once, so
 * these bytes must never change.
 */
public final class Fingerprints {
  private Fingerprints() {}

  /** A computed run is a function of its definition, so all campaigns share it. */
  static String computed(RunDefinition run) {
    return run.fingerprint();
  }

  /** An outside objective may change unseen, so its runs belong to one campaign alone. */
  static String outside(RunDefinition run, String campaignKey) {
    return new Sha256().add(run.fingerprint()).add(campaignKey).hex();
  }

  /**
   * A logged run is found again in its campaign by its seed and its repetition, as far as its
   * client gave them.
   *
   * @param clientKey tells runs apart that have neither
   */
  public static String logged(
      long campaignId,
      Configuration configuration,
      ProblemKey problem,
      long budget,
      @Nullable Long seed,
      @Nullable Integer repetition,
      String clientKey) {
    return new Sha256()
        .add(Origin.LOGGED.toString())
        .add(campaignId)
        .add(new RunDefinition(configuration, problem, "", budget, null, 0).fingerprint())
        .add(seed == null && repetition == null ? clientKey : seed + " " + repetition)
        .hex();
  }

  /**
   * A run from a file is its content. So two experiments can share one by chance, as when both
   * solve a function: a shared imported run does not show that two columns are the same experiment.
   */
  static String imported(RunSetup setup, RunResult result, Curve improvements) {
    ProblemKey problem = setup.problem();
    return new Sha256()
        .add("imported")
        .add(setup.configuration().algorithm())
        .add(problem.suite())
        .add(problem.function())
        .add(problem.instance())
        .add(problem.dimension())
        .add(setup.repetition())
        .add(String.valueOf(setup.seed()))
        .add(result.status().toString())
        .add(setup.budget())
        .add(result.evaluations())
        .add(bits(result.value()))
        .add(String.valueOf(result.isError()))
        .add(improvements.evaluations())
        .add(improvements.values())
        .hex();
  }

  /**
   * A file's run that is a stored one by the rule above, but differs in what that rule leaves out.
   * Otherwise a second experiment that solves a function would get the first one's CPU time.
   */
  static String importedVariant(
      String fingerprint, RunSetup setup, RunResult result, @Nullable Double cpuSeconds) {
    return new Sha256()
        .add(fingerprint)
        .add(setup.suiteVersion())
        .add(bits(setup.target()))
        .add(bits(result.optimum()))
        .add(bits(cpuSeconds))
        .hex();
  }

  /**
   * A run from a bundle is a copy. No spec leads to its fingerprint, so it never stands in for a
   * run computed here. It is equal exactly for equal facts, so no copy is stored twice.
   *
   * @param original its fingerprint in the lab that made it
   */
  static String copy(String original, Origin origin, RunSetup setup, RunResult result) {
    ProblemKey problem = setup.problem();
    return new Sha256()
        .add("bundled")
        .add(original)
        .add(origin.toString())
        .add(result.statusOfImport().toString())
        .add(setup.configuration().fingerprint())
        .add(problem.suite())
        .add(setup.suiteVersion())
        .add(problem.function())
        .add(problem.instance())
        .add(problem.dimension())
        .add(setup.budget())
        .add(bits(setup.target()))
        .add(setup.repetition())
        .add(String.valueOf(setup.seed()))
        .add(bits(result.value()))
        .add(String.valueOf(result.isError()))
        .add(bits(result.optimum()))
        .add(result.evaluations())
        .add(result.generations())
        .add(result.traceSha256())
        .hex();
  }

  private static double[] bits(@Nullable Double number) {
    return number == null ? new double[0] : new double[] {number};
  }
}
