package org.trialbook.core.run;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;

/** Computes runs, on the calling thread. */
public final class Runner {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Runner() {}

  /** Computes a run with the catalog's algorithm and suite. The caller checks their versions. */
  public static RunOutcome run(Catalog catalog, RunDefinition definition) {
    return run(catalog, definition, () -> false);
  }

  /**
   * Computes a run that may be given up.
   *
   * @param abandoned asked before each batch
   * @throws CancellationException once that is true
   */
  public static RunOutcome run(
      Catalog catalog, RunDefinition definition, BooleanSupplier abandoned) {
    Algorithm algorithm = catalog.algorithmOf(definition.configuration());
    Suite suite = catalog.suite(definition.problem().suite());
    try (Problem problem = suite.create(definition.problem(), Noise.seeded(definition.seed()))) {
      return run(algorithm, problem, definition, abandoned);
    }
  }

  /**
   * Computes a run on a problem that belongs to no suite, as a plug-in's test would. The caller
   * closes the problem.
   *
   * @param parameters as a spec would give them; the others have their defaults
   */
  public static RunOutcome run(
      Algorithm algorithm,
      Map<String, String> parameters,
      Problem problem,
      long budget,
      long seed) {
    ProblemKey unnamed = new ProblemKey("", "", 1, problem.box().dimension());
    RunDefinition definition =
        new RunDefinition(algorithm.configure(parameters), unnamed, "", budget, null, seed);
    return run(algorithm, problem, definition, () -> false);
  }

  private static RunOutcome run(
      Algorithm algorithm, Problem problem, RunDefinition definition, BooleanSupplier abandoned) {
    long start = THREADS.getCurrentThreadCpuTime();
    RecordingSearch search =
        new RecordingSearch(problem, definition, algorithm.series(), abandoned);
    algorithm.optimizer(definition.configuration()).optimize(search);
    if (search.running()) {
      throw new IllegalStateException(
          algorithm.name()
              + " stopped after "
              + search.evaluations()
              + " of "
              + search.budget()
              + " evaluations");
    }
    Trace trace = search.finish();
    double cpuSeconds =
        (THREADS.getCurrentThreadCpuTime() - start) / 1e9 + search.externalCpuSeconds();
    Double optimum = problem.optimum().isPresent() ? problem.optimum().getAsDouble() : null;
    return new RunOutcome(
        trace, search.evaluations(), search.bestPoint(), optimum, cpuSeconds, search.invalid());
  }
}
