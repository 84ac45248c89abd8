package org.trialbook.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.compress.archivers.examples.Expander;
import org.trialbook.api.Download;
import org.trialbook.cli.client.Failure;
import org.trialbook.core.BadInputException;

/** Writes what a command exports. A file appears whole or not at all. */
final class OutputFiles {
  private OutputFiles() {}

  /** Bad input unless a file can be written at, or in, this place. */
  static void checkWritable(Path target) {
    Path existing = target.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    boolean fileInTheWay =
        !existing.equals(target.toAbsolutePath()) && !Files.isDirectory(existing);
    if (fileInTheWay || !Files.isWritable(existing)) {
      String fault = fileInTheWay ? "not a folder" : "not writable";
      throw new BadInputException("Cannot write %s: %s is %s.".formatted(target, existing, fault));
    }
  }

  /** Writes the file at the target, or into it if that is a folder, and says where it is. */
  static Path write(Download download, Path target) throws IOException {
    checkWritable(target);
    Path file = Files.isDirectory(target) ? target.resolve(download.fileName()) : target;
    if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
      writeDirectly(download, file);
      return file;
    }
    try (PartialFile partial = PartialFile.of(file)) {
      partial.write(download.content());
      partial.complete();
      return file;
    } catch (IOException e) {
      throw new Failure("Cannot write " + file + ": " + Failure.reason(e) + ".", e);
    }
  }

  /** Unpacks a zip as a new folder, and says where that is. */
  static Path unpack(Download download, Path folder) throws IOException {
    Path zip = write(download, folder.resolveSibling("." + UUID.randomUUID() + ".zip"));
    try {
      new Expander().expand("zip", zip, folder);
      return folder;
    } finally {
      Files.deleteIfExists(zip);
    }
  }

  /** Bypasses {@code System.out}, which would hide a full disk. */
  static void writeToStandardOutput(Download download) throws IOException {
    System.out.flush();
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    try {
      download.content().writeTo(out);
      out.flush();
    } catch (IOException e) {
      // A reader such as head may stop early, which is no failure.
      if (!Failure.reason(e).contains("Broken pipe")) {
        throw e;
      }
    }
  }

  private static void writeDirectly(Download download, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      download.content().writeTo(out);
    }
  }
}
