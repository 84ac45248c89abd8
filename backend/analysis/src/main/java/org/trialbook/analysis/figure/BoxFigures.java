package org.trialbook.analysis.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Quantile;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.figure.BoxFigure.Panel;
import org.trialbook.analysis.figure.BoxFigure.Sample;
import org.trialbook.analysis.figure.BoxFigure.Spread;
import org.trialbook.analysis.table.Labels;

/** Makes box plots of the final results. */
final class BoxFigures {
  private static final double REACH = 1.5;

  /** More boxes than this, one below the other, do not fit a page. */
  private static final int MOST_BOXES = 40;

  /** The default of R and NumPy, as in the tables. */
  private static final Quantile QUARTILES =
      Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(true);

  private BoxFigures() {}

  static Optional<Figure> build(FigureData data) {
    List<Integer> all = data.columnsWith(cell -> !cell.runs().isEmpty());
    List<Integer> columns = all.size() <= MOST_BOXES ? all : data.legible(all);
    String omitted = all.size() <= MOST_BOXES ? "" : data.omitted(all);
    List<Panel> panels =
        data.rows().stream()
            .filter(row -> row.cells().stream().anyMatch(cell -> !cell.runs().isEmpty()))
            .map(row -> panel(data, row, columns))
            .toList();
    if (panels.isEmpty()) {
      return Optional.empty();
    }
    String caption =
        "Final "
            + Labels.quantity(data.rows())
            + "s of the runs"
            + data.scope()
            + ". A box spans the quartiles and marks the median; whiskers end at the "
            + "last run within 1.5 interquartile ranges, and circles are the runs "
            + "beyond."
            + FigureData.floorNote(panels.stream().map(Panel::axis));
    return Optional.of(new BoxFigure(FigureKind.BOX.toString(), caption, panels, omitted));
  }

  private static Panel panel(FigureData data, Row row, List<Integer> columns) {
    List<Sample> samples = new ArrayList<>();
    for (int column : columns) {
      double[] results = row.cells().get(column).results();
      double[] finite = Arrays.stream(results).filter(Double::isFinite).sorted().toArray();
      Spread spread = finite.length == 0 ? null : spread(finite);
      samples.add(
          new Sample(
              data.labels().algorithm(column),
              data.look(column),
              spread,
              results.length - finite.length));
    }
    DoubleStream all =
        columns.stream()
            .map(row.cells()::get)
            .flatMapToDouble(cell -> Arrays.stream(cell.results()));
    DoubleStream edges =
        samples.stream()
            .map(Sample::spread)
            .filter(Objects::nonNull)
            .flatMapToDouble(
                spread ->
                    DoubleStream.of(
                        spread.lowerQuartile(), spread.median(), spread.upperQuartile()));
    Axis axis = Axes.forResults(data.quantity(), DoubleStream.concat(all, edges));
    return new Panel(data.title(row), Figures.problemKey(row), axis, samples);
  }

  static Spread spread(double[] sorted) {
    double[] quartiles = QUARTILES.evaluate(sorted, 0.25, 0.5, 0.75);
    double lower = quartiles[0];
    double upper = quartiles[2];
    double reach = REACH * (upper - lower);
    double least =
        Arrays.stream(sorted).filter(value -> value >= lower - reach).min().orElse(lower);
    double greatest =
        Arrays.stream(sorted).filter(value -> value <= upper + reach).max().orElse(upper);
    List<Double> outliers =
        Arrays.stream(sorted).filter(value -> value < least || value > greatest).boxed().toList();
    return new Spread(
        Math.min(least, lower), lower, quartiles[1], upper, Math.max(greatest, upper), outliers);
  }
}
