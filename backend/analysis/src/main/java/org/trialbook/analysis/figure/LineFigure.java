package org.trialbook.analysis.figure;

import java.util.List;

/**
 * Panels of lines that share one legend.
 *
 * @param omitted a sentence on the algorithms that are left out; empty if none is
 */
public record LineFigure(String id, String caption, List<Panel> panels, String omitted)
    implements Figure {

  /**
   * One plot.
   *
   * @param problem the value of {@link FigureOptions#problem()} that shows it alone; empty if it
   *     covers several problems
   */
  public record Panel(String title, String problem, Axis x, Axis y, List<Line> lines) {
    public Panel {
      lines = List.copyOf(lines);
    }
  }

  /**
   * One algorithm's line. {@link Axis#coordinate} places its values; it has a gap where one is NaN.
   *
   * @param lower the lower edge of its band at each x; empty without a band, as is {@code upper}
   */
  public record Line(
      String algorithm, LineStyle look, double[] x, double[] y, double[] lower, double[] upper) {
    public static Line withoutBand(String algorithm, LineStyle look, double[] x, double[] y) {
      return new Line(algorithm, look, x, y, new double[0], new double[0]);
    }
  }

  public LineFigure {
    panels = List.copyOf(panels);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.lines(this);
  }
}
