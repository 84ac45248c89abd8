package org.trialbook.formats.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Labels;

/**
 * One row of a paper's table: a label, then for each algorithm "mean ± sd" or "mean (sd)", perhaps
 * with a mark and an effect size.
 */
public record PastedLine(Place place, String label, List<Printed> cells, boolean repaired) {
  private static final int LONGEST_LINE = 5_000;
  private static final String UNSIGNED =
      "\\d++(?:[.,]\\d++)*+(?: ?(?:[eE]|× ?10\\^?) ?[+-]? ?\\d{1,3}+)?+";
  private static final String SIGN = "[-+=≈~∼]";
  private static final String MARK = "(?: *+(?:(" + SIGN + ")(?!\\d)|\\((" + SIGN + ")\\)))?";
  private static final String DEVIATION =
      " *+(?:± *+(" + UNSIGNED + ")|\\( *+±? *+(" + UNSIGNED + ") *+\\))";
  private static final String EFFECT_SIZE = "(?: *+\\( ?(?:[+-]?" + UNSIGNED + "|NaN|-?Inf) ?\\))?";
  private static final Pattern CELL =
      Pattern.compile(
          "(?<![\\w.,])(-?"
              + UNSIGNED
              + ")"
              + MARK
              + DEVIATION
              + MARK
              + EFFECT_SIZE
              + MARK
              + "|(?<!\\S)N/?A(?: ?(?:± ?N/?A|\\(N/?A\\)))?(?!\\S)");
  private static final int[] MARK_GROUPS = {2, 3, 6, 7, 8, 9};
  private static final Pattern LOST_E =
      Pattern.compile("(?<![\\d.])(\\d\\.\\d++)([+-]\\d\\d\\d?+)(?![\\d.])");
  private static final Pattern FOOTNOTE_SIGNS = Pattern.compile("[*†‡§&$\\\\]");
  private static final Pattern DASHES = Pattern.compile("[−‐‑‒–]");

  /** A cell's parts as they are printed; all empty for "N/A". */
  public record Printed(String mean, String deviation, String mark) {}

  /** A row's cells as one line with plain signs and spaces. */
  static String text(GridRow row) {
    return plain(String.join(" ", row.cells()));
  }

  private static String plain(String printed) {
    String joined = printed.replace("+/-", "±").replace("\\pm", "±");
    String plain = DASHES.matcher(joined.replace("\\approx", "≈")).replaceAll("-");
    return FOOTNOTE_SIGNS.matcher(plain).replaceAll(" ").replaceAll("\\s+", " ").strip();
  }

  /** The figures of a text that is one cell and nothing else. */
  static Optional<Printed> lone(String cell) {
    Matcher figures = CELL.matcher(plain(cell));
    boolean whole = cell.length() < LONGEST_LINE && figures.matches() && figures.group(1) != null;
    return whole ? Optional.of(printed(figures)) : Optional.empty();
  }

  public static boolean hasCells(GridRow row) {
    String text = text(row);
    if (text.length() > LONGEST_LINE) {
      return false;
    }
    return CELL.matcher(text).results().anyMatch(cell -> cell.group(1) != null);
  }

  /** Parses a row that {@link #hasCells}. Whatever is not a label or a cell is an error. */
  public static PastedLine parse(GridRow row) {
    String printed = text(row);
    String text = LOST_E.matcher(printed).replaceAll("$1E$2");
    List<Printed> cells = new ArrayList<>();
    String label = "";
    int end = 0;
    for (Matcher cell = CELL.matcher(text); cell.find(); end = cell.end()) {
      String before = text.substring(end, cell.start()).strip();
      if (cells.isEmpty()) {
        label = before;
      } else {
        requireBlank(row, before);
      }
      cells.add(printed(cell));
    }
    requireBlank(row, text.substring(end).strip());
    return new PastedLine(row.place(), label, cells, !text.equals(printed));
  }

  private static Printed printed(Matcher cell) {
    if (cell.group(1) == null) {
      return new Printed("", "", "");
    }
    String mark =
        Arrays.stream(MARK_GROUPS)
            .mapToObj(cell::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    return new Printed(
        cell.group(1), Objects.requireNonNullElse(cell.group(4), cell.group(5)), mark);
  }

  private static void requireBlank(GridRow row, String rest) {
    if (!rest.isEmpty()) {
      throw row.place().error(Place.quote(rest) + " is not of the form mean ± deviation.");
    }
  }

  /** The means and deviations in turn, as a row whose numbers can be read. */
  public GridRow numbers() {
    List<String> numbers =
        cells.stream()
            .flatMap(cell -> Stream.of(cell.mean(), cell.deviation()))
            .map(number -> number.replaceFirst(" ?× ?10\\^?", "E"))
            .toList();
    return new GridRow(place, numbers, new BitSet(0));
  }

  /** The function: "F5" from "Unimodal functions F5" or "f5 (Rosenbrock)", else the whole label. */
  public String function() {
    if (label.contains("±") || label.matches(".*\\d\\.\\d+[eE].*")) {
      throw place.error(Place.quote(label) + " is not a label followed by mean ± deviation.");
    }
    return Arrays.stream(label.split("[ :]"))
        .filter(Labels::isNumberedFunction)
        .findFirst()
        .orElse(label);
  }
}
