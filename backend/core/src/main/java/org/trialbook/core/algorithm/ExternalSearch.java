package org.trialbook.core.algorithm;

import java.util.Map;
import java.util.OptionalDouble;

/** What an {@link ExternalOptimizer} needs to know of its run, beyond a {@link Search}. */
public interface ExternalSearch extends Search {
  /** The run's seed, for the other process's own generators. */
  long seed();

  /** The problem's least value, if it is known. Results are then errors. */
  OptionalDouble optimum();

  /** Whether the run is to be given up. Any thread may ask. */
  boolean abandoned();

  /** Counts CPU time that another process spent on this run. */
  void addCpuSeconds(double seconds);

  /**
   * As {@link #record}, with series that need no declaration. A series is NaN in the generations
   * that leave it out.
   */
  void recordNamed(double[][] members, double[] values, int count, Map<String, Double> series);
}
