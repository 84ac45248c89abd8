package org.trialbook.service;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.trialbook.api.Limits;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.read.ReadLimits;

/** An uploaded file in a temporary folder, under its own name, which readers draw on. */
public final class Upload implements AutoCloseable {
  private static final int LONGEST_NAME_BYTES = 240;

  private final Path folder;
  private final Path file;

  private Upload(Path folder, String name) {
    this.folder = folder;
    file = folder.resolve(name);
  }

  /** Saves the content. Only the last part of the name is used. */
  public static Upload receive(String fileName, InputStream content, ReadLimits limits)
      throws IOException {
    String name = fileName.replaceFirst("(?s).*[/\\\\]", "").replaceAll("[\\p{Cntrl}:]", "_");
    if (name.matches("\\.*") || name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME_BYTES) {
      throw new BadInputException("'" + fileName + "' cannot be the name of a file.");
    }
    Upload upload = new Upload(Files.createTempDirectory("trialbook-upload"), name);
    try {
      long size =
          Files.copy(
              BoundedInputStream.builder()
                  .setInputStream(content)
                  .setMaxCount(limits.uploadBytes() + 1)
                  .get(),
              upload.file);
      Limits.checkUpload(size, limits.uploadBytes());
      return upload;
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  public Path file() {
    return file;
  }

  @Override
  public void close() {
    try {
      PathUtils.deleteDirectory(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
