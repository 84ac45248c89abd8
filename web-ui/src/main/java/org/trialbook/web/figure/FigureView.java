package org.trialbook.web.figure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Function;
import org.trialbook.analysis.figure.BoxFigure;
import org.trialbook.analysis.figure.CriticalDifferenceFigure;
import org.trialbook.analysis.figure.Figure;
import org.trialbook.analysis.figure.HeatMapFigure;
import org.trialbook.analysis.figure.LineFigure;
import org.trialbook.service.catalog.Contour;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Pager;

/** Shows a figure's model. The scripts under {@code scripts/} draw it. */
public final class FigureView {
  private static final int PANELS_A_PAGE = 30;

  private FigureView() {}

  /** The custom element. Its script comes with the page's head. */
  @Tag("figure-view")
  static final class Drawing extends Component {
    Drawing(ObjectNode model) {
      getElement().setProperty("model", model.toString());
    }
  }

  /**
   * The figure's panels as small multiples, or its only panel large.
   *
   * @param enlarged the address that shows one panel alone, for that panel's problem
   */
  public static Component of(Figure figure, Address page, Function<String, Address> enlarged) {
    return figure.accept(new Shapes(page, enlarged));
  }

  /** One large plot of lines. */
  public static Component of(LineFigure.Panel panel) {
    return new Drawing(new FigureJson(Address::of).lines(List.of(panel)));
  }

  public static Component of(Contour contour, String title) {
    return new Drawing(FigureJson.contour(contour, title));
  }

  private static <P> Component paged(
      List<P> panels, Address page, String omitted, Function<List<P>, Component> draw) {
    Pager pager = new Pager(page, panels.size(), PANELS_A_PAGE);
    Div figure = Html.div("stack", draw.apply(pager.slice(panels)), pager.links());
    if (!omitted.isEmpty()) {
      figure.addComponentAsFirst(Html.quiet(omitted));
    }
    return figure;
  }

  private record Shapes(Address page, Function<String, Address> enlarged)
      implements Figure.Visitor<Component> {
    @Override
    public Component lines(LineFigure figure) {
      return paged(
          figure.panels(), page, figure.omitted(), shown -> new Drawing(json().lines(shown)));
    }

    @Override
    public Component boxes(BoxFigure figure) {
      return paged(
          figure.panels(), page, figure.omitted(), shown -> new Drawing(json().boxes(shown)));
    }

    @Override
    public Component criticalDifferences(CriticalDifferenceFigure figure) {
      return new Drawing(FigureJson.ranks(figure));
    }

    @Override
    public Component heatMaps(HeatMapFigure figure) {
      return paged(figure.panels(), page, "", shown -> HeatMaps.of(shown, enlarged));
    }

    private FigureJson json() {
      return new FigureJson(enlarged);
    }
  }
}
