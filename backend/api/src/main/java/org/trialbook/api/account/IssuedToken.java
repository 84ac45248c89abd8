package org.trialbook.api.account;

/** A new token with its secret, which is never shown again. */
public record IssuedToken(TokenInfo token, String secret) {}
