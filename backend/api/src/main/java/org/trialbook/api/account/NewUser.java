package org.trialbook.api.account;

import org.jspecify.annotations.Nullable;

/** A user to add: with a password, or with {@code oidc} in its place. */
public record NewUser(
    @Nullable String name, @Nullable String role, @Nullable String password, boolean oidc) {}
