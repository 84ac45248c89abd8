package org.trialbook.formats.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.trialbook.analysis.figure.CriticalDifferenceFigure;
import org.trialbook.analysis.figure.CriticalDifferenceFigure.Clique;
import org.trialbook.analysis.figure.CriticalDifferenceFigure.Ranked;
import org.trialbook.analysis.table.Notation;
import org.trialbook.formats.figure.Drawing.Anchor;

/** Lays out a critical-difference diagram, with the best rank on the left. */
final class CriticalDifferencePainter {
  private static final double AXIS_LEVEL = 38;
  private static final double WIDEST_NAME = 170;
  private static final double LEAST_AXIS_LENGTH = 130;
  private static final double ARM = 12;
  private static final double NAME_PITCH = 11;
  private static final double BAR_PITCH = 4.5;

  private final CriticalDifferenceFigure figure;
  private final List<Clique> cliques;
  private final int count;
  private final double margin;
  private final Drawing drawing;

  private CriticalDifferencePainter(CriticalDifferenceFigure figure) {
    this.figure = figure;
    this.cliques = figure.cliques();
    this.count = figure.algorithms().size();
    List<String> names = figure.algorithms().stream().map(CriticalDifferencePainter::name).toList();
    this.margin = Math.min(WIDEST_NAME, Typeface.widest(names, Drawing.TITLE_SIZE)) + ARM + 6;
    double axisLength =
        Math.max(LEAST_AXIS_LENGTH, Math.min(15.0 * count, Drawing.TWO_COLUMNS - 2 * margin));
    this.drawing = new Drawing(Math.max(Drawing.ONE_COLUMN, axisLength + 2 * margin));
  }

  static Drawing draw(CriticalDifferenceFigure figure) {
    return new CriticalDifferencePainter(figure).paint();
  }

  private Drawing paint() {
    int onLeft = (count + 1) / 2;
    double firstLevel = AXIS_LEVEL + cliques.size() * BAR_PITCH + NAME_PITCH + 2;
    drawing.extend(firstLevel + onLeft * NAME_PITCH - 3);
    ruler();
    axis();
    for (int place = 0; place < count; place++) {
      boolean isLeft = place < onLeft;
      double level = firstLevel + (isLeft ? place : count - 1 - place) * NAME_PITCH;
      pointer(figure.algorithms().get(place), level, isLeft);
    }
    for (int index = 0; index < cliques.size(); index++) {
      bar(cliques.get(index), AXIS_LEVEL + 7 + index * BAR_PITCH);
    }
    return drawing;
  }

  /** The critical difference as a length. One that exceeds the axis is left open at its end. */
  private void ruler() {
    double y = 15;
    double end = x(Math.min(count, 1 + figure.criticalDifference()));
    drawing.stroke(new Line2D.Double(x(1), y, end, y), Drawing.INK, 0.8);
    drawing.line(x(1), y - 2.5, x(1), y + 2.5, Drawing.INK);
    if (1 + figure.criticalDifference() <= count) {
      drawing.line(end, y - 2.5, end, y + 2.5, Drawing.INK);
    }
    String label = "CD = " + Notation.HUNDREDTHS.format(figure.criticalDifference(), 3);
    drawing.text(label, (x(1) + end) / 2, y - 7, Drawing.TITLE_SIZE, Anchor.MIDDLE);
  }

  private void axis() {
    drawing.stroke(new Line2D.Double(x(1), AXIS_LEVEL, x(count), AXIS_LEVEL), Drawing.INK, 0.8);
    int stride = 1;
    while (x(1 + stride) - x(1) < 13) {
      stride = stride == 1 ? 5 : stride * 2;
    }
    for (int rank = 1; rank <= count; rank++) {
      if (rank == 1 || rank % stride == 0) {
        drawing.line(x(rank), AXIS_LEVEL, x(rank), AXIS_LEVEL - 4, Drawing.INK);
        drawing.text(
            String.valueOf(rank), x(rank), AXIS_LEVEL - 9.5, Drawing.TITLE_SIZE, Anchor.MIDDLE);
      }
    }
  }

  private void pointer(Ranked ranked, double level, boolean isLeft) {
    double x = x(ranked.meanRank());
    double end = isLeft ? margin - ARM : drawing.width() - margin + ARM;
    Path2D path = new Path2D.Double();
    path.moveTo(x, AXIS_LEVEL);
    path.lineTo(x, level);
    path.lineTo(end, level);
    drawing.stroke(path, ranked.look().colour(), 0.8);
    String name = Typeface.shortened(name(ranked), Drawing.TITLE_SIZE, WIDEST_NAME);
    drawing.text(
        name,
        isLeft ? end - 3 : end + 3,
        level,
        Drawing.TITLE_SIZE,
        isLeft ? Anchor.END : Anchor.START);
  }

  private void bar(Clique clique, double y) {
    double from = x(figure.algorithms().get(clique.first()).meanRank()) - 2;
    double to = x(figure.algorithms().get(clique.last()).meanRank()) + 2;
    drawing.stroke(new Line2D.Double(from, y, to, y), Drawing.INK, 2.2);
  }

  private double x(double rank) {
    return margin + (rank - 1) / (count - 1) * (drawing.width() - 2 * margin);
  }

  private static String name(Ranked ranked) {
    return ranked.algorithm() + " (" + Notation.HUNDREDTHS.format(ranked.meanRank(), 3) + ")";
  }
}
