package org.trialbook.formats.container.latex;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.GridWriter;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;

/** Finds the tables in LaTeX source: a whole paper, one table, or only its rows. */
public final class LatexTables {
  private static final int LONGEST_CAPTION = 500;
  private static final Pattern OPENING =
      Pattern.compile(
          "(?m)^[^%\"\\n\\r]*?\\\\(documentclass|begin ?\\{(tab(le|ular)|longtable|document))");
  private static final Pattern ROW =
      Pattern.compile("[^&]*+&.*\\\\\\\\\\s*+(\\[[^]]*+]|\\\\[a-z]++.*|%.*)?");
  private static final Set<String> FLOATS =
      Set.of("table", "table*", "sidewaystable", "sidewaystable*", "subtable", "minipage");
  private static final Set<String> UNPRINTED = Set.of("comment", "verbatim", "lstlisting");

  private final GridCollector grids;
  private final Macros macros;
  private final List<Tabular> tables = new ArrayList<>();
  private final List<String> captions = new ArrayList<>();

  private LatexTables(GridCollector grids) {
    this.grids = grids;
    macros = new Macros(grids);
  }

  /** Whether the start of a text opens a document or a table, or is mostly a table's rows. */
  public static boolean isLatex(String start) {
    List<String> lines =
        start
            .lines()
            .map(String::strip)
            .filter(line -> line.contains("&") || !line.matches("|[%\\\\].*"))
            .toList();
    long rows = lines.stream().filter(line -> ROW.matcher(line).matches()).count();
    return OPENING.matcher(start).find() || (rows > 0 && rows * 2 >= lines.size());
  }

  public static void read(TextFile file, GridCollector grids) throws IOException {
    List<Token> source;
    try (BufferedReader text = file.open()) {
      source = Tokenizer.read(text, grids);
    }
    LatexTables reader = new LatexTables(grids);
    reader.searchFloat(source, 0);
    if (reader.tables.isEmpty() && isBareRows(source)) {
      reader.add(List.of(), source);
    }
    reader.write();
  }

  private static boolean isBareRows(List<Token> source) {
    return source.stream().anyMatch(token -> token.is("&"))
        && source.stream().noneMatch(token -> token.is("\\begin") || Macros.defines(token));
  }

  /** A float's captions belong to its tables in turn, whether they stand above or below them. */
  private void searchFloat(List<Token> body, int depth) {
    int first = tables.size();
    List<String> own = new ArrayList<>();
    search(body, own, depth);
    for (int index = first; index < tables.size() && !own.isEmpty() && depth > 0; index++) {
      String caption = own.get(Math.min(index - first, own.size() - 1));
      captions.set(index, (caption + " " + captions.get(index)).strip());
    }
  }

  private void search(List<Token> source, List<String> foundCaptions, int depth) {
    grids.limits().checkDepth(grids.place(), depth);
    Tokens tokens = new Tokens(source);
    while (tokens.hasNext()) {
      Token token = tokens.next();
      if (token.isGroup()) {
        search(token.content(), foundCaptions, depth + 1);
      } else if (Macros.defines(token)) {
        macros.define(tokens);
      } else if (token.is("\\caption")) {
        tokens.skip("so");
        String caption = CellText.read(macros.expand(tokens.argument()), false).text();
        foundCaptions.add(Place.shortened(caption, LONGEST_CAPTION));
      } else if (token.is("\\iffalse")) {
        tokens.skipPast("\\fi");
      } else if (token.is("\\begin")) {
        enter(tokens, new Place(grids.place().file(), token.line()), depth);
      }
    }
  }

  private void enter(Tokens tokens, Place begin, int depth) {
    String environment = Token.source(tokens.argument());
    if (Tabular.isEnvironment(environment)) {
      tokens.skip(Tabular.signature(environment));
      add(tokens.argument(), tokens.bodyOf(environment, begin));
    } else if (FLOATS.contains(environment)) {
      searchFloat(tokens.bodyOf(environment, begin), depth + 1);
    } else if (UNPRINTED.contains(environment)) {
      tokens.bodyOf(environment, begin);
    }
  }

  private void add(List<Token> spec, List<Token> body) {
    tables.add(new Tabular(new ColumnSpec(macros.expand(spec), grids), macros.expand(body)));
    captions.add("");
  }

  private void write() {
    if (tables.isEmpty()) {
      grids.leaveOut(grids.place(), "it is LaTeX, but holds no tabular environment.");
    }
    for (int index = 0; index < tables.size(); index++) {
      String caption = tables.get(index).caption(captions.get(index));
      boolean several = tables.size() > 1;
      String number = Integer.toString(index + 1);
      String title = caption.isEmpty() ? "Table " + number : caption;
      GridWriter grid =
          grids.start(grids.place("table", several ? number : ""), several ? title : "");
      grid.caption(caption);
      tables.get(index).writeTo(grid);
    }
  }
}
