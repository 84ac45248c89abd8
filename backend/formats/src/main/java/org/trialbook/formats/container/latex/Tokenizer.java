package org.trialbook.formats.container.latex;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.Quota;

/** Cuts LaTeX source into tokens, without its comments. */
final class Tokenizer {
  private final BufferedReader source;
  private final GridCollector grids;
  private final Quota length;
  private int line = 1;
  private int next;

  private Tokenizer(BufferedReader source, GridCollector grids) throws IOException {
    this.source = source;
    this.grids = grids;
    length = grids.limits().lineQuota();
    next = source.read();
  }

  static List<Token> read(BufferedReader source, GridCollector grids) throws IOException {
    return new Tokenizer(source, grids).group(0);
  }

  /** The tokens up to the closing brace; at the depth 0, up to the end. */
  private List<Token> group(int depth) throws IOException {
    Place start = new Place(grids.place().file(), line);
    grids.limits().checkDepth(start, depth);
    List<Token> tokens = new ArrayList<>();
    while (next >= 0) {
      int at = line;
      char character = take();
      if (character == '}' && depth > 0) {
        return tokens;
      }
      switch (character) {
        case '%' -> skipComment();
        case '{' -> tokens.add(Token.group(group(depth + 1), at));
        case '}' ->
            throw new Place(start.file(), at).error("a brace is closed that was not opened.");
        case '\\' -> tokens.add(Token.of(command(), at));
        default ->
            tokens.add(Token.of(character <= ' ' ? " " : String.valueOf(character).intern(), at));
      }
    }
    if (depth > 0) {
      throw start.error("a brace that opens here is never closed.");
    }
    return tokens;
  }

  private String command() throws IOException {
    StringBuilder name = new StringBuilder("\\");
    while ((next >= 'a' && next <= 'z') || (next >= 'A' && next <= 'Z')) {
      name.append(take());
    }
    if (name.length() == 1) {
      return next <= ' ' ? "\\ " : name.append(take()).toString();
    }
    return name.toString();
  }

  private void skipComment() throws IOException {
    int start = line;
    while (next >= 0 && line == start) {
      take();
    }
  }

  private char take() throws IOException {
    length.spend(grids.place(), "its LaTeX source", 1);
    char character = (char) next;
    next = source.read();
    line += character == '\n' || (character == '\r' && next != '\n') ? 1 : 0;
    return character;
  }
}
