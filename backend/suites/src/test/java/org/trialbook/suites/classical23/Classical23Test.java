package org.trialbook.suites.classical23;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.suites.Oracle;
import org.trialbook.suites.SuiteChecks;
import org.trialbook.suites.WildPoints;
import org.trialbook.suites.yao.Yao;

/** The values of F14 to F23 come from Mirjalili's Get_Functions_details.m, under GNU Octave 7.3. */
class Classical23Test {
  private static final Classical23 SUITE = new Classical23();

  @Test
  void meetsASampleOfTheOracle() {
    Oracle.sample(getClass(), "values.tsv").assertValues(SUITE, 1e-12);
  }

  @Test
  void meetsTheFullOracle() {
    Oracle.full("classical23.tsv").assertValues(SUITE, 1e-12);
  }

  @Test
  void beginsWithYaosFunctions() {
    assertThat(SUITE.functions()).startsWith(new Yao().functions().toArray(SuiteFunction[]::new));
    assertThat(SUITE.functions()).filteredOn(SuiteFunction::standard).hasSize(23);
    Oracle.sample(getClass(), "/org/trialbook/suites/yao/values.tsv").assertValues(SUITE, 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "14, -31.978334835657 -31.978334837301",
    "15, 0.192833452983 0.190836238783 0.123117296278 0.135765989982",
    "16, 0.089842013100 -0.712656403021",
    "17, 3.141592653590 2.275",
    "18, 0 -1",
    "19, 0.114614338590 0.555648849972 0.852546953521",
    "20, 0.201707617885 0.146780945653 0.476744851232 0.275342390962 0.311651875300 0.657275164221",
    "21, 4.000037152820 4.000133276592 4.000037152820 4.000133276592",
    "22, 4.000572916186 4.000689366185 3.999489708859 3.999606158859",
    "23, 4.000746531592 4.000592934139 3.999663398040 3.999509800587"
  })
  void theErrorIsTinyAndNeverNegativeNearAMinimiser(String function, String minimiser) {
    double[] point = Arrays.stream(minimiser.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Problem problem = problem(function, point.length);
    assertThat(problem.box().allows(point)).isTrue();
    for (int step = 0; step < 200; step++) {
      point[step % point.length] += 1e-12;
      assertThat(problem.evaluate(point)).isBetween(0.0, 1e-12);
    }
  }

  @Test
  void onlyTheExtraFunctionLeavesOutTheRounding() {
    double[] point = {0.25, 1};
    assertThat(problem("6", 2).evaluate(point)).isEqualTo(1);
    assertThat(problem("f6-no-floor", 2).evaluate(point)).isEqualTo(0.75 * 0.75 + 1.5 * 1.5);
  }

  @Test
  void aPointIsTheSameWhateverItsNeighbours() {
    SuiteChecks.assertSameAloneAndInBatches(SUITE, 2, 3, 4, 6);
    WildPoints.assertHarmless(SUITE);
  }

  @Test
  void bitsArePinned() {
    SuiteChecks.assertPinned(
        SUITE, "1", "5b9c48b4f665aef2d03ac5859d587da181008bcf6178ac4e8dacd5b4b243d3ed", 2, 3, 4, 6);
  }

  private static Problem problem(String function, int dimension) {
    return SUITE.create(SUITE.problem(function, 1, dimension), Noise.OFF);
  }
}
