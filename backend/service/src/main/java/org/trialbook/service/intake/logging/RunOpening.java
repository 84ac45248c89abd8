package org.trialbook.service.intake.logging;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a client says of a run before it logs it.
 *
 * @param campaign made if there is none of this name
 * @param parameters runs with other parameters go in a column of their own
 * @param instance default 1
 * @param measure "value" or "error"
 * @param repetition default: the next one
 * @param budget the evaluations that it may spend
 * @param target the result at which it stops, in the run's measure
 * @param restart whether to discard an unfinished earlier attempt at the same run
 * @param noise whether its evaluations include a noisy function's noise
 */
public record RunOpening(
    @Nullable String campaign,
    @Nullable String algorithm,
    @Nullable Map<String, String> parameters,
    @Nullable String suite,
    @Nullable String function,
    @Nullable Integer instance,
    @Nullable Integer dimension,
    @Nullable String measure,
    @Nullable Long seed,
    @Nullable Integer repetition,
    @Nullable Long budget,
    @Nullable Double target,
    boolean restart,
    @Nullable Boolean noise) {}
