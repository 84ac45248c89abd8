package org.trialbook.service.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.store.run.NewRun;

/** The runs that a spec asks for. */
final class PlannedRuns {
  private PlannedRuns() {}

  /**
   * The spec's runs, each once, problem by problem.
   *
   * @param earlier the versions of the campaign that the spec extends, which it keeps
   * @param shared whether other campaigns may reuse a run, as far as its algorithm goes
   */
  static List<NewRun> of(
      CampaignSpec spec, Catalog catalog, Versions earlier, Predicate<RunDefinition> shared) {
    List<Configuration> configurations =
        spec.entries().stream()
            .map(entry -> earlier.keep(entry).configuration())
            .distinct()
            .toList();
    String campaignKey = DisplayNames.key(spec.name());
    List<NewRun> runs = new ArrayList<>();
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
              reproducible && shared.test(run)
                  ? NewRun.computed(run, repetition)
                  : NewRun.outside(run, repetition, campaignKey));
        }
      }
    }
    return runs;
  }
}
