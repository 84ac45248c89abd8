package org.trialbook.api.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to freeze. The options are those of a comparison. */
public record NewReport(
    @Nullable List<String> sources,
    @Nullable Map<String, String> options,
    @Nullable String title) {}
