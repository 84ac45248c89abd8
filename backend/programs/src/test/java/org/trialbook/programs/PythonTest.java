package org.trialbook.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.programs.source.ProgramSpec;
import org.trialbook.testing.Prerequisites;

/** Python files as people write them. */
class PythonTest {
  @TempDir Path scratch;
  private Bench bench;

  @BeforeEach
  void open() {
    bench = Bench.withPython(scratch);
  }

  @AfterEach
  void close() {
    if (bench != null) {
      bench.close();
    }
  }

  @Test
  void keywordDefaultsDeclareParametersOfTheirTypes() {
    Algorithm algorithm =
        bench.load(
            "typed.py",
            """
            def optimize(problem, n=3, F=0.5, w: float = 1, on=True, s="best1bin", top=None,
                         *, pair=(0.5, 1), key=len, **rest):
                print(repr((n, F, w, on, s, top, pair, key.__name__)))
                problem(problem.lower)
            """);
    Map<String, String> given =
        Map.of(
            "n", "-7", "F", "2", "w", "0.1", "on", "no", "s", "1 ü", "top", "8", "pair", "[1, 2]");

    assertThat(algorithm.parameters())
        .map(Parameter::name)
        .containsExactly("n", "F", "w", "on", "s", "top", "pair", "sees");
    Bench.run(algorithm, 1);
    assertThat(bench.printed())
        .containsExactly("(3, 0.5, 1.0, True, 'best1bin', None, (0.5, 1), 'len')");
    Bench.run(algorithm, given, 1, 1);
    assertThat(bench.printed()).containsExactly("(-7, 2.0, 0.1, False, '1 ü', 8, [1, 2], 'len')");
    assertThatThrownBy(() -> algorithm.configure(Map.of("n", "0.5")))
        .hasMessage("n must be a whole number, but is '0.5'.");
  }

  @Test
  void refusesAParameterThatASpecCouldNotSet() {
    assertThatThrownBy(() -> bench.load("a.py", "def optimize(problem, label='x'): pass"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("parameter 'label'");
  }

  @Test
  void runsAProjectWithDataclassesSiblingsAndAMainBlock() {
    bench.write("steps/__init__.py", "");
    bench.write("steps/walk.py", "from .sizes import SIZE\n");
    bench.write("steps/sizes.py", "SIZE = 4\n");
    bench.write("late.py", "WORD = 'late'\n");
    bench.write("data/weights.txt", "2.5");
    ProgramSpec spec =
        bench.write(
            "my-project.py",
            """
            \uFEFFfrom __future__ import annotations
            import copy, pickle
            from dataclasses import dataclass
            from steps import walk

            @dataclass
            class Settings:
                objective: object

            def optimize(problem):
                import late
                settings = pickle.loads(pickle.dumps(copy.deepcopy(Settings(problem))))
                print(walk.SIZE, late.WORD, open("data/weights.txt").read())
                while True:
                    try:
                        settings.objective([0] * problem.dimension)
                    except Exception:
                        pass

            if __name__ == "__main__":
                raise SystemExit("not as a script")
            """
                .replace("\n", "\r\n"));

    RunOutcome outcome = Bench.run(bench.load(spec.withFiles(List.of("data"))), 50);

    assertThat(outcome.evaluations()).isEqualTo(50);
    assertThat(bench.printed()).containsExactly("4 late 2.5");
    assertThat(bench.report().software()).containsKeys("Python", "numpy");
  }

  @Test
  void finishesThoughABareExceptSwallowsTheEnd() {
    Algorithm algorithm =
        bench.load(
            "greedy.py",
            """
            def optimize(problem):
                while True:
                    try:
                        problem(problem.upper)
                    except:
                        pass
            """);

    assertThat(Bench.run(algorithm, 5).evaluations()).isEqualTo(5);
  }

  @Test
  void leaksNothingIntoTheNextRun() {
    Algorithm algorithm =
        bench.load(
            "leaky.py",
            """
            import os, random
            import numpy as np
            seen = []
            def optimize(problem):
                print(len(seen), hasattr(np, "mark"), os.path.exists("log.txt"), os.getppid())
                print(random.random(), np.random.rand(), problem.rng.random(), list({"a", "b", "c"}))
                seen.append(1)
                np.mark = 1
                open("log.txt", "w").close()
                problem(problem.lower)
            """);

    Bench.run(algorithm, Map.of(), 1, 5);
    List<String> first = bench.printed();
    Bench.run(algorithm, Map.of(), 1, 6);
    List<String> second = bench.printed();
    Bench.run(algorithm, Map.of(), 1, 5);

    assertThat(first.get(0)).startsWith("0 False False ").isEqualTo(second.get(0));
    assertThat(List.of(first.get(1).split(" ")).subList(0, 3))
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(List.of(second.get(1).split(" ")));
    assertThat(bench.printed()).isEqualTo(first);
    assertThat(bench.folder.resolve("log.txt")).doesNotExist();
  }

  @Test
  void seesValuesOnRequestWhileTheTraceKeepsErrors() {
    Algorithm algorithm =
        bench.load(
            "seer.py",
            """
            def optimize(problem):
                f = problem(problem.upper)
                print(f)
                problem.record(problem.upper, f)
            """);

    RunOutcome ofErrors = Bench.run(algorithm, 1);
    double error = Double.parseDouble(bench.printed().get(0));
    RunOutcome ofValues = Bench.run(algorithm, Map.of("sees", "value"), 1, 1);

    assertThat(error).isEqualTo(ofErrors.result()).isEqualTo(ofValues.result());
    assertThat(Double.parseDouble(bench.printed().get(0))).isEqualTo(error - 450);
    assertThat(ofValues.trace().series().get("mean")[0]).isCloseTo(error, within(1e-9));
  }

  @Test
  void countsTheProgramsCpuTime() {
    Algorithm algorithm =
        bench.load(
            "busy.py",
            """
            import time
            def optimize(problem):
                while time.process_time() < 0.3:
                    pass
                problem(problem.lower)
            """);

    assertThat(Bench.run(algorithm, 1).cpuSeconds()).isGreaterThanOrEqualTo(0.3);
  }

  @Test
  void runsTheSnapshotAndNotTheEditedFile() {
    bench.write("helper.py", "WORD = 'old'");
    ProgramSpec spec =
        bench.write("a.py", "import helper\ndef optimize(p):\n  print(helper.WORD); p(p.lower)");
    Algorithm old = bench.load(spec);
    bench.write("helper.py", "WORD = 'new'");

    Bench.run(old, 1);

    assertThat(bench.printed()).containsExactly("old");
    assertThat(bench.load(spec).version()).isNotEqualTo(old.version());
  }

  @Test
  void anEditToAModuleElsewhereMakesANewVersionAndStopsTheOld() throws IOException {
    Path module = Files.writeString(scratch.resolve("labtools.py"), "A = 1");
    ProgramSpec spec =
        bench.write(
            "a.py",
            "import sys; sys.path.append('%s')\nimport labtools\ndef optimize(p): p(p.lower)"
                .formatted(scratch));
    Algorithm old = bench.load(spec);
    Files.writeString(module, "A = 22");

    assertThat(bench.load(spec).version()).isNotEqualTo(old.version());
    assertThatThrownBy(() -> Bench.run(old, 1)).hasMessageContaining("labtools.py has changed");
  }

  @Test
  void keepsTheServersSettingsFromTheProgram() {
    try (Bench secretive =
        new Bench(
            scratch,
            Map.of(
                "TRIALBOOK_PYTHON",
                Prerequisites.python("numpy").toString(),
                "TRIALBOOK_DB_PASSWORD",
                "secret"))) {
      Bench.run(
          secretive.load(
              "a.py",
              """
              import os
              def optimize(problem):
                  print(os.getenv("TRIALBOOK_DB_PASSWORD"), os.getenv("OPENBLAS_NUM_THREADS"))
                  problem(problem.lower)
              """),
          1);

      assertThat(secretive.printed()).containsExactly("None 1");
    }
  }
}
