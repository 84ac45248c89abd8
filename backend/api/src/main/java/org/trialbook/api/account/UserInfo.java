package org.trialbook.api.account;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An account, without its secrets.
 *
 * @param oidc whether it signs in through the OpenID Connect provider, and has no password
 * @param signedInAt the last time; null if never
 */
public record UserInfo(
    String name, Role role, boolean oidc, Instant createdAt, @Nullable Instant signedInAt) {}
