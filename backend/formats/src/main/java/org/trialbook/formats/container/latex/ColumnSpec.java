package org.trialbook.formats.container.latex;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.formats.container.GridCollector;

/** What a table's list of columns, such as {l r@{$\pm$}l S}, says about the cells' text. */
final class ColumnSpec {
  private final GridCollector grids;
  private final BitSet siunitx = new BitSet();
  private final Map<Integer, String> joints = new HashMap<>();
  private int columns;

  ColumnSpec(List<Token> spec, GridCollector grids) {
    this.grids = grids;
    read(spec);
  }

  boolean isSiunitx(int column) {
    return siunitx.get(column);
  }

  /** What is printed between a column and the one before, making one figure of them; or nothing. */
  String jointBefore(int column) {
    return joints.getOrDefault(column, "");
  }

  private void read(List<Token> spec) {
    grids.cells().spend(grids.place(), "its list of columns", spec.size() + 1L);
    Tokens tokens = new Tokens(spec);
    while (tokens.hasNext()) {
      String letter = tokens.next().text();
      switch (letter) {
        case "@", "!" -> join(tokens.argument());
        case "*" -> repeat(Token.source(tokens.argument()), tokens.argument());
        default -> {
          if (letter.length() == 1 && Character.isLetter(letter.charAt(0))) {
            siunitx.set(columns++, letter.equals("S"));
            tokens.skip("o");
          }
        }
      }
    }
  }

  private void join(List<Token> joint) {
    String text = CellText.read(joint, false).text();
    if (columns > 0 && text.matches("[.,±]")) {
      joints.put(columns, text);
    }
  }

  private void repeat(String count, List<Token> spec) {
    int times = count.matches("\\d{1,9}") ? Integer.parseInt(count) : 1;
    for (int time = 0; time < times; time++) {
      read(spec);
    }
  }
}
