package org.trialbook.store.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.trialbook.store.archive.ArchiveWriter;
import org.trialbook.store.db.DatabaseException;

/** Writes every table of a database, as of one moment, while others go on changing it. */
public final class Backup {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private Backup() {}

  /** A name for a backup that is made now. */
  public static String fileName() {
    return "trialbook-" + STAMP.format(Instant.now()) + ".zip";
  }

  /** Writes the backup. Its moment is the one at which reading starts. */
  public static void write(DataSource database, String release, OutputStream out)
      throws IOException {
    try (Tables tables = new Tables(database)) {
      tables.freeze();
      ArchiveWriter archive = new ArchiveWriter(out);
      BackupManifest manifest = addTables(tables, release, archive);
      archive.addJson(BackupManifest.FORMAT.manifest(), manifest);
      archive.finish();
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }

  private static BackupManifest addTables(Tables tables, String release, ArchiveWriter archive)
      throws IOException, SQLException {
    Instant moment = Instant.now();
    List<BackupManifest.Table> written = new ArrayList<>();
    for (Map.Entry<String, List<String>> table : tables.columnsByTable().entrySet()) {
      String entry = "tables/" + URLEncoder.encode(table.getKey(), StandardCharsets.UTF_8) + ".tsv";
      archive.add(entry, out -> written.add(copy(tables, table, entry, out)));
    }
    // Sequences ignore snapshots. Read after ours was taken, they are past every id that we saw.
    return new BackupManifest(
        BackupManifest.FORMAT.version(),
        release,
        moment,
        tables.schemaVersion(),
        written,
        tables.sequences());
  }

  private static BackupManifest.Table copy(
      Tables tables, Map.Entry<String, List<String>> table, String entry, OutputStream out)
      throws IOException {
    try {
      long rows = tables.copyOut(table.getKey(), table.getValue(), out);
      return new BackupManifest.Table(table.getKey(), table.getValue(), rows, entry);
    } catch (SQLException e) {
      throw new DatabaseException(e);
    }
  }
}
