package org.trialbook.service.intake.logging;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.RunStatus;

/**
 * Where a logged run stands.
 *
 * @param label its column in the campaign's tables
 * @param evaluations those of the last entry so far
 * @param generations the entries so far
 * @param isError whether its results are stored as errors
 * @param result null until it is finished
 */
public record LoggedRun(
    long id,
    String campaign,
    String label,
    RunStatus status,
    long evaluations,
    long generations,
    boolean isError,
    @Nullable Double result) {}
