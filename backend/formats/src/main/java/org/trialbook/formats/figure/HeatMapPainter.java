package org.trialbook.formats.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.trialbook.analysis.figure.HeatMapFigure;
import org.trialbook.analysis.figure.HeatMapFigure.Panel;
import org.trialbook.analysis.figure.HeatMapFigure.Tile;
import org.trialbook.analysis.figure.Palette;
import org.trialbook.formats.figure.Drawing.Anchor;

/** Lays out a sweep's heat maps, each with its own colour bar. */
final class HeatMapPainter {
  private static final double BAR_WIDTH = 6;
  private static final double BAR_GAP = 5;
  private static final int BAR_STEPS = 48;
  private static final double WIDEST_VALUE = 70;

  /** Tiles overlap by this much, or viewers show seams between them. */
  private static final double OVERLAP = 0.2;

  private final Drawing drawing;
  private final Panel panel;
  private final Frame frame;
  private final double tileWidth;
  private final double tileHeight;

  private HeatMapPainter(Frame frame, Panel panel) {
    this.drawing = frame.drawing();
    this.panel = panel;
    this.frame = frame;
    this.tileWidth = frame.box().getWidth() / panel.x().values().size();
    this.tileHeight = frame.box().getHeight() / panel.y().values().size();
  }

  static Drawing draw(HeatMapFigure figure) {
    List<Panel> panels = figure.panels();
    double left = panels.stream().mapToDouble(HeatMapPainter::leftMargin).max().orElse(0);
    double ticks =
        panels.stream().mapToDouble(panel -> Frame.tickWidth(panel.scale())).max().orElse(0);
    double right = BAR_GAP + BAR_WIDTH + ticks + Frame.LABEL_ROOM + 4;
    PanelGrid grid = PanelGrid.of(panels.size(), left + right > 90 ? 2 : 3);
    Drawing drawing = new Drawing(grid.width());
    boolean isStrip = panels.stream().allMatch(panel -> panel.y().values().size() == 1);
    double side = isStrip ? 56 : Math.max(70, grid.width() / grid.columns() - left - right);
    double height = side + Frame.TITLE_ROOM + Frame.TICK_ROOM + Frame.LABEL_ROOM;
    List<Rectangle2D> areas = grid.place(drawing, 0, height);
    for (int index = 0; index < panels.size(); index++) {
      Rectangle2D area = areas.get(index);
      area.setRect(area.getX(), area.getY(), area.getWidth(), height - Frame.LABEL_ROOM);
      new HeatMapPainter(Frame.inside(drawing, area, left, right), panels.get(index)).paint();
    }
    return drawing;
  }

  private static double leftMargin(Panel panel) {
    double values = Math.min(WIDEST_VALUE, Typeface.widest(panel.y().values(), Drawing.TEXT_SIZE));
    return values + Frame.LABEL_ROOM + 4;
  }

  private void paint() {
    frame.title(panel.title());
    panel.tiles().forEach(this::tile);
    panel.tiles().stream().filter(Tile::best).forEach(this::markBest);
    frame.outline();
    valuesBelow();
    valuesAtLeft();
    colourBar();
  }

  private void tile(Tile tile) {
    double fraction = panel.scale().fraction(panel.scale().coordinate(tile.value()));
    Rectangle2D shape =
        new Rectangle2D.Double(
            x(tile.x()) - (tileWidth + OVERLAP) / 2,
            y(tile.y()) - (tileHeight + OVERLAP) / 2,
            tileWidth + OVERLAP,
            tileHeight + OVERLAP);
    drawing.fill(shape, Double.isNaN(fraction) ? Drawing.FAINT : Palette.shade(fraction));
  }

  private void markBest(Tile tile) {
    double radius = Math.min(2, Math.min(tileWidth, tileHeight) / 4);
    drawing.fill(Markers.circle(x(tile.x()), y(tile.y()), radius), Drawing.INK);
  }

  private void valuesBelow() {
    List<String> values = panel.x().values();
    double widest = Math.min(WIDEST_VALUE, Typeface.widest(values, Drawing.TEXT_SIZE));
    int stride = (int) Math.ceil((widest + 3) / tileWidth);
    double bottom = frame.box().getMaxY();
    for (int index = 0; index < values.size(); index += stride) {
      drawing.line(x(index), bottom, x(index), bottom + 2.5, Drawing.INK);
      drawing.text(
          fitted(values.get(index)), x(index), bottom + 8.5, Drawing.TEXT_SIZE, Anchor.MIDDLE);
    }
    frame.labelBelow(panel.x().label());
  }

  private void valuesAtLeft() {
    List<String> values = panel.y().values();
    int stride = (int) Math.ceil((Drawing.TEXT_SIZE + 2) / tileHeight);
    double left = frame.box().getX();
    for (int index = 0; index < values.size() && !panel.y().label().isEmpty(); index += stride) {
      drawing.line(left - 2.5, y(index), left, y(index), Drawing.INK);
      drawing.text(fitted(values.get(index)), left - 4, y(index), Drawing.TEXT_SIZE, Anchor.END);
    }
    double x = left - leftMargin(panel) + 5;
    drawing.verticalText(panel.y().label(), x, frame.box().getCenterY(), Drawing.TITLE_SIZE);
  }

  private void colourBar() {
    Rectangle2D box = frame.box();
    double left = box.getMaxX() + BAR_GAP;
    for (int step = 0; step < BAR_STEPS; step++) {
      double covered = box.getHeight() * (BAR_STEPS - step) / BAR_STEPS;
      drawing.fill(
          new Rectangle2D.Double(left, box.getY(), BAR_WIDTH, covered),
          Palette.shade((step + 0.5) / BAR_STEPS));
    }
    Frame bar =
        new Frame(drawing, new Rectangle2D.Double(left, box.getY(), BAR_WIDTH, box.getHeight()));
    bar.outline();
    bar.rightTicks(panel.scale());
    double x = left + BAR_WIDTH + Frame.tickWidth(panel.scale()) + 4;
    drawing.verticalText(panel.scale().label(), x, box.getCenterY(), Drawing.TEXT_SIZE);
  }

  private static String fitted(String value) {
    return Typeface.shortened(value, Drawing.TEXT_SIZE, WIDEST_VALUE);
  }

  private double x(int position) {
    return frame.box().getX() + (position + 0.5) * tileWidth;
  }

  private double y(int position) {
    return frame.box().getMaxY() - (position + 0.5) * tileHeight;
  }
}
