package org.trialbook.analysis.figure;

/** A figure that any format or page can draw. All its text is plain text, never markup. */
public sealed interface Figure
    permits LineFigure, BoxFigure, CriticalDifferenceFigure, HeatMapFigure {
  /** Its name in URLs, flags and file names. */
  String id();

  /** What a paper prints below it. */
  String caption();

  /** Calls the visitor's method for this shape of figure. */
  <R> R accept(Visitor<R> visitor);

  /** Whatever draws figures. It does not compile until it handles every shape. */
  interface Visitor<R> {
    R lines(LineFigure figure);

    R boxes(BoxFigure figure);

    R criticalDifferences(CriticalDifferenceFigure figure);

    R heatMaps(HeatMapFigure figure);
  }
}
