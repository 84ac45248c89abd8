package org.trialbook.api;

import java.io.IOException;
import java.io.OutputStream;

/** A file that is written only when, and as fast as, someone reads it. */
public record Download(String fileName, String mediaType, Content content) {
  /** Writes the file. It leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Keeps only what is safe in a header and on any file system. */
  public Download {
    fileName = fileName.replaceAll("[^A-Za-z0-9._-]+", "_").replaceFirst("^[.-]+", "_");
  }
}
