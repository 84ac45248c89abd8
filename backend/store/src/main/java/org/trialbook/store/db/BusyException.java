package org.trialbook.store.db;

import java.sql.SQLException;

/** Another change was in the way. Nothing was changed, and a later try may work: HTTP 503. */
public final class BusyException extends DatabaseException {
  static final String MESSAGE =
      "Someone else is changing the same campaign or runs. Nothing was changed. Try again in a moment.";

  private static final long serialVersionUID = 1L;

  public BusyException() {
    super(new SQLException(MESSAGE, LOCK_TIMEOUT));
  }
}
