package org.trialbook.formats.figure;

import java.awt.geom.Line2D;
import java.util.Map;
import org.trialbook.analysis.figure.LineStyle;
import org.trialbook.formats.figure.Drawing.Anchor;

/** Names the lines in centred columns below the plots, where it hides no data. */
final class Legend {
  private static final double SAMPLE = 22;
  private static final double LINE_HEIGHT = 10.5;
  private static final double GAP = 10;
  private static final double MARGIN = 4;

  private Legend() {}

  static void draw(Drawing drawing, Map<String, LineStyle> looks) {
    if (looks.isEmpty()) {
      return;
    }
    double room = drawing.width() - 2 * MARGIN;
    double longest =
        Math.min(room - SAMPLE - GAP, Typeface.widest(looks.keySet(), Drawing.TEXT_SIZE));
    double entryWidth = SAMPLE + longest + GAP;
    int rows = (int) Math.ceil(looks.size() / Math.max(1, Math.floor(room / entryWidth)));
    int columns = (int) Math.ceil((double) looks.size() / rows);
    double left = (drawing.width() - columns * entryWidth + GAP) / 2;
    double top = drawing.extend(rows * LINE_HEIGHT + MARGIN) + LINE_HEIGHT * 0.7;
    int index = 0;
    for (Map.Entry<String, LineStyle> entry : looks.entrySet()) {
      int row = index / columns;
      String name = Typeface.shortened(entry.getKey(), Drawing.TEXT_SIZE, longest);
      entry(
          drawing,
          name,
          entry.getValue(),
          left + (index % columns) * entryWidth,
          top + row * LINE_HEIGHT);
      index++;
    }
  }

  private static void entry(Drawing drawing, String name, LineStyle look, double x, double y) {
    double length = SAMPLE - 3;
    Markers.line(drawing, look, new Line2D.Double(x, y, x + length, y));
    Markers.symbol(drawing, look, x + length / 2, y);
    drawing.text(name, x + SAMPLE, y, Drawing.TEXT_SIZE, Anchor.START);
  }
}
