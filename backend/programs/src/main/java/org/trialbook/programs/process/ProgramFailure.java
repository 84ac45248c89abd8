package org.trialbook.programs.process;

import org.trialbook.core.BadInputException;

/** A program misbehaved. The message is for its author, and needs no Java stack trace. */
public final class ProgramFailure extends BadInputException {
  private static final long serialVersionUID = 1L;

  public ProgramFailure(String message) {
    super(message);
  }
}
