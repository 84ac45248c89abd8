package org.trialbook.app.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.StringJoiner;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.trialbook.app.harness.Database;
import org.trialbook.app.harness.Server;

/** Builds a fixture's database as its release left it, with none of the product's restore code. */
public final class OldDatabase {
  private OldDatabase() {}

  public static Database of(Fixture fixture) throws IOException, SQLException {
    Database database = Server.sharedDatabase().createSibling();
    try (ZipFile backup = new ZipFile(fixture.backup().toFile());
        Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      JsonNode manifest =
          new ObjectMapper()
              .readTree(backup.getInputStream(backup.getEntry("trialbook-backup.json")));
      migrate(database, manifest.path("schemaVersion").asText());
      // This switches triggers and foreign keys off, so the tables may come in any order.
      statement.execute("set session_replication_role = replica");
      for (JsonNode table : manifest.path("tables")) {
        copy(table, backup, connection);
      }
      for (Map.Entry<String, JsonNode> sequence : manifest.path("sequences").properties()) {
        statement.execute(
            "select setval('%s', %s)".formatted(sequence.getKey(), sequence.getValue()));
      }
    }
    return database;
  }

  private static void migrate(Database database, String schemaVersion) {
    Flyway.configure()
        .dataSource(
            database.login().jdbcUrl(), database.login().user(), database.login().password())
        .target(schemaVersion)
        .load()
        .migrate();
  }

  private static void copy(JsonNode table, ZipFile backup, Connection connection)
      throws IOException, SQLException {
    StringJoiner columns = new StringJoiner(", ");
    table.path("columns").forEach(column -> columns.add('"' + column.asText() + '"'));
    connection
        .unwrap(PGConnection.class)
        .getCopyAPI()
        .copyIn(
            "copy %s (%s) from stdin".formatted(table.path("name").asText(), columns),
            backup.getInputStream(backup.getEntry(table.path("entry").asText())));
  }
}
