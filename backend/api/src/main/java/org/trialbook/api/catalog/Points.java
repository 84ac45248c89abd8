package org.trialbook.api.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points of one problem.
 *
 * @param instance default 1
 * @param error whether to give errors and not objective values
 * @param noiseSeed the seed of a noisy function's noise; null for no noise
 */
public record Points(
    @Nullable String function,
    @Nullable Integer instance,
    @Nullable List<double[]> points,
    boolean error,
    @Nullable Long noiseSeed) {}
