package org.trialbook.algorithms.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.algorithms.OpenSearch;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.random.RandomStream;

class BimodalSettingsTest {
  private static final int DRAWS = 40_000;
  private static final double NOISE = 5 * 0.5 / Math.sqrt(DRAWS);

  private static double cauchyBelow(double x, double centre) {
    return 0.5 + Math.atan((x - centre) / 0.1) / Math.PI;
  }

  private static double positiveCauchyBelow(double x, double centre) {
    return (cauchyBelow(x, centre) - cauchyBelow(0, centre)) / (1 - cauchyBelow(0, centre));
  }

  private static double share(double[] values, DoublePredicate condition) {
    return (double) Arrays.stream(values).filter(condition).count() / values.length;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 0.65, 0.8, 0.95, 1})
  void drawsFollowTheTwoMixtures(double x) {
    BimodalSettings settings = new BimodalSettings(DRAWS, new RandomStream(1), 0.0);
    assertThat(share(settings.F, f -> f < x))
        .isCloseTo((positiveCauchyBelow(x, 0.65) + positiveCauchyBelow(x, 1)) / 2, within(NOISE));
    assertThat(share(settings.CR, cr -> cr < x))
        .isCloseTo((cauchyBelow(x, 0.1) + cauchyBelow(x, 0.95)) / 2, within(NOISE));
  }

  @Test
  void aRateBelowZeroBecomesTheFloor() {
    BimodalSettings settings = new BimodalSettings(DRAWS, new RandomStream(1), 0.1);
    assertThat(share(settings.CR, cr -> cr == 0.1))
        .isCloseTo((cauchyBelow(0, 0.1) + cauchyBelow(0, 0.95)) / 2, within(NOISE));
  }

  @Test
  void onlyAMemberWhoseTrialLostDrawsAnew() {
    Search search = OpenSearch.flat(1);
    Population population = new Population(search, 3);
    population.set(0, new double[1], 1);
    population.set(2, new double[1], -1);
    BimodalSettings settings = new BimodalSettings(3, search.random(), 0.1);
    Arrays.fill(settings.F, 7);
    settings.selectAndRenew(population);
    assertThat(settings.F).startsWith(7, 7);
    assertThat(settings.F[2]).isBetween(0.0, 1.0);
  }
}
