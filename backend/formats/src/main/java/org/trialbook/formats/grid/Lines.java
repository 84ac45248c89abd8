package org.trialbook.formats.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text that are not blank, without the space around them. */
public final class Lines implements AutoCloseable {
  private final String file;
  private final GuardedReader guard;
  private final BufferedReader text;
  private long line;

  Lines(TextFile source) throws IOException {
    file = source.name();
    guard = new GuardedReader(source);
    text = new BufferedReader(guard);
  }

  /** The next line; null at the end. */
  public @Nullable String next() {
    try {
      while (true) {
        guard.rowStartsAt(++line);
        String next = text.readLine();
        String clean = next == null ? null : Cells.clean(next);
        if (clean == null || !clean.isEmpty()) {
          return clean;
        }
      }
    } catch (IOException exception) {
      throw place().unreadable(exception);
    }
  }

  /** Where the last line stood. */
  public Place place() {
    return new Place(file, line);
  }

  /** A line's words, which spaces or tabs separate and double quotes hold together. */
  public static List<String> words(String line, int most) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < line.length() && words.size() < most) {
      int closing = line.charAt(start) == '"' ? line.indexOf('"', start + 1) : -1;
      int end = closing < 0 ? endOfWord(line, start) : closing;
      if (end > start) {
        words.add(line.substring(closing < 0 ? start : start + 1, end));
      }
      start = end + 1;
    }
    return words;
  }

  private static int endOfWord(String line, int start) {
    int end = start;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
    return end;
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException exception) {
      throw place().unreadable(exception);
    }
  }
}
