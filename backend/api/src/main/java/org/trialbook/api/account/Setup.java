package org.trialbook.api.account;

import org.jspecify.annotations.Nullable;

/** The link, without its host if no public address is set; null if it is not needed. */
public record Setup(@Nullable String link) {}
