package org.trialbook.programs;

import java.util.Map;
import org.trialbook.core.problem.Box;

/** What stands behind a program's requests: a real run, or a dry one that only counts. */
interface ServedRun {
  Box box();

  long budget();

  long seed();

  long evaluations();

  boolean running();

  boolean abandoned();

  /** Evaluates the first {@code count} points, and says how many came before the run's end. */
  int evaluate(double[][] points, int count, double[] values);

  void record(double[][] members, double[] values, int count, Map<String, Double> series);

  /** The value of a parameter that the program asks for, in its canonical spelling. */
  String parameter(DeclaredParameter asked);
}
