package org.trialbook.api.catalog;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to measure.
 *
 * @param dimensions default: those of the suite's protocol
 */
public record Question(
    @Nullable String algorithm,
    @Nullable Map<String, String> parameters,
    @Nullable List<Integer> dimensions) {}
