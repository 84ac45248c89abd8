package org.trialbook.formats.container.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trialbook.formats.container.GridWriter;
import org.trialbook.formats.container.latex.CellText.Cell;
import org.trialbook.formats.grid.Merge;

/** The rows and cells of one tabular environment. */
final class Tabular {
  /** The environments, with the arguments before their list of columns. */
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "tabular",
          "o",
          "tabular*",
          "mo",
          "tabularx",
          "mo",
          "tabulary",
          "mo",
          "xltabular",
          "om",
          "longtable",
          "o",
          "supertabular",
          "",
          "NiceTabular",
          "o",
          "tblr",
          "o",
          "longtblr",
          "o");

  private final ColumnSpec spec;
  private final List<Row> rows = new ArrayList<>();
  private List<List<Token>> cells = new ArrayList<>(List.of(new ArrayList<>()));
  private String caption = "";
  private int lastLine;
  private int sectionStart;

  /**
   * A row with its filled cells by column.
   *
   * @param line where its first cell ends, or the next free line if rows share one
   */
  private record Row(int line, SortedMap<Integer, Cell> cells) {}

  Tabular(ColumnSpec spec, List<Token> body) {
    this.spec = spec;
    Tokens tokens = new Tokens(body);
    int depth = 0;
    while (tokens.hasNext()) {
      Token token = tokens.next();
      depth += token.is("\\begin") ? 1 : 0;
      depth -= token.is("\\end") ? 1 : 0;
      if (depth > 0 || !takeStructure(token, tokens)) {
        cells.get(cells.size() - 1).add(token);
      }
    }
    endRow();
  }

  static boolean isEnvironment(String name) {
    return SIGNATURES.containsKey(name);
  }

  static String signature(String environment) {
    return SIGNATURES.getOrDefault(environment, "o");
  }

  /** The caption that a longtable has within it, or else the given one. */
  String caption(String outside) {
    return caption.isEmpty() ? outside : caption;
  }

  private boolean takeStructure(Token token, Tokens tokens) {
    switch (token.text()) {
      case "&" -> cells.add(new ArrayList<>());
      case "\\\\", "\\tabularnewline", "\\cr" -> {
        tokens.skip("so");
        endRow();
      }
      case "\\caption" -> {
        tokens.skip("so");
        String stated = CellText.read(tokens.argument(), false).text();
        caption = caption.isEmpty() ? stated : caption;
      }
      case "\\endfirsthead", "\\endhead", "\\endfoot", "\\endlastfoot" -> endSection(token);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** A longtable starts with the heads and feet of its pages. Only the first head is kept. */
  private void endSection(Token end) {
    endRow();
    if (sectionStart > 0 || end.text().endsWith("foot")) {
      rows.subList(sectionStart, rows.size()).clear();
    }
    sectionStart = rows.size();
  }

  private void endRow() {
    SortedMap<Integer, Cell> filled = new TreeMap<>();
    List<Token> first = cells.get(0);
    int line = first.isEmpty() ? lastLine : first.get(first.size() - 1).line();
    int column = 0;
    for (List<Token> tokens : cells) {
      Cell cell = CellText.read(tokens, spec.isSiunitx(column));
      if (!cell.text().isEmpty()) {
        place(cell, column, filled);
      }
      column = Math.addExact(column, cell.columns());
    }
    if (!filled.isEmpty() || cells.size() > 1) {
      lastLine = Math.max(lastLine + 1, line);
      rows.add(new Row(lastLine, filled));
    }
    cells = new ArrayList<>(List.of(new ArrayList<>()));
  }

  /** Columns such as r@{.}l hold the parts of one figure, which is put into the first of them. */
  private void place(Cell cell, int column, SortedMap<Integer, Cell> filled) {
    int start = column;
    while (!spec.jointBefore(start).isEmpty() && !filled.containsKey(start)) {
      start--;
    }
    Cell left = filled.get(start);
    if (left == null || left.columns() > 1) {
      filled.put(column, cell);
    } else {
      String figure = Notation.plain(left.text() + spec.jointBefore(column) + cell.text());
      filled.put(start, new Cell(figure, 1, left.rows()));
    }
  }

  void writeTo(GridWriter grid) {
    for (int index = 0; index < rows.size(); index++) {
      raiseCells(index);
    }
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      grid.startRow(row.line());
      for (Map.Entry<Integer, Cell> entry : row.cells().entrySet()) {
        int column = entry.getKey();
        Cell cell = entry.getValue();
        grid.putText(column, cell.text());
        int last = lastBlank(index, column, cell.rows(), 1);
        if (last > index || cell.columns() > 1) {
          grid.merge(
              new Merge(row.line(), rows.get(last).line(), column, column + cell.columns() - 1));
        }
      }
    }
    grid.finish();
  }

  /** Moves each cell that spans upwards to the first of its rows. */
  private void raiseCells(int index) {
    SortedMap<Integer, Cell> row = rows.get(index).cells();
    for (int column : List.copyOf(row.keySet())) {
      Cell cell = row.get(column);
      if (cell != null && cell.rows() < 0) {
        int first = lastBlank(index, column, -cell.rows(), -1);
        row.remove(column);
        rows.get(first)
            .cells()
            .put(column, new Cell(cell.text(), cell.columns(), index - first + 1));
      }
    }
  }

  /**
   * The row at which a span ends. Authors overstate spans to centre a label, so text ends it too.
   */
  private int lastBlank(int index, int column, int span, int direction) {
    int last = index;
    for (int covered = 1; covered < span; covered++) {
      int next = last + direction;
      if (next < 0 || next == rows.size() || rows.get(next).cells().containsKey(column)) {
        break;
      }
      last = next;
    }
    return last;
  }
}
