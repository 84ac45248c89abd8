package org.trialbook.formats.container.latex;

import java.util.List;
import org.trialbook.formats.grid.Place;

/** Steps through a list of tokens, and takes the arguments of commands from it. */
final class Tokens {
  /** An opening bracket that nothing closes within so many tokens is text. */
  private static final int LONGEST_OPTION = 300;

  private final List<Token> tokens;
  private int position;

  Tokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  boolean hasNext() {
    return position < tokens.size();
  }

  Token next() {
    return tokens.get(position++);
  }

  void skipSpaces() {
    position = afterSpaces();
  }

  /** Whether a group comes next, with no space before it. */
  boolean groupFollows() {
    return hasNext() && tokens.get(position).isGroup();
  }

  boolean optionFollows() {
    int start = afterSpaces();
    return start < tokens.size() && tokens.get(start).is("[");
  }

  /** Takes a character or command, if it comes next. */
  boolean take(String text) {
    int start = afterSpaces();
    boolean found = start < tokens.size() && tokens.get(start).is(text);
    position = found ? start + 1 : position;
    return found;
  }

  /** The content of the next group, or else the next token. */
  List<Token> argument() {
    skipSpaces();
    if (!hasNext()) {
      return List.of();
    }
    Token token = next();
    return token.isGroup() ? token.content() : List.of(token);
  }

  /** What stands between two brackets, if the first comes next; else nothing. */
  List<Token> option(String opening, String closing) {
    int start = afterSpaces();
    if (start < tokens.size() && tokens.get(start).is(opening)) {
      for (int end = start; end < Math.min(tokens.size(), start + LONGEST_OPTION); end++) {
        if (tokens.get(end).is(closing)) {
          position = end + 1;
          return tokens.subList(start + 1, end);
        }
      }
    }
    return List.of();
  }

  /**
   * Passes over a command's arguments.
   *
   * @param signature for each, m if it is mandatory, o if it is in square brackets, p if it is in
   *     parentheses, and s for a star
   */
  void skip(String signature) {
    for (int index = 0; index < signature.length(); index++) {
      switch (signature.charAt(index)) {
        case 'm' -> argument();
        case 'o' -> option("[", "]");
        case 'p' -> option("(", ")");
        default -> take("*");
      }
    }
  }

  void skipPast(String command) {
    while (hasNext() && !tokens.get(position).is(command)) {
      position++;
    }
  }

  /** The body of the environment that has just begun. Its end is passed too. */
  List<Token> bodyOf(String environment, Place begin) {
    int start = position;
    int depth = 1;
    while (hasNext()) {
      int end = position;
      Token token = next();
      boolean bound = token.is("\\begin") || token.is("\\end");
      if (bound && Token.source(argument()).equals(environment)) {
        depth += token.is("\\begin") ? 1 : -1;
      }
      if (depth == 0) {
        return tokens.subList(start, end);
      }
    }
    throw begin.error("the environment " + Place.quote(environment) + " never ends.");
  }

  private int afterSpaces() {
    int index = position;
    while (index < tokens.size() && tokens.get(index).is(" ")) {
      index++;
    }
    return index;
  }
}
