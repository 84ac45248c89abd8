package org.trialbook.analysis.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Box plots of the final results, one panel a problem.
 *
 * @param omitted a sentence on the algorithms that are left out; empty if none is
 */
public record BoxFigure(String id, String caption, List<Panel> panels, String omitted)
    implements Figure {

  /**
   * One problem. All panels have the same algorithms in the same order.
   *
   * @param problem the value of {@link FigureOptions#problem()} that shows it alone
   */
  public record Panel(String title, String problem, Axis axis, List<Sample> samples) {
    public Panel {
      samples = List.copyOf(samples);
    }
  }

  /**
   * One algorithm's results.
   *
   * @param spread null if it has no finite result
   * @param notFinite the results that are NaN or infinite, and so cannot be drawn
   */
  public record Sample(String algorithm, LineStyle look, @Nullable Spread spread, int notFinite) {}

  /** Tukey's box: each whisker ends at the last value within 1.5 box lengths of the box. */
  public record Spread(
      double lowerWhisker,
      double lowerQuartile,
      double median,
      double upperQuartile,
      double upperWhisker,
      List<Double> outliers) {
    public Spread {
      outliers = List.copyOf(outliers);
    }
  }

  public BoxFigure {
    panels = List.copyOf(panels);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.boxes(this);
  }
}
