package org.trialbook.formats.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.trialbook.analysis.figure.BoxFigure;
import org.trialbook.analysis.figure.BoxFigure.Panel;
import org.trialbook.analysis.figure.BoxFigure.Sample;
import org.trialbook.analysis.figure.BoxFigure.Spread;
import org.trialbook.formats.figure.Drawing.Anchor;

/** Lays out box plots. The boxes lie flat, so that the algorithms' names read level. */
final class BoxPainter {
  private static final double WIDEST_NAME = 170;
  private static final double LEAST_PLOT_WIDTH = 100;
  private static final double SIDE_MARGIN = 7;
  private static final double BOX_OPACITY = 0.35;

  private final Drawing drawing;
  private final Frame frame;
  private final Panel panel;
  private final double pitch;

  private BoxPainter(Frame frame, Panel panel) {
    this.drawing = frame.drawing();
    this.frame = frame;
    this.panel = panel;
    this.pitch = frame.box().getHeight() / panel.samples().size();
  }

  static Drawing draw(BoxFigure figure) {
    List<Panel> panels = figure.panels();
    List<String> names = panels.get(0).samples().stream().map(Sample::algorithm).toList();
    double nameWidth = Math.min(WIDEST_NAME, Typeface.widest(names, Drawing.TEXT_SIZE));
    PanelGrid grid =
        PanelGrid.of(panels.size(), (int) ((Drawing.TWO_COLUMNS - nameWidth) / LEAST_PLOT_WIDTH));
    Drawing drawing = new Drawing(Math.max(grid.width(), nameWidth + 1.8 * LEAST_PLOT_WIDTH));
    double pitch = panels.size() <= 4 && names.size() <= 12 ? 16 : 9;
    double height = Math.max(2, names.size()) * pitch + Frame.TITLE_ROOM + Frame.TICK_ROOM;
    List<Rectangle2D> areas = grid.place(drawing, nameWidth, height);
    for (int index = 0; index < panels.size(); index++) {
      Frame frame = Frame.inside(drawing, areas.get(index), SIDE_MARGIN, SIDE_MARGIN + 4);
      BoxPainter painter = new BoxPainter(frame, panels.get(index));
      painter.paint();
      if (grid.startsRow(index)) {
        painter.names(nameWidth);
      }
      if (grid.endsColumn(index)) {
        frame.labelBelow(panels.get(index).axis().label());
      }
    }
    drawing.extend(Frame.LABEL_ROOM);
    drawing.footnote(figure.omitted());
    return drawing;
  }

  private void names(double room) {
    for (int index = 0; index < panel.samples().size(); index++) {
      String name =
          Typeface.shortened(panel.samples().get(index).algorithm(), Drawing.TEXT_SIZE, room);
      drawing.text(name, frame.box().getX() - 4, level(index), Drawing.TEXT_SIZE, Anchor.END);
    }
  }

  private void paint() {
    frame.title(panel.title());
    frame.bottomTicks(panel.axis());
    frame.outline();
    frame.bottomBreak(panel.axis());
    for (int index = 0; index < panel.samples().size(); index++) {
      Sample sample = panel.samples().get(index);
      Spread spread = sample.spread();
      if (spread != null) {
        box(spread, sample.look().colour(), level(index));
      }
      if (sample.notFinite() > 0) {
        notFinite(sample, level(index));
      }
    }
  }

  /** Counts the results that cannot be drawn, on the side that the box leaves free. */
  private void notFinite(Sample sample, double y) {
    Spread spread = sample.spread();
    Rectangle2D box = frame.box();
    boolean onLeft = spread != null && x(spread.median()) > box.getCenterX();
    double x = onLeft ? box.getX() + 2 : box.getMaxX() - 2;
    drawing.text(sample.notFinite() + " not finite", x, y, 6, onLeft ? Anchor.START : Anchor.END);
  }

  private void box(Spread spread, String colour, double y) {
    double half = Math.min(pitch * 0.32, 5);
    double left = x(spread.lowerQuartile());
    double right = x(spread.upperQuartile());
    whisker(left, x(spread.lowerWhisker()), y, half / 2, colour);
    whisker(right, x(spread.upperWhisker()), y, half / 2, colour);
    Rectangle2D box = new Rectangle2D.Double(left, y - half, right - left, 2 * half);
    drawing.add(new Drawing.Fill(box, colour, BOX_OPACITY));
    drawing.stroke(box, colour, 0.6);
    double median = x(spread.median());
    drawing.stroke(new Line2D.Double(median, y - half, median, y + half), colour, 1.4);
    for (double outlier : spread.outliers()) {
      drawing.stroke(Markers.circle(x(outlier), y, 1.2), colour, Drawing.HAIRLINE);
    }
  }

  private void whisker(double from, double to, double y, double half, String colour) {
    drawing.line(from, y, to, y, colour);
    drawing.line(to, y - half, to, y + half, colour);
  }

  private double x(double value) {
    return frame.x(panel.axis(), value);
  }

  private double level(int sample) {
    return frame.box().getY() + (sample + 0.5) * pitch;
  }
}
