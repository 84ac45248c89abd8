package org.trialbook.api.account;

import org.jspecify.annotations.Nullable;

/** The current password, and the one to replace it. */
public record PasswordChange(@Nullable String current, @Nullable String password) {}
