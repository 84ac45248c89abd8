package org.trialbook.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.programs.source.ProgramSpec;
import org.trialbook.testing.Prerequisites;

/** Other people's optimisers, from the manual's examples as they are shipped. */
class LibrariesTest {
  private static final Path EXAMPLES =
      Prerequisites.repository().resolve("docs/examples/libraries");

  /** No multiple of any population, so each library is stopped inside a generation. */
  private static final int BUDGET = 1_501;

  @TempDir private Path scratch;

  @ParameterizedTest
  @CsvSource({
    "scipy_de.py, scipy",
    "pycma_es.py, cma",
    "mealpy_gwo.py, mealpy",
    "pymoo_pso.py, pymoo",
    "nevergrad_any.py, nevergrad"
  })
  void aPythonLibraryRuns(String example, String module) throws IOException {
    Path python = Prerequisites.python(module);
    try (Bench bench = new Bench(scratch, Map.of("TRIALBOOK_PYTHON", python.toString()))) {
      assertOptimises(bench, EXAMPLES.resolve(example));
      assertThat(bench.report().software()).containsKey(module);
    }
  }

  @Test
  void nloptRunsFromCpp() throws IOException {
    Prerequisites.require(
        Files.exists(Path.of("/usr/include/nlopt.hpp")), "NLopt is not installed");
    try (Bench bench = Bench.forFile(scratch, "nlopt_crs.cpp")) {
      assertOptimises(bench, EXAMPLES.resolve("nlopt_crs.cpp"));
    }
  }

  private static void assertOptimises(Bench bench, Path example) throws IOException {
    Algorithm algorithm = bench.load(ProgramSpec.ofFile(example));

    RunOutcome first = Bench.run(algorithm, Map.of(), BUDGET, 1);
    RunOutcome again = Bench.run(algorithm, Map.of(), BUDGET, 1);
    RunOutcome otherSeed = Bench.run(algorithm, Map.of(), 200, 2);

    assertThat(Files.readAllLines(example)).hasSizeLessThan(15);
    assertThat(first.evaluations()).isEqualTo(BUDGET);
    assertThat(first.result()).isLessThan(bestOfRandomSearch());
    assertThat(again.trace().digest()).isEqualTo(first.trace().digest());
    assertThat(otherSeed.trace().improvements())
        .isNotEqualTo(first.trace().improvements().upTo(200));
  }

  private static double bestOfRandomSearch() {
    Algorithm randomSearch =
        Algorithm.named("random", "Random search").build(unused -> LibrariesTest::guess);
    return Bench.run(randomSearch, BUDGET).result();
  }

  private static void guess(Search search) {
    double[] point = new double[search.dimension()];
    while (search.running()) {
      search.box().sample(search.random(), point);
      search.evaluate(point);
    }
  }
}
