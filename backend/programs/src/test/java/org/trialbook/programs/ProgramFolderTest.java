package org.trialbook.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.run.RunOutcome;

/** Installed versions, and the check that one repeats. In C, which starts fastest. */
class ProgramFolderTest {
  @TempDir Path scratch;
  private Bench bench;
  private ProgramFolder folder;

  @BeforeEach
  void open() {
    bench = Bench.forFile(scratch, "a.c");
    folder = new ProgramFolder(scratch.resolve("plug ins"));
  }

  @AfterEach
  void close() {
    if (bench != null) {
      bench.close();
    }
  }

  private Program install(String firstStatement) {
    String source =
        """
        #include <stdio.h>
        #include <stdlib.h>
        #include <time.h>
        #include "trialbook.h"
        static int runs;
        void optimize(trialbook_problem *problem) {
          %s;
          double x[10] = {rand() %% 100000 / 1e3, trialbook_uniform()};
          printf("run %%d\\n", ++runs);
          for (;;) trialbook_evaluate(problem, x);
        }
        int main(void) { return 1; }
        """;
    Program program = bench.runner.load(bench.write("Walk.c", source.formatted(firstStatement)));
    folder.install(program);
    return program;
  }

  @Test
  void keepsEveryVersionAndRunsItWithoutTheOriginal() throws IOException {
    Manifest first = install("puts(\"first\")").manifest();
    Manifest second = install("puts(\"second\")").manifest();
    Files.delete(bench.folder.resolve("Walk.c"));

    assertThat(folder.list()).map(Program::manifest).containsExactly(first, second);
    Algorithm algorithm = bench.algorithm(folder.list().get(0));
    Bench.run(algorithm, 3);
    Bench.run(algorithm, 3);
    assertThat(bench.printed()).containsExactly("first", "run 1");
    assertThat(folder.remove("walk")).hasSize(2);
    assertThat(folder.list()).isEmpty();
  }

  @Test
  void refusesACopyThatWasEditedUntilItIsInstalledAgain() throws IOException {
    Program program = install("");
    Path version = scratch.resolve("plug ins/programs").resolve(program.manifest().id());
    Files.writeString(version.resolve("source/Walk.c"), "edited");
    Algorithm algorithm = bench.algorithm(folder.list().get(0));

    assertThatThrownBy(() -> Bench.run(algorithm, 3)).hasMessageContaining("changed or removed");
    folder.install(program);
    assertThat(Bench.run(algorithm, 3).evaluations()).isEqualTo(3);
  }

  @Test
  void aProgramThatSeedsItselfFromTheClockDoesNotRepeat() {
    assertThat(repeats(install(""))).isTrue();
    assertThat(repeats(install("srand(time(0))"))).isFalse();
  }

  private boolean repeats(Program program) {
    RunOutcome first = Bench.run(bench.algorithm(program), 3);
    Algorithm fresh = bench.runner.inNewProcesses(program, report -> {});
    return SameBits.repeats(first, () -> Bench.run(fresh, 3));
  }
}
