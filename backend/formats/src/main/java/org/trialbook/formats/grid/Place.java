package org.trialbook.formats.grid;

import java.util.Objects;
import org.trialbook.core.BadInputException;

/**
 * Where something stands in the input, for messages.
 *
 * @param line from 1; 0 for the file as a whole
 */
public record Place(String file, long line) {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_DETAIL = 200;

  public static Place of(String file) {
    return new Place(file, 0);
  }

  /** Some of the user's text, short enough for a message. */
  public static String quote(String text) {
    return "'" + shortened(text, LONGEST_QUOTE) + "'";
  }

  /** The start of a text, on one line. */
  public static String shortened(String text, int length) {
    String start = text.length() > length ? text.substring(0, length) + "…" : text;
    return start.replaceAll("\\p{Cntrl}", " ");
  }

  public String says(String message) {
    return file + (line > 0 ? ", line " + line : "") + ": " + message;
  }

  public BadInputException error(String cause) {
    return new BadInputException(says(cause));
  }

  /** The error for a file on which the system or a parser gave up. */
  public BadInputException unreadable(Exception cause) {
    Throwable root = cause;
    while (!(root instanceof BadInputException) && root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof BadInputException known) {
      return known;
    }
    String message = Objects.requireNonNullElse(root.getMessage(), "it ends too early");
    String detail = shortened(message.lines().findFirst().orElse(""), LONGEST_DETAIL);
    return new BadInputException(says("it is damaged or cannot be read (" + detail + ")."), cause);
  }
}
