package org.trialbook.api;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;

/** The fields of a request's body. */
public final class Fields {
  private Fields() {}

  /** The value of a field that must be there. */
  public static <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw new BadInputException("The field '" + field + "' is missing.");
    }
    return value;
  }
}
