package org.trialbook.store.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.trialbook.store.archive.ArchiveFormat;
import org.trialbook.store.archive.ArchiveReader;

/**
 * What a backup holds. This is a stored format: add to it, and never rename.
 *
 * @param version of the archive's format
 * @param schemaVersion the last migration that the database had
 * @param sequences the last value of each sequence that has given one
 */
public record BackupManifest(
    int version,
    String release,
    Instant createdAt,
    String schemaVersion,
    List<Table> tables,
    Map<String, Long> sequences) {
  static final ArchiveFormat FORMAT = new ArchiveFormat("backup", 1);

  /**
   * A table's rows.
   *
   * @param entry where the archive has them, in the text format of PostgreSQL's COPY
   */
  public record Table(String name, List<String> columns, long rows, String entry) {}

  /** The manifest of an archive, once all its checksums are found to hold. */
  public static BackupManifest verify(Path file) throws IOException {
    try (ArchiveReader archive = open(file)) {
      return archive.manifest(BackupManifest.class);
    }
  }

  static ArchiveReader open(Path file) throws IOException {
    return ArchiveReader.open(file, FORMAT, Long.MAX_VALUE);
  }

  /** Such as "3 campaigns, 1250 runs and 2 reports". */
  public String describe() {
    return count("campaign") + ", " + count("run") + " and " + count("report");
  }

  private String count(String tableName) {
    long rows =
        tables.stream()
            .filter(table -> table.name().equals(tableName))
            .mapToLong(Table::rows)
            .sum();
    return rows + " " + tableName + (rows == 1 ? "" : "s");
  }
}
