package org.trialbook.api.campaign;

import org.jspecify.annotations.Nullable;

/** The runs that a campaign is to have on each problem. */
public record Extension(@Nullable Integer runs) {}
