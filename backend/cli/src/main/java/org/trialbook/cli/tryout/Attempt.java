package org.trialbook.cli.tryout;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.RunOutcome;

/**
 * One run of a tryout.
 *
 * @param outcome null if it failed
 * @param failure why it failed; else empty
 */
record Attempt(ObservedProblem problem, @Nullable RunOutcome outcome, String failure) {
  boolean finished() {
    return outcome != null;
  }
}
