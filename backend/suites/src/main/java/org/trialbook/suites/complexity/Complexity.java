package org.trialbook.suites.complexity;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.run.RunDefinition;

/**
 * The "algorithm complexity" that the CEC competitions ask for. Times are CPU seconds of the
 * calling thread, each taken after an untimed pass that lets the JVM compile the code.
 *
 * @param function the one that the competition prescribes
 * @param t0 the time of the competition's fixed arithmetic loop
 * @param t1 the time of 200,000 evaluations, in batches of the sizes that the algorithm uses
 * @param t2 the mean time of five complete runs of 200,000 evaluations, with their traces
 */
public record Complexity(
    String suite, String function, int dimension, double t0, double t1, double t2) {

  /** (T2 − T1) / T0: the algorithm's own cost, in units of the machine's speed. */
  public double ratio() {
    return (t2 - t1) / t0;
  }

  /** The names of the suites that define the measure. */
  public static List<String> suites() {
    return Arrays.stream(Rules.values()).map(Rules::suite).toList();
  }

  /**
   * Measures on the calling thread. This takes about eight runs' time.
   *
   * @param warmUp is given a run like those to be timed, before any is
   * @throws BadInputException if the suite defines no such measure, lacks its data or has no such
   *     dimension
   */
  public static Complexity measure(
      Suite suite,
      Algorithm algorithm,
      Configuration configuration,
      int dimension,
      Consumer<RunDefinition> warmUp) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return new Measurement(suite, dimension, threads::getCurrentThreadCpuTime)
        .of(algorithm, configuration, warmUp);
  }
}
