package org.trialbook.analysis.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.Convergence;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.figure.FigureOptions.CurveKind;
import org.trialbook.analysis.figure.LineFigure.Line;
import org.trialbook.analysis.figure.LineFigure.Panel;
import org.trialbook.analysis.table.Labels;

/** Plots the best result so far against the evaluations spent. */
final class ConvergenceFigures {
  /**
   * Points before this share of the run would all sit on the left edge, where the first random
   * samples would only stretch the vertical axis.
   */
  private static final double FIRST_SHARE = 0.002;

  private ConvergenceFigures() {}

  static Optional<Figure> build(FigureData data, CurveKind kind) {
    List<Integer> columns = data.columnsWith(cell -> cell.convergence() != null);
    List<Integer> drawn = data.legible(columns);
    List<Panel> panels =
        data.rows().stream().flatMap(row -> panel(data, row, drawn, kind).stream()).toList();
    if (panels.isEmpty()) {
      return Optional.empty();
    }
    String caption = caption(data, kind) + FigureData.floorNote(panels.stream().map(Panel::y));
    return Optional.of(
        new LineFigure(FigureKind.CONVERGENCE.toString(), caption, panels, data.omitted(columns)));
  }

  private static String caption(FigureData data, CurveKind kind) {
    String quantity = "the best " + Labels.quantity(data.rows()) + " so far";
    return "Convergence"
        + data.scope()
        + ": "
        + switch (kind) {
          case MEDIAN_BAND ->
              "the median of " + quantity + " over the runs, in a band between the quartiles.";
          case MEAN -> "the mean of " + quantity + " over the runs.";
          case MEDIAN_RUN -> quantity + " of the run whose final result is the median.";
        };
  }

  private static Optional<Panel> panel(
      FigureData data, Row row, List<Integer> columns, CurveKind kind) {
    List<Line> lines = new ArrayList<>();
    for (int column : columns) {
      Convergence convergence = row.cells().get(column).convergence();
      if (convergence != null && convergence.evaluations().length > 0) {
        lines.add(line(data.labels().algorithm(column), data.look(column), convergence, kind));
      }
    }
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    double last =
        lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())).max().orElseThrow();
    DoubleStream values =
        lines.stream()
            .flatMap(line -> Stream.of(line.y(), line.lower(), line.upper()))
            .flatMapToDouble(Arrays::stream);
    Axis x = Axes.linear("Function evaluations", 0, Math.max(1, last));
    Axis y = Axes.forResults(data.quantity(), values);
    return Optional.of(new Panel(data.title(row), Figures.problemKey(row), x, y, lines));
  }

  private static Line line(String algorithm, LineStyle look, Convergence curves, CurveKind kind) {
    double[] all = Arrays.stream(curves.evaluations()).asDoubleStream().toArray();
    int skipped =
        (int) Arrays.stream(all).filter(count -> count < FIRST_SHARE * all[all.length - 1]).count();
    UnaryOperator<double[]> shown = values -> Arrays.copyOfRange(values, skipped, values.length);
    double[] x = shown.apply(all);
    return switch (kind) {
      case MEAN -> Line.withoutBand(algorithm, look, x, shown.apply(curves.mean()));
      case MEDIAN_RUN -> Line.withoutBand(algorithm, look, x, shown.apply(curves.medianRun()));
      case MEDIAN_BAND ->
          new Line(
              algorithm,
              look,
              x,
              shown.apply(curves.median()),
              shown.apply(curves.lowerQuartile()),
              shown.apply(curves.upperQuartile()));
    };
  }
}
