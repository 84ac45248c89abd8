package org.trialbook.formats.read.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder, made when it is first needed. Its files are numbered, so a name from the
 * input never reaches the file system.
 */
final class ScratchFolder implements AutoCloseable {
  private @Nullable Path folder;
  private int files;

  Path newFile() throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory("trialbook-import");
    }
    return folder.resolve(Integer.toString(files++));
  }

  @Override
  public void close() {
    if (folder == null) {
      return;
    }
    try {
      for (int number = 0; number < files; number++) {
        Files.deleteIfExists(folder.resolve(Integer.toString(number)));
      }
      Files.delete(folder);
    } catch (IOException exception) {
      throw new UncheckedIOException(exception);
    }
  }
}
