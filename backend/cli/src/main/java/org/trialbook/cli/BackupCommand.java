package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.trialbook.api.Download;
import org.trialbook.api.Release;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.DatabaseHold;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import org.trialbook.store.backup.Backup;
import org.trialbook.store.backup.BackupManifest;
import org.trialbook.store.db.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook backup}. */
@Command(
    name = "backup",
    description = "Write the whole database as one checksummed archive. Work may go on meanwhile.")
class BackupCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "Or a folder, in which the archive gets a dated name.")
  private Path target;

  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    OutputFiles.checkWritable(target);
    if (server.isRemote()) {
      try (Session session = server.open()) {
        save(session.api().download(Route.of("backup")));
      }
    } else {
      saveDirectly(server.database());
    }
    return Trialbook.DONE;
  }

  /** No server starts, so a newer release can back a database up before it migrates it. */
  private void saveDirectly(DatabaseOptions options) throws IOException {
    options.requireExisting();
    try (DatabaseHold database = options.hold()) {
      if (new Schema(database.dataSource()).versions().isEmpty()) {
        throw new BadInputException(
            "The database " + database.name() + " holds nothing of Trialbook's.");
      }
      save(
          new Download(
              Backup.fileName(),
              "application/zip",
              out -> Backup.write(database.dataSource(), Release.NAME, out)));
    }
  }

  private void save(Download backup) throws IOException {
    Path file = Files.isDirectory(target) ? target.resolve(backup.fileName()) : target;
    BackupManifest manifest = BackupFile.write(backup.content(), file);
    System.out.println("Wrote " + file + " with " + manifest.describe() + ".");
  }
}
