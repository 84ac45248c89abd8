package org.trialbook.service.access;

import org.trialbook.api.Durations;
import org.trialbook.core.BadInputException;

/** Too many wrong passwords came before this one: HTTP 429. */
public class TooManyAttemptsException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final long secondsToWait;

  public TooManyAttemptsException(long secondsToWait) {
    super(
        "Too many wrong passwords. Try again in "
            + Durations.describe((double) secondsToWait)
            + ".");
    this.secondsToWait = secondsToWait;
  }

  public long secondsToWait() {
    return secondsToWait;
  }
}
