package org.trialbook.web.figure;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.trialbook.analysis.figure.Axis;
import org.trialbook.analysis.figure.BoxFigure;
import org.trialbook.analysis.figure.CriticalDifferenceFigure;
import org.trialbook.analysis.figure.LineFigure;
import org.trialbook.analysis.figure.LineStyle;
import org.trialbook.analysis.figure.Palette;
import org.trialbook.service.catalog.Contour;
import org.trialbook.web.shell.Address;

/**
 * Writes figures in the form that {@code scripts/model.js} declares. Values become coordinates on
 * their axis, and null where they have no place there.
 */
record FigureJson(Function<String, Address> enlarged) {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final double STEPS_A_DECADE = 1e6;
  private static final int CONTOUR_BANDS = 14;

  ObjectNode lines(List<LineFigure.Panel> panels) {
    ObjectNode figure = figure("lines");
    for (LineFigure.Panel panel : panels) {
      ObjectNode json = addPanel(figure, panel.title(), panel.problem(), panel.y());
      json.set("x", MAPPER.valueToTree(panel.x()));
      ArrayNode lines = json.putArray("lines");
      for (LineFigure.Line line : panel.lines()) {
        ObjectNode drawn = addNamed(lines, line.algorithm(), line.look());
        drawn.set("x", coordinates(panel.x(), line.x()));
        drawn.set("y", coordinates(panel.y(), line.y()));
        drawn.set("lower", coordinates(panel.y(), line.lower()));
        drawn.set("upper", coordinates(panel.y(), line.upper()));
      }
    }
    return figure;
  }

  ObjectNode boxes(List<BoxFigure.Panel> panels) {
    ObjectNode figure = figure("boxes");
    for (BoxFigure.Panel panel : panels) {
      ArrayNode samples =
          addPanel(figure, panel.title(), panel.problem(), panel.axis()).putArray("samples");
      panel.samples().forEach(sample -> addSample(samples, sample, panel.axis()));
    }
    return figure;
  }

  static ObjectNode ranks(CriticalDifferenceFigure diagram) {
    ObjectNode figure = figure("ranks").put("criticalDifference", diagram.criticalDifference());
    ArrayNode algorithms = figure.putArray("algorithms");
    for (CriticalDifferenceFigure.Ranked ranked : diagram.algorithms()) {
      addNamed(algorithms, ranked.algorithm(), ranked.look()).put("meanRank", ranked.meanRank());
    }
    return figure.set("cliques", MAPPER.valueToTree(diagram.cliques()));
  }

  static ObjectNode contour(Contour contour, String title) {
    ObjectNode figure = figure("contour").put("title", title).put("side", contour.side());
    figure.set("lower", MAPPER.valueToTree(contour.box().lower()));
    figure.set("upper", MAPPER.valueToTree(contour.box().upper()));
    ArrayNode heights = figure.putArray("heights");
    Arrays.stream(contour.heights()).forEach(height -> heights.add(Math.rint(height * 1e4) / 1e4));
    ArrayNode colours = figure.putArray("colours");
    for (int band = 0; band < CONTOUR_BANDS; band++) {
      colours.add(Palette.shade(band / (CONTOUR_BANDS - 1.0)));
    }
    return figure;
  }

  private static ObjectNode figure(String kind) {
    return MAPPER.createObjectNode().put("kind", kind);
  }

  private ObjectNode addPanel(ObjectNode figure, String title, String problem, Axis y) {
    ObjectNode panel = figure.withArrayProperty("panels").addObject().put("title", title);
    panel.put("link", problem.isEmpty() ? "" : enlarged.apply(problem).href());
    return panel.set("y", MAPPER.valueToTree(y));
  }

  private static ObjectNode addNamed(ArrayNode list, String name, LineStyle style) {
    return list.addObject().put("name", name).set("style", MAPPER.valueToTree(style));
  }

  private static void addSample(ArrayNode samples, BoxFigure.Sample sample, Axis axis) {
    ObjectNode json =
        addNamed(samples, sample.algorithm(), sample.look()).put("notFinite", sample.notFinite());
    BoxFigure.Spread spread = sample.spread();
    if (spread == null) {
      json.putArray("box");
      json.putArray("outliers");
      return;
    }
    double[] box = {
      spread.lowerWhisker(),
      spread.lowerQuartile(),
      spread.median(),
      spread.upperQuartile(),
      spread.upperWhisker()
    };
    json.set("box", coordinates(axis, box));
    double[] outliers = spread.outliers().stream().mapToDouble(Double::doubleValue).toArray();
    json.set("outliers", coordinates(axis, outliers));
  }

  /** Logarithms are rounded far below what a tooltip prints, which halves the text. */
  private static ArrayNode coordinates(Axis axis, double[] values) {
    ArrayNode coordinates = MAPPER.createArrayNode();
    for (double value : values) {
      double coordinate = axis.coordinate(value);
      if (Double.isNaN(coordinate)) {
        coordinates.addNull();
      } else if (axis.logarithmic() && value != 0) {
        coordinates.add(Math.rint(coordinate * STEPS_A_DECADE) / STEPS_A_DECADE);
      } else {
        coordinates.add(coordinate);
      }
    }
    return coordinates;
  }
}
