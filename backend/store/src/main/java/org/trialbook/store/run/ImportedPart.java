package org.trialbook.store.run;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run from a file or a bundle brings beside its setup and its result.
 *
 * @param file where it stood in its input
 * @param details what else the input says of it
 */
public record ImportedPart(
    String file,
    Map<String, String> details,
    Recording recording,
    @Nullable Instant finishedAt,
    @Nullable Double cpuSeconds,
    ComputedOn computedOn) {}
