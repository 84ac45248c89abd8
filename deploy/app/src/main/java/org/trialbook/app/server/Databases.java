package org.trialbook.app.server;

import java.io.Closeable;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;
import org.trialbook.api.Release;
import org.trialbook.cli.client.Failure;
import org.trialbook.cli.local.DatabaseHold;
import org.trialbook.postgres.DatabaseLogin;
import org.trialbook.store.db.Schema;

/** What is done with a database before a server starts on it. */
final class Databases {
  private Databases() {}

  static DataSource dataSource(DatabaseLogin login) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(login.jdbcUrl());
    source.setUser(login.user());
    source.setPassword(login.password());
    return source;
  }

  static DatabaseHold hold(DatabaseLogin login, Closeable hold) {
    return new DatabaseHold(login.toString(), dataSource(login), hold);
  }

  /**
   * Brings the schema up to date, or refuses the database untouched.
   *
   * @param mayUpgrade false for a worker that joins others, whose release may be an older one
   */
  static void prepare(DatabaseLogin login, boolean mayUpgrade) {
    Schema schema = new Schema(dataSource(login));
    Schema.Versions versions = schema.versions();
    if (versions.isFromLaterRelease()) {
      throw refusal("newer", versions, "Use the release that last opened it, or a later one.");
    }
    if (versions.isOutdated() && !mayUpgrade) {
      throw refusal("older", versions, "Upgrade the server first, and its workers then.");
    }
    if (versions.isOutdated() && schema.isInUse()) {
      throw refusal("older", versions, "Stop the older release's server and workers first.");
    }
    schema.migrate();
  }

  private static Failure refusal(String comparison, Schema.Versions versions, String advice) {
    return new Failure(
        "The database is %s than this program, and was left untouched: its schema version is %s, and that of Trialbook %s is %s. %s"
            .formatted(comparison, versions.present(), Release.NAME, versions.newest(), advice));
  }
}
