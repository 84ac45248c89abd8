package org.trialbook.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A file that is written only when, and as fast as, someone reads it.
 *
 * @param warnings what limits the results in it, whether or not its format has a place for them
 */
public record Download(String fileName, String mediaType, Content content, List<String> warnings) {
  /** Writes the file. It leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Keeps only what is safe in a header and on any file system. */
  public Download {
    fileName = fileName.replaceAll("[^A-Za-z0-9._-]+", "_").replaceFirst("^[.-]+", "_");
    warnings = List.copyOf(warnings);
  }

  public Download(String fileName, String mediaType, Content content) {
    this(fileName, mediaType, content, List.of());
  }

  public Download withWarnings(List<String> messages) {
    return new Download(fileName, mediaType, content, messages);
  }
}
