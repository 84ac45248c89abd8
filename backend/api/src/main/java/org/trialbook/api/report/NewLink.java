package org.trialbook.api.report;

import org.jspecify.annotations.Nullable;

/** Whom a link is for. */
public record NewLink(@Nullable String label) {}
