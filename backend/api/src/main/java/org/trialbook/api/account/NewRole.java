package org.trialbook.api.account;

import org.jspecify.annotations.Nullable;

/** A role's name. */
public record NewRole(@Nullable String role) {}
