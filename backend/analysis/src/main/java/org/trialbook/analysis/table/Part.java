package org.trialbook.analysis.table;

/** A piece of a table cell. Numbers stay numbers until a format prints them. */
public sealed interface Part {
  /** The piece as plain text, which is never markup. */
  String text(int digits);

  /** Whether a format should set it as a number, with a true minus. */
  boolean isNumber();

  /** Plain text. */
  record Words(String words) implements Part {
    @Override
    public String text(int digits) {
      return words;
    }

    @Override
    public boolean isNumber() {
      return false;
    }
  }

  /**
   * A number at full precision.
   *
   * @param knownDigits no more are printed: a figure quoted from a paper has only a few
   */
  record Quantity(double value, Notation notation, int knownDigits) implements Part {
    Quantity(double value, Notation notation) {
      this(value, notation, Integer.MAX_VALUE);
    }

    @Override
    public String text(int digits) {
      return notation.format(value, Math.min(digits, knownDigits));
    }

    @Override
    public boolean isNumber() {
      return true;
    }
  }
}
