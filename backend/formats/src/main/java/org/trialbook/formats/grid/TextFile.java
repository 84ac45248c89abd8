package org.trialbook.formats.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.trialbook.formats.text.TextDecoding;
import org.trialbook.formats.text.TextDecoding.Encoding;

/** A text file whose encoding is known. It can be read any number of times. */
public record TextFile(Path path, String name, Encoding encoding, FileLimits limits) {
  /**
   * Finds a file's encoding.
   *
   * @param name how messages call the file
   */
  public static TextFile of(Path path, String name, @Nullable Charset stated, FileLimits limits) {
    try (InputStream bytes = Files.newInputStream(path)) {
      return new TextFile(path, name, TextDecoding.detect(bytes, stated), limits);
    } catch (IOException exception) {
      throw Place.of(name).unreadable(exception);
    }
  }

  public BufferedReader open() throws IOException {
    InputStream bytes = Files.newInputStream(path);
    try {
      return TextDecoding.open(bytes, encoding);
    } catch (IOException exception) {
      bytes.close();
      throw exception;
    }
  }

  /** The start of the text, at most so many characters. */
  public String start(int length) {
    try (BufferedReader text = open()) {
      char[] buffer = new char[length];
      return new String(buffer, 0, Math.max(0, text.read(buffer)));
    } catch (IOException exception) {
      throw Place.of(name).unreadable(exception);
    }
  }

  /** Opens it for reading line by line. */
  public Lines lines() {
    try {
      return new Lines(this);
    } catch (IOException exception) {
      throw Place.of(name).unreadable(exception);
    }
  }
}
