package org.trialbook.analysis.data;

/**
 * How the CPU time of a computed run was taken.
 *
 * @param machine the processor and what ran the code; empty if that was not recorded
 * @param warm whether the time is known to be free of the JVM's warm-up
 */
public record Timing(String machine, boolean warm) {}
