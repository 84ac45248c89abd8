package org.trialbook.core.algorithm;

/**
 * An optimiser that runs in another process. It has no Java code to warm up, so it is never run for
 * that purpose.
 */
public interface ExternalOptimizer extends Optimizer {
  /** As {@link Optimizer#optimize}. */
  void optimizeExternally(ExternalSearch search);

  @Override
  default void optimize(Search search) {
    if (!(search instanceof ExternalSearch external)) {
      throw new IllegalArgumentException("An external optimiser needs an ExternalSearch");
    }
    optimizeExternally(external);
  }
}
