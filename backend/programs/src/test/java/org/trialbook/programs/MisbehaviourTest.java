package org.trialbook.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.programs.process.ProgramFailure;
import org.trialbook.programs.source.ProgramSpec;

/** A program that misbehaves fails its own run, with a message that names the cause. */
@Timeout(120)
class MisbehaviourTest {
  @TempDir Path scratch;

  private static Arguments python(String body, String... expected) {
    String head = "import os, sys\ndef optimize(p):\n  p(p.lower); print('last words')\n  ";
    return arguments("bad.py", head + body, List.of(expected));
  }

  private static Arguments octave(String body, String... expected) {
    String head = "function bad(p)\n  p(p.lower); disp('last words');\n  ";
    return arguments("bad.m", head + body + "\nend\n", List.of(expected));
  }

  private static Arguments plainC(String body, String... expected) {
    String head =
        """
        #include <stdio.h>
        #include <stdlib.h>
        #include "trialbook.h"
        void optimize(trialbook_problem *p) {
          trialbook_evaluate(p, p->lower); puts("last words");
        """;
    return arguments("bad.c", head + body + "\n}\n", List.of(expected));
  }

  static Stream<Arguments> faults() {
    String words = "last words";
    return Stream.of(
        python("x = (", "bad.py cannot be started: SyntaxError", "File \"bad.py\", line 4"),
        python("\nimport absent_module", "cannot be started", "No module named 'absent_module'"),
        python("1 / 0", "failed after 1 of 9 evaluations: ZeroDivisionError", words, "line 4"),
        python("os.kill(os.getpid(), 11)", "it crashed (Segmentation fault", words),
        python("os._exit(3)", "it exited with status 3", words),
        python("sys.exit('gave up')", "SystemExit: gave up"),
        python("p([1, 2])", "shape (10,) or rows of shape (n, 10), but got the shape (2,)"),
        python("p(p.lower * 1j)", "is complex"),
        python("p([None] * 10)", "NoneType"),
        python("p.record([p.lower], [1, 2])", "1 points and 2 values"),
        python("p.record(p.lower, 1, best=2)", "series 'best', which every trace has"),
        python("os.wait() if os.fork() else p(p.lower)", "cannot be called from another process"),
        python("return", "bad.py returned after 1 of 9 evaluations", words),
        arguments("bad.py", "def main(): pass", List.of("needs a function 'def optimize")),
        octave("x = (;", "bad.m cannot be started: parse error near line 3"),
        octave("absent(1);", "failed after 1 of 9", "'absent' undefined", words, "line 3 of bad.m"),
        octave("p([1 2]);", "A point has 10 coordinates, but the objective got the shape [1 2]"),
        octave("p(sqrt(p.lower));", "makes it complex"),
        octave("exit(4);", "it exited with status 4", words),
        plainC("int x = ;", "bad.c cannot be started: it does not compile", "bad.c:6"),
        plainC("abort();", "failed after 1 of 9 evaluations: it crashed (Abort", words),
        plainC("trialbook_int(\"late\", 1);", "its parameter late before its first evaluation"),
        arguments(
            "bad.cpp",
            "#include <trialbook.h>\nvoid optimize(trialbook::Problem &p) { p({1.0, 2.0}); }",
            List.of("it threw an exception: A point has 10 coordinates, but problem got 2")));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("faults")
  void failsItsRunWithTheCause(String file, String source, List<String> expected) {
    try (Bench bench = Bench.forFile(scratch, file)) {
      Algorithm algorithm = bench.load(file, source);

      assertThatThrownBy(() -> Bench.run(algorithm, 9))
          .isInstanceOf(ProgramFailure.class)
          .hasMessageContainingAll(expected.toArray(String[]::new))
          .hasMessageNotContaining("trialbook-program-");
    }
  }

  @Test
  void aMissingInterpreterFailsTheRunsWhateverParametersTheyHave() {
    try (Bench bench = new Bench(scratch, Map.of("TRIALBOOK_PYTHON", "/absent/python"))) {
      Algorithm algorithm =
          bench.algorithm(bench.runner.load(bench.write("a.py", ""), List.of("F")));

      assertThatThrownBy(() -> Bench.run(algorithm, Map.of("F", "0.5"), 9, 1))
          .hasMessage(
              "a.py cannot be started: TRIALBOOK_PYTHON names /absent/python, which is not a program.");
    }
  }

  @Test
  void aCrashOrAnExceptionLeavesTheNextRunWhole() {
    try (Bench bench = Bench.withPython(scratch)) {
      Algorithm algorithm =
          bench.load(
              "a.py",
              """
              import os
              def optimize(problem, fault=0):
                  problem(problem.rng.random(10))
                  [lambda: 0, os.abort, lambda: 1 / 0][fault]()
                  problem(problem.rng.random(10))
              """);
      String digest = Bench.run(algorithm, 2).trace().digest();

      for (String fault : List.of("1", "2")) {
        assertThatThrownBy(() -> Bench.run(algorithm, Map.of("fault", fault), 2, 1))
            .isInstanceOf(ProgramFailure.class);
        assertThat(Bench.run(algorithm, 2).trace().digest()).isEqualTo(digest);
        assertThat(bench.report().output()).isEmpty();
      }
    }
  }

  @Test
  void aHangFailsAfterTheTimeOutThoughTheProgramPrintsAndRecords() {
    try (Bench bench = Bench.withPython(scratch)) {
      ProgramSpec spec =
          bench.write(
              "a.py",
              """
              def optimize(problem):
                  while True:
                      print("thinking")
                      problem.record(problem.lower, 1)
              """);
      Algorithm algorithm = bench.load(spec.withTimeout(Duration.ofSeconds(2)));

      assertThatThrownBy(() -> Bench.run(algorithm, 9))
          .hasMessageContainingAll("it asked for no evaluation in 2 s", "'timeout'", "thinking");
    }
  }

  @Test
  void aFloodOfPrintsKeepsItsStartAndItsEnd() {
    try (Bench bench = Bench.withPython(scratch)) {
      Algorithm algorithm =
          bench.load(
              "a.py",
              """
              import sys
              def optimize(problem):
                  print("first\\0 \\x1b[31mred")
                  sys.stdout.buffer.write(b"\\xff" * 30_000_000)
                  print("\\nlast", file=sys.stderr)
                  problem(problem.lower)
              """);

      Bench.run(algorithm, 1);

      assertThat(bench.report().output())
          .startsWith("first red\n")
          .contains("[29984022 bytes left out]")
          .endsWith("\nlast\n")
          .hasSizeLessThan(17_000);
    }
  }

  @Test
  void aChildThatIsLeftBehindIsKilled() {
    try (Bench bench = Bench.withPython(scratch)) {
      Algorithm algorithm =
          bench.load(
              "a.py",
              """
              import subprocess
              def optimize(problem):
                  print(subprocess.Popen(["sleep", "600"]).pid)
                  problem(problem.lower)
              """);

      Bench.run(algorithm, 1);

      awaitDeath(Long.parseLong(bench.printed().get(0)));
    }
  }

  @Test
  void givingUpStopsAHungProgramThatIgnoresSignals() throws IOException {
    Path marker = scratch.resolve("pid");
    try (Bench bench = Bench.withPython(scratch)) {
      ProgramSpec spec =
          bench.write(
              "a.py",
              """
              import os, pathlib, signal
              def optimize(problem):
                  signal.signal(signal.SIGTERM, signal.SIG_IGN)
                  pathlib.Path("%s").write_text(str(os.getpid()))
                  while True:
                      pass
              """
                  .formatted(marker));
      Algorithm algorithm = bench.load(spec.withTimeout(Duration.ofDays(1)));
      RunDefinition run =
          new RunDefinition(algorithm.configure(Map.of()), Bench.SPHERE, "", 9, null, 1);

      assertThatThrownBy(() -> Bench.run(algorithm, run, () -> marker.toFile().length() > 0))
          .isInstanceOf(CancellationException.class);
      awaitDeath(Long.parseLong(Files.readString(marker)));
    }
  }

  /** The class's time-out fails a process that lives on. A zombie has no command. */
  private static void awaitDeath(long pid) {
    while (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent()) {
      assertThat(Thread.currentThread().isInterrupted()).as("%d lives on", pid).isFalse();
      Thread.yield();
    }
  }
}
