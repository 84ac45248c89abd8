package org.trialbook.service.catalog.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.api.spec.ObjectiveReader;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.Suite;
import org.trialbook.testing.Prerequisites;

/** Objective commands that behave, and each way in which they do not. */
class CommandSuiteTest {
  private static final String START_CHILD =
      """
      import os, subprocess, sys, time
      child = subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(600)'])
      open('processes', 'w').write(f'{os.getpid()} {child.pid}')
      """;

  @TempDir private Path folder;

  @BeforeAll
  static void needsPython() {
    Prerequisites.program("python3");
  }

  @Test
  void pointsArriveExactlyAndValuesBecomeErrors() throws IOException {
    String echoSecond =
        "import sys\nfor line in sys.stdin:\n  if '.' in line: print(line.split()[1], end='\\r\\n\\n', flush=True)";
    double[] results = new double[8];

    try (Problem problem = problem(echoSecond, 60)) {
      problem.evaluate(Batch.of(new double[] {0, 0.1}, new double[] {0, 1e-300}), results);
      assertThat(problem.evaluate(new double[] {0, -1.0 / 3})).isEqualTo(-1.0 / 3 + 2);
    }

    assertThat(results).startsWith(0.1 + 2, 2);
  }

  @ParameterizedTest
  @CsvSource({"nan, NaN", "inf, Infinity", "-Inf, -Infinity", "1E+2, 102"})
  void valuesMayBeSpeltAsOtherLanguagesDo(String printed, double expected) throws IOException {
    try (Problem problem = problem("input(); input(); print('" + printed + "')", 60)) {
      assertThat((Double) problem.evaluate(new double[2])).isEqualTo((Double) expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "input(); sys.exit(3)                                        | ended with status 3",
        "input(); print('Loading model', flush=True); time.sleep(600) | wrote 'Loading model' where one number",
        "input(); print('1,5', flush=True); time.sleep(600)          | wrote '1,5' where one number",
        "input(); print('7' * 10**7, flush=True)                     | 777 ...' where one number",
        "input(); print(1); print(2, flush=True); time.sleep(600)    | more lines than it was given points, such as '2'"
      })
  void aFaultFailsWithStandardErrorAndLeavesNoProcess(String fault, String message)
      throws IOException {
    String script =
        START_CHILD + "print('x' * 10**6, 'last words', file=sys.stderr, flush=True)\n" + fault;

    assertThatThrownBy(() -> evaluateOnce(script, 60))
        .hasMessageContaining(message)
        .hasMessageEndingWith("last words")
        .satisfies(failure -> assertThat(failure.getMessage().length()).isLessThan(5000));
    assertNoProcessIsLeft();
  }

  @Test
  void aHangFailsAtTheTimeOut() {
    List<ProcessHandle> ofOtherTests = ProcessHandle.current().children().toList();

    assertThatThrownBy(() -> evaluateOnce("import time; time.sleep(600)", 0.2))
        .hasMessageContaining("did not answer a batch within its time-out of 0.2 s");
    assertThat(ProcessHandle.current().children()).isSubsetOf(ofOtherTests);
  }

  @Test
  void aRunThatSucceedsLeavesNoProcess() throws IOException {
    evaluateOnce(START_CHILD + "input(); input(); print(1, flush=True); sys.stdin.read()", 60);

    assertNoProcessIsLeft();
  }

  @Test
  void argumentsReachTheProgramAsTheyAre() throws IOException {
    String script = "import sys; input(); input(); print(int(sys.argv[1:] == ['a b', '$HOME; *']))";

    assertThat(evaluateOnce(script, 60)).isEqualTo(1 + 2);
  }

  private double evaluateOnce(String script, double timeout) throws IOException {
    try (Problem problem = problem(script, timeout)) {
      return problem.evaluate(new double[2]);
    }
  }

  private Problem problem(String script, double timeout) throws IOException {
    Files.writeString(folder.resolve("objective.py"), script);
    String description =
        """
        name: test
        command: [python3, objective.py, a b, $HOME; *]
        timeout: %s
        functions: [{name: f, dimensions: 2, lower: -1, upper: 1, optimum: -2}]
        """;
    Suite suite = new CommandSuite(ObjectiveReader.read(description.formatted(timeout)), folder);
    return suite.create(suite.problem("f", 1, 2), Noise.OFF);
  }

  /** A killed process that nobody has waited for yet is listed still, but has no command. */
  private void assertNoProcessIsLeft() throws IOException {
    Prerequisites.program("setsid");
    for (String id : Files.readString(folder.resolve("processes")).split(" ")) {
      Awaitility.await()
          .atMost(Duration.ofMinutes(1))
          .pollDelay(Duration.ZERO)
          .until(
              () ->
                  ProcessHandle.of(Long.parseLong(id))
                      .flatMap(process -> process.info().command())
                      .isEmpty());
    }
  }
}
