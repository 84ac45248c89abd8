package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.analysis.data.RunRecord;

/**
 * Files as mealpy 3.0.2, NiaPy 2.7.1, Nevergrad 1.0.12, EvoloPy 4.0.6 and pymoo 0.6.2 wrote them.
 * The expected means were computed with Python's statistics module.
 */
class OtherLibrariesTest extends LayoutFixture {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mealpy/csv | 4 | JADE Sphere = 0.109485 x3
          mealpy/json | 4 | JADE Ridge = 0.640794 x3
          niapy/export.json | 4 | DifferentialEvolution ackley = 8.1408 x3
          niapy/export.xlsx | 4 | ParticleSwarmAlgorithm ackley = 12.3461 x3
          nevergrad/bench.csv | 8 | DE sphere (budget=20) D2 = 0.175512 x2
          evolopy | 4 | DE 9 = 489.12 ± 30.4108
          pymoo/DE_sphere.txt | 1 | DE sphere = 0.00143722 x2
          """)
  void eachIsReadWithoutOptions(String name, int count, String oneCell) {
    assertThat(cells(read(resource("tools/" + name)))).hasSize(count).contains(oneCell);
  }

  @Test
  void mealpysRunsCountOnceThoughBothOfItsFoldersHaveThem() {
    Read read = read(resource("tools/mealpy/csv"));

    assertThat(read.runs()).hasSize(12).noneMatch(RunRecord::isError);
    assertThat(read.warnings()).contains("they count once");
  }
}
