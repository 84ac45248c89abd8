package org.trialbook.analysis.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.Profile;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.analysis.comparison.Runtimes;
import org.trialbook.analysis.figure.LineFigure.Line;
import org.trialbook.analysis.figure.LineFigure.Panel;
import org.trialbook.analysis.table.Labels;

/** Plots how many evaluations it takes to reach each of the comparison's targets. */
final class RuntimeFigures {
  private RuntimeFigures() {}

  /** One panel for each suite and dimension, or for each class of functions in them. */
  static Optional<Figure> ecdf(FigureData data, boolean byClass) {
    List<Profile> profiles =
        data.comparison().profiles().stream()
            .filter(profile -> profile.group().isEmpty() != byClass && !profile.lines().isEmpty())
            .toList();
    if (profiles.size() < (byClass ? 2 : 1)) {
      return Optional.empty();
    }
    List<Integer> columns = data.columnsWith(cell -> cell.runtimes() != null);
    List<Integer> drawn = data.legible(columns);
    boolean namesSuite =
        !byClass || profiles.stream().map(RuntimeFigures::suite).distinct().count() > 1;
    List<Panel> panels =
        profiles.stream().map(profile -> ecdfPanel(data, profile, drawn, namesSuite)).toList();
    String caption =
        "Empirical distribution of run times"
            + data.scope()
            + (byClass ? " by class of function" : "")
            + ": the share of all pairs of a run and a target that is reached within "
            + "a number of evaluations. "
            + targets(data);
    FigureKind kind = byClass ? FigureKind.ECDF_GROUPS : FigureKind.ECDF;
    return Optional.of(new LineFigure(kind.toString(), caption, panels, data.omitted(columns)));
  }

  private static Panel ecdfPanel(
      FigureData data, Profile profile, List<Integer> columns, boolean namesSuite) {
    List<Line> lines = new ArrayList<>();
    for (Profile.Line pooled : profile.lines()) {
      if (columns.contains(pooled.column())) {
        lines.add(ecdfLine(data, pooled, Math.max(1, profile.dimension())));
      }
    }
    String label =
        profile.dimension() == 0 ? "Function evaluations" : "Function evaluations / dimension";
    Axis x = counts(label, lines.stream().map(Line::x));
    Axis y = Axes.linear("Share of targets reached", -0.02, 1.02);
    String title =
        Stream.of(namesSuite ? suite(profile) : "", profile.group())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(": "));
    return new Panel(title, "", x, y, lines);
  }

  /** As in COCO's plots, a line starts at one evaluation for each coordinate. */
  private static Line ecdfLine(FigureData data, Profile.Line pooled, double dimension) {
    long[] counts = pooled.runtimes().evaluations();
    int skipped =
        (int)
            Arrays.stream(counts)
                .limit(Math.max(0, counts.length - 1))
                .filter(count -> count < dimension)
                .count();
    double[] x =
        Arrays.stream(counts).skip(skipped).mapToDouble(count -> count / dimension).toArray();
    return line(
        data,
        pooled.column(),
        x,
        Arrays.copyOfRange(pooled.runtimes().ecdf(), skipped, counts.length));
  }

  static Optional<Figure> ert(FigureData data) {
    List<Integer> columns = data.columnsWith(cell -> cell.runtimes() != null);
    List<Integer> drawn = data.legible(columns);
    List<Panel> panels =
        data.rows().stream().flatMap(row -> ertPanel(data, row, drawn).stream()).toList();
    if (panels.isEmpty()) {
      return Optional.empty();
    }
    String caption =
        "Expected run time (ERT) in evaluations to reach each target error"
            + data.scope()
            + ". A line ends at the last target that any run reached."
            + (panels.size() < data.rows().size()
                ? " Problems on which no run reached a target are left out."
                : "");
    return Optional.of(
        new LineFigure(FigureKind.ERT.toString(), caption, panels, data.omitted(columns)));
  }

  private static Optional<Panel> ertPanel(FigureData data, Row row, List<Integer> columns) {
    double[] targets = data.comparison().targets();
    List<Line> lines = new ArrayList<>();
    for (int column : columns) {
      Runtimes runtimes = row.cells().get(column).runtimes();
      if (runtimes != null && Arrays.stream(runtimes.ert()).anyMatch(Double::isFinite)) {
        lines.add(line(data, column, targets, runtimes.ert()));
      }
    }
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    Axis x =
        Axes.logarithmic("Target error", targets[targets.length - 1], targets[0], false).reversed();
    Axis y = counts("ERT", lines.stream().map(Line::y));
    return Optional.of(new Panel(data.title(row), Figures.problemKey(row), x, y, lines));
  }

  private static Line line(FigureData data, int column, double[] x, double[] y) {
    return Line.withoutBand(data.labels().algorithm(column), data.look(column), x, y);
  }

  private static Axis counts(String label, Stream<double[]> counts) {
    DoubleSummaryStatistics range =
        counts
            .flatMapToDouble(Arrays::stream)
            .filter(count -> count > 0 && Double.isFinite(count))
            .summaryStatistics();
    return range.getCount() == 0
        ? Axes.logarithmic(label, 1, 10, false)
        : Axes.logarithmic(label, range.getMin(), range.getMax(), false);
  }

  private static String suite(Profile profile) {
    return (profile.suiteTitle() + Labels.dimension(profile.dimension())).strip();
  }

  private static String targets(FigureData data) {
    double[] targets = data.comparison().targets();
    return "The "
        + targets.length
        + " target errors run from "
        + Axes.scientific(targets[0])
        + " down to "
        + Axes.scientific(targets[targets.length - 1])
        + ".";
  }
}
