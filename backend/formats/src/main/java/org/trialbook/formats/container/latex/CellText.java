package org.trialbook.formats.container.latex;

import java.util.List;
import java.util.Optional;

/**
 * Turns the tokens of a cell into the text that LaTeX would print. Subscripts and superscripts stay
 * marked, for {@link Notation} to interpret.
 */
final class CellText {
  private final StringBuilder text = new StringBuilder();
  private int columns = 1;
  private int rows = 1;

  /**
   * A cell.
   *
   * @param rows how many it spans; negative if it spans upwards
   */
  record Cell(String text, int columns, int rows) {}

  private CellText() {}

  /**
   * Reads a cell.
   *
   * @param siunitx whether it stands in a column of that package
   */
  static Cell read(List<Token> tokens, boolean siunitx) {
    CellText cell = new CellText();
    cell.append(tokens);
    String text = cell.text.toString();
    return new Cell(
        Notation.plain(siunitx ? Notation.fromSiunitx(text) : text), cell.columns, cell.rows);
  }

  private void append(List<Token> source) {
    Tokens tokens = new Tokens(source);
    while (tokens.hasNext()) {
      Token token = tokens.next();
      if (token.isGroup()) {
        append(token.content());
      } else if (token.isCommand()) {
        appendCommand(token.text().substring(1), tokens);
      } else {
        appendCharacter(token.text(), tokens);
      }
    }
  }

  private void appendCharacter(String character, Tokens tokens) {
    switch (character) {
      case "^" -> appendScript(Notation.SUPERSCRIPT, tokens);
      case "_" -> appendScript(Notation.SUBSCRIPT, tokens);
      case "~", "&" -> text.append(' ');
      default -> text.append(character.equals("$") ? "" : character);
    }
  }

  private void appendScript(char kind, Tokens tokens) {
    text.append(kind);
    append(tokens.argument());
    text.append(Notation.END);
  }

  private void appendCommand(String name, Tokens tokens) {
    switch (name) {
      case "multicolumn" -> {
        columns = Math.max(1, count(tokens.argument()));
        tokens.skip("m");
      }
      case "multirow" -> {
        tokens.skip("o");
        rows = count(tokens.argument());
        tokens.skip("omo");
      }
      case "textsuperscript" -> appendScript(Notation.SUPERSCRIPT, tokens);
      case "textsubscript" -> appendScript(Notation.SUBSCRIPT, tokens);
      case "num", "tablenum", "numprint" -> appendNumber(tokens);
      case "diagbox", "backslashbox" -> appendCorner(tokens);
      case "begin" -> tokens.skip(Tabular.signature(Token.source(tokens.argument())) + "m");
      case "end" -> tokens.skip("m");
      default -> appendOther(name, tokens);
    }
  }

  private void appendNumber(Tokens tokens) {
    tokens.skip("o");
    int start = text.length();
    append(tokens.argument());
    text.replace(start, text.length(), Notation.fromSiunitx(text.substring(start)));
  }

  /** A corner cell with a diagonal names the rows and then the columns. It heads the rows. */
  private void appendCorner(Tokens tokens) {
    tokens.skip("o");
    append(tokens.argument());
    tokens.skip("m");
  }

  private void appendOther(String name, Tokens tokens) {
    Optional<String> signature = Commands.silentSignature(name);
    Optional<String> symbol = Commands.symbol(name);
    Optional<String> accent = Commands.accent(name);
    if (signature.isPresent()) {
      tokens.skip(signature.get());
    } else if (symbol.isPresent()) {
      text.append(symbol.get());
      tokens.skip(name.equals("\\") ? "o" : "");
    } else if (accent.isPresent()) {
      append(tokens.argument());
      text.append(accent.get());
    } else {
      appendUnknown(name, tokens);
      return;
    }
    if (Character.isLetter(name.charAt(0)) && accent.isEmpty()) {
      tokens.skipSpaces();
    }
  }

  /**
   * A command whose definition is in another file. If it opens the cell and has one argument, it is
   * taken for emphasis, as in \best{0.5}. Any other may change the number, as in 1.2\e{3}, so it
   * stays visible and the cell is no number.
   */
  private void appendUnknown(String name, Tokens tokens) {
    boolean opensCell =
        text.chars().allMatch(Character::isWhitespace) && !Commands.changesValue(name);
    List<Token> first = tokens.groupFollows() ? tokens.argument() : List.of();
    if (opensCell && !tokens.groupFollows() && !first.isEmpty()) {
      append(first);
      return;
    }
    text.append(opensCell && first.isEmpty() && !tokens.groupFollows() ? "" : "\\").append(name);
    for (List<Token> argument = first; !argument.isEmpty(); ) {
      text.append('{');
      append(argument);
      text.append('}');
      argument = tokens.groupFollows() ? tokens.argument() : List.of();
    }
  }

  private static int count(List<Token> argument) {
    String stated = Token.source(argument);
    return stated.matches("-?\\d{1,9}(\\.\\d*)?") ? (int) Double.parseDouble(stated) : 1;
  }
}
