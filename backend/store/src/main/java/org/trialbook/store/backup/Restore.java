package org.trialbook.store.backup;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.flywaydb.core.api.MigrationVersion;
import org.trialbook.core.BadInputException;
import org.trialbook.store.archive.ArchiveReader;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.db.Schema;

/**
 * Loads a backup into an empty database. The schema comes from this program's own migrations, and
 * the archive gives only rows, which go in by one transaction.
 */
public final class Restore implements Closeable {
  /** What a server writes by merely running. */
  private static final Set<String> TRANSIENT_TABLES = Set.of("worker");

  /** The SQL states of a malformed value and of a broken constraint. */
  private static final Pattern WRONG_DATA = Pattern.compile("2[23]...");

  private final ArchiveReader archive;
  private final BackupManifest manifest;

  private Restore(ArchiveReader archive) throws IOException {
    this.archive = archive;
    manifest = archive.manifest(BackupManifest.class);
    if (!manifest.schemaVersion().matches("\\d+(\\.\\d+)*")) {
      throw archive.damaged("its schema version is no number");
    }
  }

  /** Checks the whole archive, before any database is touched. */
  public static Restore from(Path file) throws IOException {
    ArchiveReader archive = BackupManifest.open(file);
    try {
      return new Restore(archive);
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  public BackupManifest manifest() {
    return manifest;
  }

  /** Restores it, and names the tables left out because they are a user's and not Trialbook's. */
  public List<String> into(DataSource database) throws IOException {
    Schema schema = new Schema(database);
    try {
      prepare(schema, database);
      List<String> leftOut = load(database);
      migrateOn(schema);
      return leftOut;
    } catch (SQLException e) {
      if (WRONG_DATA.matcher(String.valueOf(e.getSQLState())).matches()) {
        throw archive.damaged("its rows do not fit its schema. " + e.getMessage());
      }
      throw new DatabaseException(e);
    }
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  /** Leaves the database with the archive's schema and no data. */
  private void prepare(Schema schema, DataSource database) throws SQLException {
    MigrationVersion wanted = MigrationVersion.fromVersion(manifest.schemaVersion());
    Schema.Versions versions = schema.versions();
    if (wanted.compareTo(versions.newest()) > 0) {
      throw new BadInputException(
          "The backup was made by Trialbook %s with schema version %s, and this release knows versions up to %s. Restore it with a newer release."
              .formatted(manifest.release(), wanted, versions.newest()));
    }
    try (Tables tables = new Tables(database)) {
      requireEmpty(tables, versions);
    }
    if (schema.isInUse()) {
      throw new BadInputException(
          "A server or worker is using the database. Stop it, and restore then.");
    }
    if (versions.present().compareTo(wanted) > 0) {
      schema.drop();
    }
    schema.migrateTo(wanted);
  }

  private static void requireEmpty(Tables tables, Schema.Versions versions) throws SQLException {
    for (String table : tables.columnsByTable().keySet()) {
      if (versions.isEmpty() || (!TRANSIENT_TABLES.contains(table) && tables.hasRows(table))) {
        throw new BadInputException(
            "The database is not empty: see its table '"
                + table
                + "'. Restore into a new data folder or database.");
      }
    }
    if (versions.isFromLaterRelease()) {
      throw new BadInputException(
          "The database belongs to a newer release. Restore into a new data folder or database.");
    }
  }

  private List<String> load(DataSource database) throws SQLException, IOException {
    try (Tables tables = new Tables(database)) {
      List<String> foreignKeys = tables.dropForeignKeys();
      Map<String, List<String>> columnsByTable = tables.columnsByTable();
      for (Map.Entry<String, List<String>> table : columnsByTable.entrySet()) {
        loadTable(tables, table.getKey(), table.getValue());
      }
      for (String foreignKey : foreignKeys) {
        tables.execute(foreignKey);
      }
      for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
        tables.setSequence(sequence.getKey(), sequence.getValue());
      }
      tables.commit();
      return manifest.tables().stream()
          .map(BackupManifest.Table::name)
          .filter(name -> !columnsByTable.containsKey(name))
          .toList();
    }
  }

  private void loadTable(Tables tables, String name, List<String> columns)
      throws SQLException, IOException {
    BackupManifest.Table saved =
        manifest.tables().stream()
            .filter(table -> table.name().equals(name))
            .findFirst()
            .orElseThrow(() -> archive.damaged("it lacks the table " + name));
    if (!Set.copyOf(saved.columns()).equals(Set.copyOf(columns))) {
      throw new BadInputException(
          "The backup's table %s has the columns %s, but its schema version has %s."
              .formatted(name, saved.columns(), columns));
    }
    // A server that started since the first look may have stored something.
    if (!TRANSIENT_TABLES.contains(name) && tables.hasRows(name)) {
      throw new BadInputException("The database is no longer empty: see its table '" + name + "'.");
    }
    try (InputStream rows = archive.entry(saved.entry())) {
      if (tables.copyIn(name, saved.columns(), rows) != saved.rows()) {
        throw archive.damaged("the table " + name + " does not have its " + saved.rows() + " rows");
      }
    }
    tables.analyze(name);
  }

  private static void migrateOn(Schema schema) {
    try {
      schema.migrate();
    } catch (RuntimeException e) {
      schema.drop();
      throw e;
    }
  }
}
