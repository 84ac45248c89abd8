package org.trialbook.cli.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTables;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.api.spec.Overrides;
import org.trialbook.api.spec.SpecReader;
import org.trialbook.core.Catalog;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.Runner;

/** A spec's runs, computed with no database: the baseline of everything that is stored. */
record Workload(CampaignSpec spec) {
  private static final Catalog CATALOG = BuiltIn.catalog();

  static Workload of(String text, Overrides overrides) {
    List<String> tables = PublishedTables.builtIn().stream().map(PublishedTable::name).toList();
    return new Workload(new SpecReader(CATALOG, Limits.DEFAULT, tables).read(text, overrides));
  }

  int runs() {
    return definitions().size();
  }

  /** Computes every run with its trace, and keeps nothing. */
  double secondsWithoutDatabase(int threads) throws IOException {
    return secondsWithoutDatabase(threads, 0, runs());
  }

  /** The same for the runs from one place in their list to another. */
  double secondsWithoutDatabase(int threads, int from, int to) throws IOException {
    List<Callable<Double>> tasks =
        definitions().subList(from, to).stream()
            .<Callable<Double>>map(run -> () -> Runner.run(CATALOG, run).result())
            .toList();
    return Stopwatch.seconds(() -> Stopwatch.inParallel(threads, tasks));
  }

  private List<RunDefinition> definitions() {
    List<RunDefinition> runs = new ArrayList<>();
    for (CampaignSpec.PlannedProblem problem : spec.problems()) {
      for (int repetition = 1; repetition <= problem.runs(); repetition++) {
        long seed = RunDefinition.seedOf(spec.seed(), problem.key(), repetition);
        for (CampaignSpec.Entry entry : spec.entries()) {
          runs.add(
              new RunDefinition(
                  entry.configuration(),
                  problem.key(),
                  problem.suiteVersion(),
                  problem.budget(),
                  spec.target(),
                  seed));
        }
      }
    }
    return runs;
  }
}
