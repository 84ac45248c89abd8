package org.trialbook.analysis.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trialbook.analysis.comparison.Rankings;
import org.trialbook.analysis.table.MeanRank;
import org.trialbook.core.Decimals;

/** Makes the diagram of Friedman's mean ranks. */
final class CriticalDifferenceFigures {
  private CriticalDifferenceFigures() {}

  static Optional<Figure> build(FigureData data) {
    return MeanRank.rankings(data.comparison())
        .filter(rankings -> Double.isFinite(rankings.criticalDifference()))
        .map(rankings -> diagram(data, rankings));
  }

  private static Figure diagram(FigureData data, Rankings rankings) {
    List<CriticalDifferenceFigure.Ranked> ranked =
        rankings.columns().stream()
            .map(
                column ->
                    new CriticalDifferenceFigure.Ranked(
                        data.labels().algorithm(column), data.look(column), data.meanRank(column)))
            .sorted(Comparator.comparingDouble(CriticalDifferenceFigure.Ranked::meanRank))
            .toList();
    String caption =
        "Mean Friedman ranks"
            + data.scope()
            + "; lower is better. A bar joins algorithms that Nemenyi's test does not"
            + " tell apart at α = "
            + Decimals.exact(data.comparison().options().alpha())
            + ": their ranks lie closer than the critical difference (CD)."
            + (rankings.cannotSeparateAnyPair(data.comparison().options().alpha())
                ? " There are too few problems to tell any two apart."
                : "")
            + data.labels().quotationNotes().stream()
                .map(note -> " " + note)
                .collect(Collectors.joining());
    return new CriticalDifferenceFigure(
        FigureKind.CRITICAL_DIFFERENCE.toString(), caption, ranked, rankings.criticalDifference());
  }
}
