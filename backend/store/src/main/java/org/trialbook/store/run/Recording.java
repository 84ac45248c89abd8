package org.trialbook.store.run;

import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Summaries;
import org.trialbook.core.run.Trace;

/**
 * All that is stored beside a finished run's row.
 *
 * @param bestPoint empty if it is not known
 */
public record Recording(Trace trace, Curve summary, double[] bestPoint) {
  /** Makes the summary, exact at the checkpoints of the problem's suite if that is known. */
  public static Recording of(
      Trace trace, double[] bestPoint, ProblemKey problem, long budget, Catalog catalog) {
    long[] checkpoints =
        catalog
            .findSuite(problem.suite())
            .map(suite -> suite.protocol().checkpoints().of(budget, problem.dimension()))
            .orElse(new long[0]);
    return new Recording(
        trace, Summaries.thin(trace.improvements(), budget, checkpoints), bestPoint);
  }
}
