package org.trialbook.formats.figure;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.trialbook.analysis.figure.LineStyle;

/** Draws an algorithm's line and symbol. */
final class Markers {
  private static final double LINE_WIDTH = 0.9;
  private static final double RADIUS = 1.9;

  private Markers() {}

  static void line(Drawing drawing, LineStyle look, Shape path) {
    List<Double> dashes = look.dashes().stream().map(length -> length * LINE_WIDTH).toList();
    drawing.add(new Drawing.Stroke(path, look.colour(), LINE_WIDTH, dashes));
  }

  static void symbol(Drawing drawing, LineStyle look, double x, double y) {
    Shape shape = shape(look.marker(), x, y);
    drawing.fill(shape, Drawing.PAPER);
    drawing.stroke(shape, look.colour(), 0.75);
  }

  static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private static Shape shape(LineStyle.Marker marker, double x, double y) {
    return switch (marker) {
      case CIRCLE -> circle(x, y, RADIUS * 0.95);
      case SQUARE -> polygon(x, y, 4, 45);
      case TRIANGLE -> polygon(x, y, 3, -90);
      case DIAMOND -> polygon(x, y, 4, 0);
      case INVERTED_TRIANGLE -> polygon(x, y, 3, 90);
      case CROSS -> spokes(x, y, 45);
      case PLUS -> spokes(x, y, 0);
    };
  }

  private static Shape polygon(double x, double y, int corners, double firstDegrees) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + across(firstDegrees), y + down(firstDegrees));
    for (int corner = 1; corner < corners; corner++) {
      double degrees = firstDegrees + 360.0 * corner / corners;
      path.lineTo(x + across(degrees), y + down(degrees));
    }
    path.closePath();
    return path;
  }

  private static Shape spokes(double x, double y, double firstDegrees) {
    Path2D path = new Path2D.Double();
    for (double degrees : new double[] {firstDegrees, firstDegrees + 90}) {
      path.moveTo(x - across(degrees), y - down(degrees));
      path.lineTo(x + across(degrees), y + down(degrees));
    }
    return path;
  }

  private static double across(double degrees) {
    return 1.2 * RADIUS * StrictMath.cos(Math.toRadians(degrees));
  }

  private static double down(double degrees) {
    return 1.2 * RADIUS * StrictMath.sin(Math.toRadians(degrees));
  }
}
