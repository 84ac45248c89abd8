package org.trialbook.store.db;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** A database's schema, which Flyway alone makes. It needs no server. */
public final class Schema {
  public static final String HISTORY_TABLE = "flyway_schema_history";

  private final DataSource database;

  public Schema(DataSource database) {
    this.database = database;
  }

  /** The version that a database has, and the newest that this release knows. */
  public record Versions(MigrationVersion present, MigrationVersion newest) {
    public boolean isEmpty() {
      return present.equals(MigrationVersion.EMPTY);
    }

    public boolean isOutdated() {
      return !isEmpty() && present.compareTo(newest) < 0;
    }

    public boolean isFromLaterRelease() {
      return present.compareTo(newest) > 0;
    }
  }

  /** Looks, and changes nothing. */
  public Versions versions() {
    MigrationInfoService history = call(flyway(), Flyway::info);
    Stream<MigrationInfo> known =
        Arrays.stream(history.all()).filter(migration -> migration.getState().isResolved());
    return new Versions(greatest(Arrays.stream(history.applied())), greatest(known));
  }

  /** Whether a server or a worker is connected to the database. */
  public boolean isInUse() {
    String query =
        "select from pg_stat_activity where datname = current_database() and application_name = 'trialbook'";
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement();
        ResultSet sessions = statement.executeQuery(query)) {
      return sessions.next();
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  public void migrate() {
    migrateTo(MigrationVersion.LATEST);
  }

  public void migrateTo(MigrationVersion version) {
    call(flyway().target(version), Flyway::migrate);
  }

  /**
   * Deletes every campaign and run, and gives their space back. It is for a benchmark's database.
   */
  public void deleteAllResults() {
    new Sql(database).query("truncate campaign, run, comparison cascade").execute();
  }

  /** Drops everything in the schema. */
  public void drop() {
    call(flyway().cleanDisabled(false), Flyway::clean);
  }

  /** All pending migrations are one transaction, so an upgrade that fails changes nothing. */
  private FluentConfiguration flyway() {
    return Flyway.configure(Schema.class.getClassLoader())
        .dataSource(database)
        .failOnMissingLocations(true)
        .group(true)
        .ignoreMigrationPatterns(new String[0]);
  }

  private static <T> T call(FluentConfiguration configuration, Function<Flyway, T> command) {
    try {
      return command.apply(configuration.load());
    } catch (FlywayException e) {
      String cause = DatabaseException.outage(e).orElse(e.getMessage());
      throw new DatabaseException("The database's schema cannot be read or migrated. " + cause, e);
    }
  }

  private static MigrationVersion greatest(Stream<MigrationInfo> migrations) {
    return migrations
        .map(MigrationInfo::getVersion)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(MigrationVersion.EMPTY);
  }
}
