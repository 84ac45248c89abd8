/**
 * Runs a lab's own algorithm in another process, and serves its evaluations.
 *
 * <p>{@link org.trialbook.programs.ProgramRunner#load} takes a snapshot of a file and asks it for
 * its parameters. {@link org.trialbook.programs.ProgramFolder} keeps the result for the workers.
 * {@link org.trialbook.programs.ProgramRunner#algorithm} gives it the shape of any other algorithm.
 */
package org.trialbook.programs;
