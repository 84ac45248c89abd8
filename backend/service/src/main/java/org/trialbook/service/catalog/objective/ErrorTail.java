package org.trialbook.service.catalog.objective;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Drains a process's standard error, so that it never blocks, and keeps the end of it. */
final class ErrorTail {
  private static final int KEPT_CHARACTERS = 4000;

  private final StringBuilder tail = new StringBuilder();
  private final Thread reader;

  ErrorTail(InputStream errors) {
    reader = new Thread(() -> drain(errors), "trialbook-objective-errors");
    reader.setDaemon(true);
    reader.start();
  }

  /** What was written last, after waiting at most this long for the stream to end. */
  String text(Duration patience) {
    try {
      reader.join(patience.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    synchronized (tail) {
      return tail.toString().strip();
    }
  }

  private void drain(InputStream errors) {
    char[] buffer = new char[KEPT_CHARACTERS];
    try (Reader text = new InputStreamReader(errors, StandardCharsets.UTF_8)) {
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        keep(new String(buffer, 0, count));
      }
    } catch (IOException e) {
      keep("\n(The rest cannot be read: " + e.getMessage() + ")");
    }
  }

  private void keep(String text) {
    synchronized (tail) {
      tail.append(text).delete(0, Math.max(0, tail.length() - KEPT_CHARACTERS));
    }
  }
}
