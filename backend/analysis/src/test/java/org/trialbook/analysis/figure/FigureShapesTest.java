package org.trialbook.analysis.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.trialbook.analysis.figure.CriticalDifferenceFigure.Clique;
import org.trialbook.analysis.figure.CriticalDifferenceFigure.Ranked;

class FigureShapesTest {
  @Test
  void barsJoinTheLargestGroupsWithinTheCriticalDifference() {
    LineStyle look = Palette.of(List.of()).look("any");
    List<Ranked> ranked =
        DoubleStream.of(1.2, 1.9, 2.1, 3.0, 4.8)
            .mapToObj(rank -> new Ranked("", look, rank))
            .toList();

    assertThat(new CriticalDifferenceFigure("", "", ranked, 1.0).cliques())
        .containsExactly(new Clique(0, 2), new Clique(2, 3));
  }

  /** The quartiles of these nine values are the 3rd and the 7th, so the fences are -3 and 13. */
  @Test
  void whiskersEndAtTheLastRunInsideTheFences() {
    assertThat(BoxFigures.spread(new double[] {-4, 2, 3, 4, 5, 6, 7, 13, 14}))
        .isEqualTo(new BoxFigure.Spread(2, 3, 5, 7, 13, List.of(-4.0, 14.0)));
  }
}
