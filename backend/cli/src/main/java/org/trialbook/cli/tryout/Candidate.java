package org.trialbook.cli.tryout;

import org.trialbook.core.algorithm.Algorithm;

/**
 * An algorithm to try.
 *
 * @param foreground runs with this process's standard streams
 * @param background computes the same runs as a worker would, and shows nothing
 */
public record Candidate(Algorithm foreground, Algorithm background) {}
