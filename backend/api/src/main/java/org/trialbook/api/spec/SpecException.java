package org.trialbook.api.spec;

import org.trialbook.core.BadInputException;

/** A mistake at one place of a spec. */
public class SpecException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String field;
  private final String reason;

  SpecException(int line, String field, String reason) {
    super("Line " + line + (field.isEmpty() ? "" : ", " + field) + ": " + reason);
    this.line = line;
    this.field = field;
    this.reason = reason;
  }

  /** Counted from 1. */
  public int line() {
    return line;
  }

  /** The path to the field, such as "algorithms[2].NP", with lists counted from 1; may be empty. */
  public String field() {
    return field;
  }

  /** The message without the place. */
  public String reason() {
    return reason;
  }
}
