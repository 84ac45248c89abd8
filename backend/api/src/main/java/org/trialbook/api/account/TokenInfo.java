package org.trialbook.api.account;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An API token, without its secret.
 *
 * @param expiresAt null if it lasts until it is revoked
 * @param usedAt the last time, to the minute; null if never
 */
public record TokenInfo(
    long id,
    String user,
    String label,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Nullable Instant usedAt) {}
