package org.trialbook.app.server;

import java.net.URI;
import java.net.URISyntaxException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.trialbook.cli.client.Failure;
import org.trialbook.core.BadInputException;
import org.trialbook.postgres.DatabaseLogin;

/** The PostgreSQL that {@code TRIALBOOK_DB_URL} names. */
public final class OutsideDatabase {
  private static final int OLDEST_VERSION = 15;
  private static final int SECONDS_TO_CONNECT = 10;
  private static final String URL_ADVICE =
      "TRIALBOOK_DB_URL must look like postgresql://host:5432/database.";

  private OutsideDatabase() {}

  /** The login that the environment gives, as a JDBC URL or as one of {@code psql}'s. */
  public static Optional<DatabaseLogin> from(Map<String, String> environment) {
    String url = environment.getOrDefault("TRIALBOOK_DB_URL", "").strip();
    if (url.isEmpty()) {
      return Optional.empty();
    }
    URI uri = parse(url.replaceFirst("^jdbc:", "").replaceFirst("^postgres:", "postgresql:"));
    String[] account =
        Objects.requireNonNullElse(uri.getUserInfo(), System.getProperty("user.name"))
            .split(":", 2);
    return Optional.of(
        new DatabaseLogin(
            "jdbc:" + uri.toString().replaceFirst("//[^/@]*@", "//"),
            environment.getOrDefault("TRIALBOOK_DB_USER", account[0]),
            environment.getOrDefault(
                "TRIALBOOK_DB_PASSWORD", account.length > 1 ? account[1] : "")));
  }

  private static URI parse(String url) {

    try {
      URI uri = new URI(url);
      if (!"postgresql".equals(uri.getScheme()) || uri.getRawAuthority() == null) {
        throw new BadInputException(URL_ADVICE);
      }
      return uri;
    } catch (URISyntaxException e) {
      throw new BadInputException(URL_ADVICE, e);
    }
  }

  /** Fails, saying why, unless Trialbook can use the database. */
  static void check(DatabaseLogin login) {
    Properties properties = new Properties();
    properties.setProperty("user", login.user());
    properties.setProperty("password", login.password());
    properties.setProperty("loginTimeout", String.valueOf(SECONDS_TO_CONNECT));
    try (Connection connection = new org.postgresql.Driver().connect(login.jdbcUrl(), properties)) {
      if (connection == null) {
        throw new BadInputException(URL_ADVICE);
      }
      int version = connection.getMetaData().getDatabaseMajorVersion();
      if (version < OLDEST_VERSION) {
        throw new Failure(
            "The database %s is PostgreSQL %s. Trialbook needs %s or later."
                .formatted(login, version, OLDEST_VERSION));
      }
    } catch (SQLException e) {
      boolean unreachable = String.valueOf(e.getSQLState()).matches("08001|08006|null");
      throw new Failure(
          "The database "
              + login
              + (unreachable ? " is unreachable: " : " refused us: ")
              + e.getMessage(),
          e);
    }
  }
}
