package org.trialbook.api.account;

import org.jspecify.annotations.Nullable;

/** What a token is for, whose it is if not the caller's, and how many days it lasts. */
public record NewToken(@Nullable String label, @Nullable String user, @Nullable Integer days) {}
