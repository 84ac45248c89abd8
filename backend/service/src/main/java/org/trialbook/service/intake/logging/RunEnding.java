package org.trialbook.service.intake.logging;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.InvalidEvaluations;

/**
 * What a client says of a run at its end.
 *
 * @param failure why it failed; leave it out for a run that is complete
 * @param evaluations those spent in all; default: those of the last trace entry
 * @param result its best result, if the trace lacks that
 * @param invalid its evaluations outside the bounds and at NaN, if the client counted them
 */
public record RunEnding(
    @Nullable String failure,
    @Nullable Long evaluations,
    @Nullable Double result,
    double @Nullable [] bestPoint,
    @Nullable Double cpuSeconds,
    @Nullable InvalidEvaluations invalid) {}
