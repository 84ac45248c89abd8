package org.trialbook.service.campaign;

import java.util.ArrayList;
import java.util.List;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.core.Catalog;
import org.trialbook.core.Sha256;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;

/** A run that a spec asks for. */
record PlannedRun(String fingerprint, Origin origin, RunDefinition definition, int repetition) {

  /**
   * The spec's runs, each once, problem by problem.
   *
   * @param earlier the versions of the campaign that the spec extends, which it keeps
   */
  static List<PlannedRun> allOf(CampaignSpec spec, Catalog catalog, Versions earlier) {
    List<Configuration> configurations =
        spec.entries().stream()
            .map(entry -> earlier.keep(entry).configuration())
            .distinct()
            .toList();
    List<PlannedRun> runs = new ArrayList<>();
    for (CampaignSpec.PlannedProblem problem : spec.problems()) {
      boolean reproducible = catalog.suite(problem.key().suite()).reproducible();
      String suiteVersion =
          earlier.suites().getOrDefault(problem.key().suite(), problem.suiteVersion());
      for (int repetition = 1; repetition <= problem.runs(); repetition++) {
        long seed = RunDefinition.seedOf(spec.seed(), problem.key(), repetition);
        for (Configuration configuration : configurations) {
          RunDefinition run =
              new RunDefinition(
                  configuration,
                  problem.key(),
                  suiteVersion,
                  problem.budget(),
                  spec.target(),
                  seed);
          runs.add(
              reproducible
                  ? new PlannedRun(run.fingerprint(), Origin.COMPUTED, run, repetition)
                  : outside(spec, run, repetition));
        }
      }
    }
    return runs;
  }

  /** An outside objective may change unseen, so its runs belong to one campaign alone. */
  private static PlannedRun outside(CampaignSpec spec, RunDefinition run, int repetition) {
    String fingerprint =
        new Sha256().add(run.fingerprint()).add(DisplayNames.key(spec.name())).hex();
    return new PlannedRun(fingerprint, Origin.OUTSIDE, run, repetition);
  }
}
