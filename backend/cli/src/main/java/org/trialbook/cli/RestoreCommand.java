package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.trialbook.cli.local.DatabaseHold;
import org.trialbook.store.backup.BackupManifest;
import org.trialbook.store.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook restore}. */
@Command(
    name = "restore",
    description =
        "Load a backup of this or an earlier release into an empty database: all of it, or nothing.")
class RestoreCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "What 'backup' wrote.")
  private Path file;

  @Option(names = "--check", description = "Only verify the archive's checksums.")
  private boolean onlyCheck;

  @Mixin private DatabaseOptions database;

  @Override
  public Integer call() throws IOException {
    try (Restore restore = Restore.from(file)) {
      BackupManifest manifest = restore.manifest();
      Instant moment = manifest.createdAt().truncatedTo(ChronoUnit.SECONDS);
      if (!onlyCheck) {
        load(restore);
      }
      System.out.println(
          (onlyCheck ? "The backup is whole. It has " : "Restored ")
              + manifest.describe()
              + ", as of "
              + moment
              + ".");
    }
    return Trialbook.DONE;
  }

  private void load(Restore restore) throws IOException {
    database.requireNotMeantForServer("restore");
    try (DatabaseHold hold = database.hold()) {
      for (String table : restore.into(hold.dataSource())) {
        System.err.println(
            "Warning: The table '" + table + "' is not Trialbook's. Its rows stay in the archive.");
      }
    }
  }
}
