package org.trialbook.analysis.figure;

import java.util.List;

/**
 * How an algorithm is drawn. Its dashes and marker tell it from the others without colour.
 *
 * @param colour as in CSS, such as #0072B2
 * @param dashes the lengths of alternating dashes and gaps in line widths; empty for a solid line
 */
public record LineStyle(String colour, List<Double> dashes, Marker marker) {
  /** The symbol along a line. */
  public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    INVERTED_TRIANGLE,
    CROSS,
    PLUS
  }

  public LineStyle {
    dashes = List.copyOf(dashes);
  }
}
