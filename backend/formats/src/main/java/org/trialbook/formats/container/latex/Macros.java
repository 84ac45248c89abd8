package org.trialbook.formats.container.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.formats.container.GridCollector;

/** The commands that a document defines for itself, such as one that prints a power of ten. */
final class Macros {
  private static final Set<String> DEFINING =
      Set.of(
          "\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareRobustCommand", "\\def");

  private final GridCollector grids;
  private final Map<String, Macro> macros = new HashMap<>();

  /**
   * A definition.
   *
   * @param firstDefault what the first argument is if it is optional and left out
   */
  private record Macro(int arguments, @Nullable List<Token> firstDefault, List<Token> body) {}

  Macros(GridCollector grids) {
    this.grids = grids;
  }

  static boolean defines(Token command) {
    return DEFINING.contains(command.text());
  }

  /** Reads the definition that follows a defining command. */
  void define(Tokens tokens) {
    tokens.take("*");
    String name = Token.source(tokens.argument());
    String stated = Token.source(tokens.option("[", "]"));
    int arguments = stated.matches("\\d") ? Integer.parseInt(stated) : 0;
    List<Token> firstDefault = tokens.optionFollows() ? tokens.option("[", "]") : null;
    while (arguments < 9 && tokens.take("#")) {
      tokens.argument();
      arguments++;
    }
    macros.put(name, new Macro(arguments, firstDefault, tokens.argument()));
  }

  /** The tokens with each macro replaced by what it stands for. */
  List<Token> expand(List<Token> source) {
    return macros.isEmpty() ? source : expand(source, 0);
  }

  private List<Token> expand(List<Token> source, int depth) {
    grids.limits().checkDepth(grids.place(), depth);
    List<Token> expanded = new ArrayList<>();
    Tokens tokens = new Tokens(source);
    while (tokens.hasNext()) {
      Token token = tokens.next();
      Macro macro = macros.get(token.text());
      if (token.isGroup()) {
        expanded.add(Token.group(expand(token.content(), depth + 1), token.line()));
      } else if (macro != null && token.isCommand()) {
        List<Token> body = substitute(macro.body(), arguments(macro, tokens), token.line());
        expanded.addAll(expand(body, depth + 1));
      } else {
        expanded.add(token);
      }
    }
    return expanded;
  }

  private static List<List<Token>> arguments(Macro macro, Tokens tokens) {
    List<List<Token>> arguments = new ArrayList<>();
    if (macro.firstDefault() != null) {
      arguments.add(tokens.optionFollows() ? tokens.option("[", "]") : macro.firstDefault());
    }
    while (arguments.size() < macro.arguments()) {
      arguments.add(tokens.argument());
    }
    return arguments;
  }

  private List<Token> substitute(List<Token> body, List<List<Token>> arguments, int line) {
    List<Token> filled = new ArrayList<>();
    Tokens tokens = new Tokens(body);
    while (tokens.hasNext()) {
      Token token = tokens.next();
      grids.cells().spend(grids.place(), "what its macros stand for", 1);
      if (token.isGroup()) {
        filled.add(Token.group(substitute(token.content(), arguments, line), line));
      } else if (token.is("#") && !arguments.isEmpty()) {
        int number = "123456789".indexOf(Token.source(tokens.argument()));
        boolean given = number >= 0 && number < arguments.size();
        filled.addAll(given ? substitute(arguments.get(number), List.of(), line) : List.of());
      } else {
        filled.add(Token.of(token.text(), line));
      }
    }
    return filled;
  }
}
