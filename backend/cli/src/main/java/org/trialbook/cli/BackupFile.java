package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trialbook.api.Download;
import org.trialbook.cli.client.Failure;
import org.trialbook.core.BadInputException;
import org.trialbook.store.backup.BackupManifest;

/** Saves a backup for its owner's eyes. An earlier one is replaced only by one that reads back. */
final class BackupFile {
  private BackupFile() {}

  static BackupManifest write(Download.Content backup, Path target) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new BadInputException(
          "A backup goes into an ordinary file, and " + target + " is none.");
    }
    Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    try (PartialFile partial = PartialFile.secret(file)) {
      partial.write(backup);
      BackupManifest manifest = BackupManifest.verify(partial.path());
      partial.complete();
      return manifest;
    } catch (IOException e) {
      throw new Failure("No backup was written to " + target + ": " + Failure.reason(e) + ".", e);
    } catch (BadInputException e) {
      throw new Failure("No backup was written to " + target + ". " + e.getMessage(), e);
    }
  }
}
