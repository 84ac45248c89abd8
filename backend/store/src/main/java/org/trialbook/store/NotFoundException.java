package org.trialbook.store;

import org.trialbook.core.BadInputException;

/** What the user named is not stored here: HTTP 404, exit status 2. */
public class NotFoundException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public NotFoundException(String message) {
    super(message);
  }
}
