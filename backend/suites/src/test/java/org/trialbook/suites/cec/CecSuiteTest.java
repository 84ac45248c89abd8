package org.trialbook.suites.cec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.suites.Oracle;
import org.trialbook.suites.SuiteChecks;
import org.trialbook.suites.WildPoints;

/** The suites on made-up data. Expected values come from cec_values.py, with NumPy. */
class CecSuiteTest {
  @ParameterizedTest
  @CsvSource({"2014, 50", "2017, 50", "2022, 20"})
  void agreesWithThePlainImplementation(int year, int secondDimension) {
    Suite suite = SyntheticData.installed(year, 10, secondDimension);
    Oracle.sample(getClass(), suite.name() + ".tsv").assertValues(suite, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {2013, 2019, 2020, 2021})
  void agreesWithThePlainImplementationAtEachDimension(int year) {
    Suite suite =
        SyntheticData.installed(year, year == 2020 ? new int[] {5, 10, 15} : new int[] {10, 20});
    Oracle.sample(getClass(), suite.name() + ".tsv").assertValues(suite, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {2013, 2014, 2017, 2020, 2022})
  void theErrorIsExactlyZeroAtTheCentre(int year) {
    Suite suite = SyntheticData.installed(year, 10);
    for (SuiteFunction function : suite.functions()) {
      Problem problem = suite.create(suite.problem(function.id(), 1, 10), Noise.OFF);
      int file = SyntheticData.competition(year).function(function.id()).fileNumber();
      double error = problem.evaluate(SyntheticData.centre(file, 10));
      if (year == 2017 && function.id().equals("9")) {
        assertThat(error).as("Levy's optimum is not its centre").isCloseTo(1.4426, within(1e-4));
      } else {
        assertThat(error).as("F%s", function.id()).isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2013, 2014, 2017, 2019, 2020, 2021, 2022})
  void aPointIsTheSameWhateverItsNeighbours(int year) {
    Suite suite = SyntheticData.installed(year, 10);
    SuiteChecks.assertSameAloneAndInBatches(suite, 9, 10, 16, 18);
    WildPoints.assertHarmless(suite);
  }

  @ParameterizedTest
  @CsvSource({
    "2013, 1+7716439134e023ad, f40eff3865b1992f1c88f1d0dccaa72f877aed8b94638d5d2570dcbbe694fb0f",
    "2014, 1+055c608cead2352b, 5f8a2b4f2ad169b02b659d46852227ebae5283eba46334badc52ab6584ba6252",
    "2017, 1+fc9f37494db484ed, 4495b2059d572a0deb10f3e4918116b00b3cfe3451f6bc74489c1b6a713aa00e",
    "2019, 1+ad14f09f756458cf, f648823d2ed8f26ce202a2d89c945e468d21c9e8346eb7621c66c6cfc09686ae",
    "2020, 1+bab8bcf6eba4acac, 7348fc04bf350a9ced43ba14004af0e5a4134c8053be5d27c8ed40ea631dd0dd",
    "2021, 1+eebfca9fe762a234, 1e525978381947a38e0dc8c093a7dc4f367902a7f85715971750bf8ddf09ce7c",
    "2022, 1+cb586fa57b461d4e, 62f1408e8f5fcab374affb40b94d4e9adb67349cf6378ba6d23910d9a679fd91"
  })
  void keepsItsBits(int year, String version, String digest) {
    SuiteChecks.assertPinned(SyntheticData.installed(year, 10), version, digest, 9, 10, 16, 18);
  }

  @Test
  void cec2017KeepsTheProgramsNumbersAndLeavesOutF2() {
    Suite suite = CecSuite.cec2017();
    assertThat(suite.functions()).hasSize(30);
    assertThat(suite.functions())
        .filteredOn(function -> !function.standard())
        .extracting(SuiteFunction::id)
        .containsExactly("2");
    assertThat(suite.function("F3").name()).contains("Zakharov");
    assertThat(suite.notes()).contains("F1 and F3 to F30");
  }

  @Test
  void hasTheProtocolOf2014And2017() {
    Protocol protocol = CecSuite.cec2014().protocol();
    assertThat(protocol.runs()).isEqualTo(51);
    assertThat(protocol.dimensions()).containsExactly(10, 30, 50, 100);
    assertThat(protocol.budget().applyAsLong(30)).isEqualTo(300_000);
    assertThat(protocol.checkpoints().of(1000, 30))
        .containsExactly(10, 20, 30, 50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000);
    assertThat(protocol.checkpoints().of(3, 30)).containsExactly(1, 2, 3);
  }

  @Test
  void cec2013TakesMoreDimensionsThanItsProtocolRuns() {
    Suite suite = SyntheticData.installed(2013, 2, 10);
    Protocol protocol = suite.protocol();
    assertThat(suite.function("1").dimensions().listed()).containsExactly(2, 10);
    assertThat(protocol.dimensions()).containsExactly(10);
    assertThat(protocol.runs()).isEqualTo(51);
    assertThat(protocol.checkpoints().of(protocol.budget().applyAsLong(10), 10))
        .containsExactly(
            1000, 10_000, 20_000, 30_000, 40_000, 50_000, 60_000, 70_000, 80_000, 90_000, 100_000);
  }

  @ParameterizedTest
  @CsvSource({"1, 9, 8192", "2, 16, 16384", "3, 18, 4", "4, 10, 100"})
  void cec2019sFunctionsHaveOneDimensionAndRangeEach(String id, int dimension, double bound) {
    Suite suite = SyntheticData.installed(2019, 10);
    assertThat(suite.function(id).dimensions().listed()).containsExactly(dimension);
    assertThat(suite.function(id).successError()).isEqualTo(1e-9);
    assertThat(suite.create(suite.problem(id, 1, dimension), Noise.OFF).box().upper())
        .containsOnly(bound);
  }

  /** The sample is from the organisers' program. These three functions read no data. */
  @Test
  void cec2019sOwnFormulasAgreeWithTheOrganisers() {
    Oracle.sample(getClass(), "cec2019-official.tsv")
        .assertValues(SyntheticData.installed(2019, 10), 1e-9);
  }

  @Test
  void theBestClusterHasNoNegativeError() {
    double r = 0.7039468473095744;
    double[] atoms = {r, 0, 0, -r, 0, 0, 0, r, 0, 0, -r, 0, 0, 0, r, 0, 0, -r};
    Suite suite = SyntheticData.installed(2019, 10);
    assertThat(suite.create(suite.problem("3", 1, 18), Noise.OFF).evaluate(atoms)).isZero();
  }

  @Test
  void cec2020LeavesOutTwoHybridsAtFiveDimensionsAndRefusesTheOneWithoutAValue() {
    Suite suite = CecSuite.cec2020();
    assertThat(suite.functions())
        .filteredOn(function -> suite.leavesOut(function, 5))
        .extracting(SuiteFunction::id)
        .containsExactly("6", "7");
    assertThat(suite.functions()).noneMatch(function -> suite.leavesOut(function, 10));
    assertThatThrownBy(() -> suite.problem("7", 1, 5))
        .hasMessage("cec2020 F7 has no dimension 5. Allowed: 10, 15, 20.");
  }

  /** The checkpoints are those of an entrant's program. */
  @Test
  void hasTheProtocolOf2020() {
    Protocol protocol = CecSuite.cec2020().protocol();
    assertThat(protocol.dimensions())
        .map(protocol.budget()::applyAsLong)
        .containsExactly(50_000L, 1_000_000L, 3_000_000L, 10_000_000L);
    assertThat(protocol.checkpoints().of(50_000, 5))
        .containsExactly(
            400, 551, 761, 1050, 1449, 2000, 2759, 3807, 5253, 7247, 10000, 13797, 19036, 26265,
            36238, 50000);
    assertThat(protocol.checkpoints().of(3_000_000, 15))
        .containsExactly(
            888, 1527, 2625, 4513, 7757, 13333, 22916, 39389, 67700, 116362, 200000, 343754, 590835,
            1015511, 1745432, 3000000);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, F2 (000), 1",
    "F2, 3, F2 (010), 3",
    "2, 5, F2 (100), 5",
    "2, 8, 2, 8",
    "F2 (010), 1, F2 (010), 3",
    "f2 (111), 1, 2, 8"
  })
  void eachSettingOf2021IsAFunctionOfItsOwn(String name, int instance, String id, int itsInstance) {
    Suite suite = CecSuite.cec2021();
    ProblemKey key = new ProblemKey("cec2021", id, itsInstance, 10);
    assertThat(suite.problem(name, instance, 10)).isEqualTo(key);
    assertThat(suite.problem(id, itsInstance, 10)).as("checked once more").isEqualTo(key);
  }

  @Test
  void cec2021HasNoNinthSetting() {
    assertThatThrownBy(() -> CecSuite.cec2021().problem("2", 9, 10))
        .hasMessage("cec2021 has no instance 9. Allowed: 1 to 8.");
  }

  @Test
  void hasTheProtocolOf2022() {
    Protocol protocol = CecSuite.cec2022().protocol();
    assertThat(protocol.runs()).isEqualTo(30);
    assertThat(protocol.checkpoints().of(protocol.budget().applyAsLong(10), 10))
        .containsExactly(
            200, 316, 502, 796, 1261, 2000, 3169, 5023, 7962, 12619, 20000, 31697, 50237, 79621,
            126191, 200000);
    assertThat(protocol.checkpoints().of(protocol.budget().applyAsLong(20), 20))
        .containsExactly(
            125, 227, 414, 754, 1373, 2500, 4551, 8286, 15085, 27464, 50000, 91028, 165722, 301708,
            549280, 1000000);
  }
}
