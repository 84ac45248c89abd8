package org.trialbook.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import org.trialbook.api.Download;

/** A file that is written beside its place, so that it appears there whole or not at all. */
final class PartialFile implements AutoCloseable {
  private final Path target;
  private final Path path;

  private PartialFile(Path target, Path path) {
    this.target = target;
    this.path = path;
    path.toFile().deleteOnExit();
  }

  static PartialFile of(Path target) throws IOException {
    Path path = folderOf(target).resolve("." + UUID.randomUUID() + ".partial");
    return new PartialFile(target, Files.createFile(path));
  }

  /** One that only its owner can read, as every temporary file is. */
  static PartialFile secret(Path target) throws IOException {
    return new PartialFile(target, Files.createTempFile(folderOf(target), ".", ".partial"));
  }

  private static Path folderOf(Path target) throws IOException {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    // Creating the folders fails on a link to one.
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }

  Path path() {
    return path;
  }

  /** Returns once the content is on the disk. */
  void write(Download.Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
      content.writeTo(out);
    }
    try (FileChannel written = FileChannel.open(path, StandardOpenOption.WRITE)) {
      written.force(true);
    }
  }

  /** Puts it in the target's place. */
  void complete() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
