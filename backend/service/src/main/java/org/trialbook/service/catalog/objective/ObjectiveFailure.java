package org.trialbook.service.catalog.objective;

import org.trialbook.core.BadInputException;

/** A user's objective command crashed, hung or wrote something that is no answer. */
final class ObjectiveFailure extends BadInputException {
  private static final long serialVersionUID = 1L;

  ObjectiveFailure(String message) {
    super(message);
  }
}
