package org.trialbook.formats.figure;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.analysis.figure.LineFigure;
import org.trialbook.analysis.figure.LineFigure.Line;
import org.trialbook.analysis.figure.LineFigure.Panel;
import org.trialbook.analysis.figure.LineStyle;
import org.trialbook.formats.figure.Drawing.Anchor;

/** Lays out convergence, ECDF and ERT plots. */
final class LinePainter {
  private static final double ASPECT = 0.74;
  private static final double RIGHT_MARGIN = 12;
  private static final double MARKER_SPACING = 34;
  private static final double BAND_OPACITY = 0.15;

  private final Frame frame;
  private final Panel panel;

  private LinePainter(Frame frame, Panel panel) {
    this.frame = frame;
    this.panel = panel;
  }

  static Drawing draw(LineFigure figure) {
    List<Panel> panels = figure.panels();
    PanelGrid grid = PanelGrid.of(panels.size(), 4);
    Drawing drawing = new Drawing(grid.width());
    double left = panels.stream().mapToDouble(panel -> Frame.tickWidth(panel.y())).max().orElse(0);
    double height = grid.width() / grid.columns() * ASPECT;
    List<Rectangle2D> areas = grid.place(drawing, Frame.LABEL_ROOM, height);
    for (int index = 0; index < panels.size(); index++) {
      Panel panel = panels.get(index);
      Frame frame = Frame.inside(drawing, areas.get(index), left, RIGHT_MARGIN);
      new LinePainter(frame, panel).paint();
      if (grid.startsRow(index)) {
        drawing.verticalText(panel.y().label(), 6, frame.box().getCenterY(), Drawing.TITLE_SIZE);
      }
      if (grid.endsColumn(index)) {
        frame.labelBelow(panel.x().label());
      }
    }
    drawing.extend(Frame.LABEL_ROOM);
    legend(drawing, figure);
    return drawing;
  }

  private static void legend(Drawing drawing, LineFigure figure) {
    Map<String, LineStyle> looks = new LinkedHashMap<>();
    figure.panels().stream()
        .flatMap(panel -> panel.lines().stream())
        .forEach(line -> looks.put(line.algorithm(), line.look()));
    Legend.draw(drawing, looks);
    drawing.footnote(figure.omitted());
  }

  private void paint() {
    frame.title(panel.title());
    frame.bottomTicks(panel.x());
    frame.leftTicks(panel.y());
    panel.lines().forEach(this::band);
    frame.outline();
    frame.leftBreak(panel.y());
    // The first algorithm is usually the paper's own, so it is drawn last, on top.
    for (int index = panel.lines().size() - 1; index >= 0; index--) {
      Line line = panel.lines().get(index);
      for (List<Point2D> stretch : stretches(line.x(), line.y())) {
        Markers.line(frame.drawing(), line.look(), path(stretch));
        markers(line.look(), stretch, (index + 0.5) / panel.lines().size());
      }
    }
    if (panel.lines().stream().allMatch(line -> stretches(line.x(), line.y()).isEmpty())) {
      Rectangle2D box = frame.box();
      frame
          .drawing()
          .text(
              "no finite value",
              box.getCenterX(),
              box.getCenterY(),
              Drawing.TEXT_SIZE,
              Anchor.MIDDLE);
    }
  }

  private void band(Line line) {
    List<Point2D> edge = new ArrayList<>();
    for (int index = 0; index < line.lower().length; index++) {
      Point2D lower = point(line.x()[index], line.lower()[index]);
      Point2D upper = point(line.x()[index], line.upper()[index]);
      if (isFinite(lower) && isFinite(upper)) {
        edge.add(0, lower);
        edge.add(upper);
      }
    }
    if (!edge.isEmpty()) {
      frame.drawing().add(new Drawing.Fill(path(edge), line.look().colour(), BAND_OPACITY));
    }
  }

  /** Evenly spaced symbols. Each line has its own phase, so that lines which coincide all show. */
  private void markers(LineStyle look, List<Point2D> stretch, double phase) {
    double spacing = Math.min(MARKER_SPACING, frame.box().getWidth() / 3);
    double next = frame.box().getX() + phase * spacing;
    boolean isMarked = false;
    for (int index = 1; index < stretch.size(); index++) {
      Point2D from = stretch.get(index - 1);
      Point2D to = stretch.get(index);
      for (; next < to.getX(); next += spacing) {
        if (next >= from.getX()) {
          double share = (next - from.getX()) / (to.getX() - from.getX());
          Markers.symbol(
              frame.drawing(), look, next, from.getY() + share * (to.getY() - from.getY()));
          isMarked = true;
        }
      }
    }
    if (!isMarked) {
      Point2D last = stretch.get(stretch.size() - 1);
      Markers.symbol(frame.drawing(), look, last.getX(), last.getY());
    }
  }

  /** The unbroken parts of a line. */
  private List<List<Point2D>> stretches(double[] x, double[] y) {
    List<List<Point2D>> stretches = new ArrayList<>();
    List<Point2D> stretch = new ArrayList<>();
    for (int index = 0; index < x.length; index++) {
      Point2D point = point(x[index], y[index]);
      if (isFinite(point)) {
        stretch.add(point);
      } else {
        stretches.add(stretch);
        stretch = new ArrayList<>();
      }
    }
    stretches.add(stretch);
    stretches.removeIf(List::isEmpty);
    return stretches;
  }

  private Point2D point(double x, double y) {
    return new Point2D.Double(frame.x(panel.x(), x), frame.y(panel.y(), y));
  }

  private static boolean isFinite(Point2D point) {
    return Double.isFinite(point.getX()) && Double.isFinite(point.getY());
  }

  private static Path2D path(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    return path;
  }
}
