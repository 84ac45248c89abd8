package org.trialbook.store.db;

import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A failed SQL statement. */
public class DatabaseException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  static final String LOCK_TIMEOUT = "55P03";

  /** The SQL states of a deadlock, and of a row that another transaction just added or deleted. */
  private static final Set<String> COLLISIONS = Set.of("40P01", "23505", "23503");

  private static final Set<String> BUSY = Set.of(LOCK_TIMEOUT, "40P01");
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

  /**
   * In a user's words, why the database cannot do the work just now, if that is what the failure
   * means.
   */
  public static Optional<String> outage(Throwable failure) {
    return withReasons(failure)
        .filter(SQLException.class::isInstance)
        .flatMap(reason -> outageOf((SQLException) reason).stream())
        .findFirst();
  }

  /** Whether the work met another transaction, and may well succeed if it is done again at once. */
  public static boolean isCollision(Throwable failure) {
    return withReasons(failure)
        .anyMatch(
            reason ->
                reason instanceof SQLException sql
                    && COLLISIONS.contains(String.valueOf(sql.getSQLState())));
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
    if (BUSY.contains(state)) {
      return Optional.of(BusyException.MESSAGE);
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
