package org.trialbook.formats.container.latex;

import java.util.List;

/**
 * A character, a command, or a group in braces.
 *
 * @param text the character, or the command with its backslash; empty for a group
 * @param content a group's tokens
 */
record Token(String text, List<Token> content, int line) {
  static Token of(String text, int line) {
    return new Token(text, List.of(), line);
  }

  static Token group(List<Token> content, int line) {
    return new Token("", content, line);
  }

  /** The characters and commands of a list as they were written, without its groups. */
  static String source(List<Token> tokens) {
    StringBuilder source = new StringBuilder();
    tokens.forEach(token -> source.append(token.text));
    return source.toString().strip();
  }

  boolean is(String spelled) {
    return text.equals(spelled);
  }

  boolean isGroup() {
    return text.isEmpty();
  }

  boolean isCommand() {
    return text.length() > 1 && text.charAt(0) == '\\';
  }
}
