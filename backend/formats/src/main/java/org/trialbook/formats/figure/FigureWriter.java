package org.trialbook.formats.figure;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.trialbook.analysis.figure.BoxFigure;
import org.trialbook.analysis.figure.CriticalDifferenceFigure;
import org.trialbook.analysis.figure.Figure;
import org.trialbook.analysis.figure.HeatMapFigure;
import org.trialbook.analysis.figure.LineFigure;
import org.trialbook.formats.table.PlainText;

/**
 * Writes a figure in a file format. It needs no display and no installed font. The caption and the
 * warnings are not drawn, but go into the file's description.
 */
public final class FigureWriter {
  private FigureWriter() {}

  /** Vector graphics whose text can be edited. */
  public static void svg(Figure figure, List<String> warnings, OutputStream out)
      throws IOException {
    SvgWriter.write(draw(figure), description(figure, warnings), out);
  }

  /** Vector graphics with the font embedded, as journals ask. */
  public static void pdf(Figure figure, List<String> warnings, OutputStream out)
      throws IOException {
    PdfWriter.write(draw(figure), description(figure, warnings), out);
  }

  /** Pixels at 300 to the inch. */
  public static void png(Figure figure, List<String> warnings, OutputStream out)
      throws IOException {
    PngWriter.write(draw(figure), description(figure, warnings), out);
  }

  /** The figure's natural width, as a share of the width of a journal page's text. */
  public static double widthInPageWidths(Figure figure) {
    return draw(figure).width() / Drawing.TWO_COLUMNS;
  }

  /** The figure's natural height, in the same unit. */
  public static double heightInPageWidths(Figure figure) {
    return draw(figure).height() / Drawing.TWO_COLUMNS;
  }

  private static String description(Figure figure, List<String> warnings) {
    return PlainText.oneLine(
        figure.caption()
            + warnings.stream()
                .map(warning -> " Warning: " + warning)
                .collect(Collectors.joining()));
  }

  static Drawing draw(Figure figure) {
    return figure.accept(new Painters());
  }

  private static final class Painters implements Figure.Visitor<Drawing> {
    @Override
    public Drawing lines(LineFigure figure) {
      return LinePainter.draw(figure);
    }

    @Override
    public Drawing boxes(BoxFigure figure) {
      return BoxPainter.draw(figure);
    }

    @Override
    public Drawing criticalDifferences(CriticalDifferenceFigure figure) {
      return CriticalDifferencePainter.draw(figure);
    }

    @Override
    public Drawing heatMaps(HeatMapFigure figure) {
      return HeatMapPainter.draw(figure);
    }
  }
}
