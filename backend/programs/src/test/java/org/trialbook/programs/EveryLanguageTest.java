package org.trialbook.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.trialbook.algorithms.BuiltInAlgorithms;
import org.trialbook.analysis.stats.RankSumTest;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.programs.source.ProgramSpec;
import org.trialbook.testing.Prerequisites;

/** The same DE in each language that has a host. */
class EveryLanguageTest {
  private static final ProblemKey NOISY = new ProblemKey("cec2005", "F4", 1, 10);
  private static final int RUNS = 30;

  @Nested
  class InPython extends Checks {
    InPython() {
      super("de.py", "Python");
    }
  }

  @Nested
  class InOctave extends Checks {
    InOctave() {
      super("de.m", "Octave");
    }
  }

  @Nested
  class InCpp extends Checks {
    InCpp() {
      super("de.cpp", "compiler");
    }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  abstract static class Checks {
    private final String file;
    private final String interpreter;
    private Bench bench;
    private Program program;
    private Algorithm de;

    Checks(String file, String interpreter) {
      this.file = file;
      this.interpreter = interpreter;
    }

    @BeforeAll
    void load(@TempDir Path scratch) {
      bench = Bench.forFile(scratch, file);
      Path folder = Prerequisites.repository().resolve("backend/programs/src/test/programs");
      program = bench.runner.load(ProgramSpec.ofFile(folder.resolve(file)));
      assertThat(program.manifest().failure()).isEmpty();
      de = bench.algorithm(program);
    }

    @AfterAll
    void close() {
      if (bench != null) {
        bench.close();
      }
    }

    @Test
    void declaresItsParameters() {
      assertThat(de.name()).isEqualTo(file);
      assertThat(de.title()).isEqualTo("de");
      assertThat(de.parameters()).map(Parameter::name).containsExactly("NP", "F", "CR", "sees");
      assertThat(de.parameters())
          .map(Parameter::defaultText)
          .containsExactly("20", "0.5", "0.9", "error");
    }

    @Test
    void spendsTheBudgetExactlyAndRecordsItsOwnSeries() {
      RunOutcome outcome = Bench.run(de, Map.of("NP", "10", "F", "0.7"), 35, 1);

      assertThat(outcome.evaluations()).isEqualTo(35);
      assertThat(outcome.trace().evaluations()).containsExactly(10, 20, 30, 35);
      assertThat(outcome.trace().series().get("meanF"))
          .containsExactly(Double.NaN, 0.7, 0.7, Double.NaN);
      assertThat(bench.report().software()).containsKey(interpreter);
      assertThat(bench.report().output()).isEmpty();
    }

    @Test
    void recordsTheGenerationThatEndsTheBudget() {
      RunOutcome outcome = Bench.run(de, 60);

      assertThat(outcome.trace().series().get("meanF")).containsExactly(Double.NaN, 0.5, 0.5);
    }

    @Test
    void stopsAtTheTarget() {
      RunDefinition run =
          new RunDefinition(de.configure(Map.of()), Bench.SPHERE, "", 100_000, 1000.0, 1);

      RunOutcome outcome = Bench.run(de, run, () -> false);

      assertThat(outcome.result()).isLessThanOrEqualTo(1000);
      long[] improvements = outcome.trace().improvements().evaluations();
      assertThat(outcome.evaluations()).isEqualTo(improvements[improvements.length - 1]);
    }

    @Test
    void givesASeedItsBitsInAUsedProcessAndInANewOne() {
      String other = Bench.run(de, Map.of(), 400, 8).trace().digest();
      String used = Bench.run(de, Map.of(), 400, 7).trace().digest();
      Algorithm fresh = bench.runner.inNewProcesses(program, report -> {});

      assertThat(Bench.run(fresh, Map.of(), 400, 7).trace().digest())
          .isEqualTo(used)
          .isNotEqualTo(other);
    }

    @Test
    void evaluatesMorePointsAtOnceThanAPipeHolds() {
      assertThat(Bench.run(de, Map.of("NP", "1000"), 1_000, 1).trace().evaluations())
          .containsExactly(1_000);
    }

    /** Six tests share the level of 5%. The last line shows that the test can tell DEs apart. */
    @Test
    void isNotSignificantlyDifferentFromTheBuiltInDe() {
      Algorithm builtIn = Catalog.of(List.of(new BuiltInAlgorithms())).algorithm("de");
      double level = 0.05 / 6;
      for (ProblemKey problem : List.of(Bench.SPHERE, NOISY)) {
        double[] own = results(de, "0.5", problem);

        assertThat(pValue(own, results(builtIn, "0.5", problem))).isGreaterThan(level);
        assertThat(pValue(own, results(builtIn, "0.7", problem))).isLessThan(level);
      }
    }

    private static double pValue(double[] first, double[] second) {
      return new RankSumTest(first, second).asymptotic(true).twoSided();
    }

    private static double[] results(Algorithm algorithm, String scale, ProblemKey problem) {
      var configuration = algorithm.configure(Map.of("NP", "50", "F", scale));
      return IntStream.rangeClosed(1, RUNS)
          .mapToLong(repetition -> RunDefinition.seedOf(1, problem, repetition))
          .mapToObj(seed -> new RunDefinition(configuration, problem, "", 3_000, null, seed))
          .mapToDouble(run -> Bench.run(algorithm, run, () -> false).result())
          .toArray();
    }
  }
}
