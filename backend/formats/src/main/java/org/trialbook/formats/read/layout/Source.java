package org.trialbook.formats.read.layout;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialbook.formats.grid.Place;

/**
 * The place in or around a table that gives a fact, such as {@code column:solver} or {@code
 * file:2}.
 *
 * @param level which row of headings, from the top, or which folder, from the file's own; from 1
 * @param detail a column's heading or number; for a name, the number of a part, {@code all}, or
 *     empty for the words that suit the fact
 */
public record Source(Kind kind, int level, String detail) {
  public static final Source NONE = of(Kind.NONE);
  public static final Source ROWS = of(Kind.ROWS);
  public static final Source COLUMNS = of(Kind.COLUMNS);
  public static final Source TITLE = of(Kind.TITLE);
  public static final Source SHEET = of(Kind.SHEET);
  public static final Source FILE = of(Kind.FILE);

  private static final String ALL = "all";
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(none|rows|columns)|(header|folder|title|sheet|file)([1-9])?(?::(-?[1-9]\\d?|all))?");

  /** The kinds of place. */
  public enum Kind {
    NONE,
    /** The cells of one column. */
    COLUMN,
    /** The headings above the results. */
    HEADER,
    /** The position of a row. */
    ROWS,
    /** The position of a column. */
    COLUMNS,
    /** The text above a table, or its caption. */
    TITLE,
    SHEET,
    FILE,
    FOLDER
  }

  public static Source column(String name) {
    return new Source(Kind.COLUMN, 1, name);
  }

  public static Source header(int level) {
    return new Source(Kind.HEADER, level, "");
  }

  public static Source folder(int level) {
    return new Source(Kind.FOLDER, level, "");
  }

  private static Source of(Kind kind) {
    return new Source(kind, 1, "");
  }

  /** Reads what {@link #toString} gives. Any other text is a column's heading. */
  public static Source parse(String text) {
    Matcher keyword = KEYWORD.matcher(text);
    if (!keyword.matches()) {
      return column(text.replaceFirst("^column:", ""));
    }
    String kind = Objects.requireNonNullElse(keyword.group(1), keyword.group(2));
    return new Source(
        Kind.valueOf(kind.toUpperCase(Locale.ROOT)),
        Integer.parseInt(Objects.requireNonNullElse(keyword.group(3), "1")),
        Objects.requireNonNullElse(keyword.group(4), ""));
  }

  /** Whether it is the same for a whole table. */
  public boolean isName() {
    return kind.compareTo(Kind.TITLE) >= 0;
  }

  public boolean isColumn() {
    return kind == Kind.COLUMN;
  }

  /** Whether it changes from one column of results to the next. */
  public boolean runsAcross() {
    return kind == Kind.HEADER || kind == Kind.COLUMNS;
  }

  /** The name or heading of which this may be a part. */
  public Source whole() {
    return isColumn() ? this : new Source(kind, level, "");
  }

  /** The same name with none of its words left out. */
  public Source verbatim() {
    return new Source(kind, level, ALL);
  }

  public boolean isVerbatim() {
    return !isColumn() && detail.equals(ALL);
  }

  /** A part of this name: from 1 at its start, or from -1 at its end. */
  public Source part(int number) {
    return new Source(kind, level, Integer.toString(number));
  }

  /** The number of its part; 0 if it is no part. */
  public int partNumber() {
    return isColumn() || detail.isEmpty() || isVerbatim() ? 0 : Integer.parseInt(detail);
  }

  /** How a sentence calls it. */
  public String describe() {
    String place =
        switch (kind) {
          case NONE -> "nowhere";
          case COLUMN -> "the column " + (detail.matches("\\d+") ? detail : Place.quote(detail));
          case HEADER -> level == 1 ? "the headings" : "row " + level + " of the headings";
          case ROWS -> "the order of the rows";
          case COLUMNS -> "the order of the columns";
          case TITLE -> "the table's title";
          case SHEET -> "the sheet's name";
          case FILE -> "the file's name";
          case FOLDER -> level == 1 ? "the folder's name" : "the folder " + level + " levels up";
        };
    return partNumber() == 0 ? place : "part " + partNumber() + " of " + place;
  }

  @Override
  public String toString() {
    String word = kind.name().toLowerCase(Locale.ROOT) + (level > 1 ? level : "");
    return detail.isEmpty() ? word : word + ":" + detail;
  }
}
