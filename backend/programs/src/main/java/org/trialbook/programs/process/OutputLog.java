package org.trialbook.programs.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * Keeps the start and the end of what a process prints. It reads without blocking, so that all the
 * output of a run can be taken at the moment when the run ends.
 */
final class OutputLog {
  private static final int KEPT_START = 4_000;
  private static final int KEPT_END = 12_000;

  private final InputStream stream;
  private final byte[] chunk = new byte[1 << 16];
  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private final byte[] end = new byte[KEPT_END];
  private int endSize;
  private long total;

  OutputLog(InputStream stream) {
    this.stream = stream;
  }

  /** Reads what is waiting, up to a pipe's capacity, and says whether there was anything. */
  synchronized boolean drain() {
    try {
      int waiting = Math.min(stream.available(), chunk.length);
      int count = waiting == 0 ? 0 : stream.read(chunk, 0, waiting);
      keep(Math.max(0, count));
      return count > 0;
    } catch (IOException closed) {
      return false;
    }
  }

  /** What was printed since the last call. */
  synchronized String take() {
    drain();
    long leftOut = total - start.size() - endSize;
    if (leftOut > 0) {
      start.writeBytes(("\n[" + leftOut + " bytes left out]\n").getBytes(StandardCharsets.UTF_8));
    }
    start.write(end, 0, endSize);
    String text = start.toString(StandardCharsets.UTF_8);
    start.reset();
    endSize = 0;
    total = 0;
    return printable(text);
  }

  /** Without a terminal's escape sequences and control characters, NUL among them. */
  static String printable(String text) {
    return text.replaceAll("\u001B\\[[0-9;?]*+[A-Za-z]", "")
        .replaceAll("\r\n?", "\n")
        .replaceAll("[\\p{Cc}&&[^\n\t]]", "");
  }

  private void keep(int count) {
    total += count;
    int first = Math.min(count, KEPT_START - start.size());
    start.write(chunk, 0, first);
    int added = Math.min(count - first, KEPT_END);
    int staying = Math.min(endSize, KEPT_END - added);
    System.arraycopy(end, endSize - staying, end, 0, staying);
    System.arraycopy(chunk, count - added, end, staying, added);
    endSize = staying + added;
  }
}
