package org.trialbook.store.db;

import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A failed SQL statement. */
public class DatabaseException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String DISK_FULL = "53100";
  private static final String READ_ONLY = "25006";

  /**
   * The SQL states of a lost connection, of a server that stops or lacks resources, and of a
   * transaction that the server ended because this process was frozen.
   */
  private static final Pattern UNREACHABLE = Pattern.compile("08.*|57P.*|53.*|25P03");

  public DatabaseException(SQLException cause) {
    super(cause.getMessage(), cause);
  }

  DatabaseException(String message, Throwable cause) {
    super(message, cause);
  }

  /** In a user's words, why the database is out of service, if that is what the failure means. */
  public static Optional<String> outage(Throwable failure) {
    return withReasons(failure)
        .filter(SQLException.class::isInstance)
        .flatMap(reason -> outageOf((SQLException) reason).stream())
        .findFirst();
  }

  /** The transaction manager gives the reason for a failed commit as a suppressed exception. */
  private static Stream<Throwable> withReasons(Throwable failure) {
    Stream<Throwable> suppressed =
        failure instanceof RollbackException || failure instanceof HeuristicMixedException
            ? Arrays.stream(failure.getSuppressed())
            : Stream.empty();
    Stream<Throwable> reasons = Stream.concat(Stream.ofNullable(failure.getCause()), suppressed);
    return Stream.concat(Stream.of(failure), reasons.flatMap(DatabaseException::withReasons));
  }

  private static Optional<String> outageOf(SQLException failure) {
    String state = Objects.requireNonNullElse(failure.getSQLState(), "08");
    if (state.equals(DISK_FULL)) {
      return Optional.of(
          "The database's disk is full. Nothing is lost, and work goes on once there is room.");
    }
    if (state.equals(READ_ONLY)) {
      return Optional.of("The database takes no changes just now: " + firstLine(failure));
    }
    return UNREACHABLE.matcher(state).matches()
        ? Optional.of("The database cannot be reached: " + firstLine(failure))
        : Optional.empty();
  }

  private static String firstLine(SQLException failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
