package org.trialbook.api.account;

import org.jspecify.annotations.Nullable;

/** A password. */
public record NewPassword(@Nullable String password) {}
