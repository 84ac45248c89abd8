package org.trialbook.analysis.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.Column;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Row;
import org.trialbook.core.BadInputException;

/** The figures of a comparison. */
public final class Figures {
  private Figures() {}

  /** The figures that this comparison has the data for, in the order of a paper. */
  public static List<FigureKind> available(Comparison comparison) {
    return Arrays.stream(FigureKind.values())
        .filter(kind -> find(comparison, kind, FigureOptions.DEFAULT).isPresent())
        .toList();
  }

  /**
   * Builds a figure.
   *
   * @throws BadInputException if the comparison lacks the problem or the data for it
   */
  public static Figure build(Comparison comparison, FigureKind kind, FigureOptions options) {
    if (options.problem() != null && !kind.byProblem()) {
      throw new BadInputException(
          "The figure '" + kind + "' covers all problems, so it takes no problem.");
    }
    return find(comparison, kind, options)
        .orElseThrow(() -> missing(comparison, kind, options.problem()));
  }

  /** The looks that the comparison's figures use, by the columns' labels. */
  public static Palette palette(Comparison comparison) {
    return Palette.of(comparison.columns().stream().map(Column::label).toList());
  }

  /** The value of {@link FigureOptions#problem()} that picks just this row. */
  public static String problemKey(Row row) {
    return row.suite() + "/" + row.function() + "/" + row.dimension();
  }

  private static Optional<Figure> find(
      Comparison comparison, FigureKind kind, FigureOptions options) {
    FigureData data = FigureData.of(comparison, options.problem());
    return switch (kind) {
      case CONVERGENCE -> ConvergenceFigures.build(data, options.curve());
      case BOX -> BoxFigures.build(data);
      case CRITICAL_DIFFERENCE -> CriticalDifferenceFigures.build(data);
      case ECDF -> RuntimeFigures.ecdf(data, false);
      case ECDF_GROUPS -> RuntimeFigures.ecdf(data, true);
      case ERT -> RuntimeFigures.ert(data);
      case SWEEP -> SweepFigures.build(data);
    };
  }

  private static BadInputException missing(
      Comparison comparison, FigureKind kind, @Nullable String problem) {
    String need = "The figure '" + kind + "' needs " + kind.requirement();
    if (problem != null && available(comparison).contains(kind)) {
      return new BadInputException(need + ", and the problem '" + problem + "' has none.");
    }
    String others =
        available(comparison).stream().map(String::valueOf).collect(Collectors.joining(", "));
    return new BadInputException(
        need
            + ". This comparison has "
            + (others.isEmpty() ? "no figure." : "the figures " + others + "."));
  }
}
