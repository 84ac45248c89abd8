package org.trialbook.analysis.figure;

import java.util.List;

/** The results of a sweep over the grid of its parameters. */
public record HeatMapFigure(String id, String caption, List<Panel> panels) implements Figure {

  /**
   * One grid.
   *
   * @param problem the value of {@link FigureOptions#problem()} that shows it alone; empty if it
   *     covers all problems
   * @param y has one empty value if only one parameter is swept
   * @param scale a tile's colour is {@link Palette#shade} of its value's fraction on this axis
   */
  public record Panel(String title, String problem, Side x, Side y, Axis scale, List<Tile> tiles) {
    public Panel {
      tiles = List.copyOf(tiles);
    }
  }

  /** The parameter along one side of the grid. */
  public record Side(String label, List<String> values) {
    public Side {
      values = List.copyOf(values);
    }
  }

  /** One configuration, at these positions in the sides' values. */
  public record Tile(int x, int y, String algorithm, double value, boolean best) {}

  public HeatMapFigure {
    panels = List.copyOf(panels);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.heatMaps(this);
  }
}
