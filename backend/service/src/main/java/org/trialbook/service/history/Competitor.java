package org.trialbook.service.history;

import org.jspecify.annotations.Nullable;

/**
 * A row of a leaderboard: one configuration under one suite version and stop target, or one column
 * of a published table.
 *
 * @param key tells competitors with the same label apart
 * @param origin that of its runs; "imported" if they came in a bundle; or "published"
 * @param source the campaign that was logged or imported, or the published table; else empty
 * @param reconstruction what had to be guessed to implement the algorithm; else empty
 * @param suiteVersion empty if it is not known
 * @param target the result at which its runs stopped; null for none
 */
public record Competitor(
    String key,
    String label,
    String origin,
    String source,
    String reconstruction,
    String suiteVersion,
    @Nullable Double target) {

  /** The origin of a paper's figures. */
  public static final String PUBLISHED = "published";
}
