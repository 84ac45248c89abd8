package org.trialbook.suites.common;

import org.trialbook.core.problem.Batch;

/** One transformation of the search space. */
@FunctionalInterface
public interface Step {
  /** Transforms x into z, another batch of its size. It may use the spare and altered batches. */
  void apply(Batch x, Batch z, Workspace workspace);
}
