package org.trialbook.formats.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.trialbook.analysis.figure.BoxFigure;
import org.trialbook.analysis.figure.CriticalDifferenceFigure;
import org.trialbook.analysis.figure.Figure;
import org.trialbook.analysis.figure.HeatMapFigure;
import org.trialbook.analysis.figure.LineFigure;
import org.trialbook.formats.figure.FigureWriter;

/** Splits small multiples that are taller than a page into figures with equally many panels. */
final class FigurePages implements Figure.Visitor<List<Figure>> {
  /** The height that a page leaves for a figure above its caption, in widths of the text. */
  private static final double TALLEST = 1.4;

  private FigurePages() {}

  static List<Figure> of(Figure figure) {
    return figure.accept(new FigurePages());
  }

  @Override
  public List<Figure> lines(LineFigure figure) {
    return split(
        figure.panels(),
        panels -> new LineFigure(figure.id(), figure.caption(), panels, figure.omitted()));
  }

  @Override
  public List<Figure> boxes(BoxFigure figure) {
    return split(
        figure.panels(),
        panels -> new BoxFigure(figure.id(), figure.caption(), panels, figure.omitted()));
  }

  @Override
  public List<Figure> criticalDifferences(CriticalDifferenceFigure figure) {
    return List.of(figure);
  }

  @Override
  public List<Figure> heatMaps(HeatMapFigure figure) {
    return split(
        figure.panels(), panels -> new HeatMapFigure(figure.id(), figure.caption(), panels));
  }

  private static <P> List<Figure> split(List<P> panels, Function<List<P>, Figure> figureOf) {
    double height = FigureWriter.heightInPageWidths(figureOf.apply(panels));
    int pages = (int) Math.min(Math.ceil(height / TALLEST), Math.ceil(panels.size() / 4.0));
    if (pages == 1) {
      return List.of(figureOf.apply(panels));
    }
    int perPage = (int) Math.ceil(panels.size() / 4.0 / pages) * 4;
    List<Figure> figures = new ArrayList<>();
    for (int from = 0; from < panels.size(); from += perPage) {
      figures.add(figureOf.apply(panels.subList(from, Math.min(panels.size(), from + perPage))));
    }
    return figures;
  }
}
