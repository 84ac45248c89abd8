package org.trialbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.cli.template.Template;
import org.trialbook.testing.Prerequisites;

class NewAndTryTest {
  private Terminal terminal;

  @BeforeEach
  void openTerminal(@TempDir Path scratch) throws IOException {
    terminal = new Terminal(scratch);
  }

  private Terminal.Result tryPython(String source, String... flags) throws IOException {
    terminal.export("TRIALBOOK_PYTHON", Prerequisites.python("numpy"));
    Files.writeString(terminal.file("mine.py"), source);
    return terminal.run(
        Stream.concat(Stream.of("try", "mine.py"), Stream.of(flags)).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "python, ideas/first_idea.py",
    "matlab, ideas/first_idea.m",
    "cpp, ideas/first_idea.cpp",
    "java, ideas/FirstIdeaPlugin.java"
  })
  void aNewAlgorithmSolvesTheSphereAndPassesEveryCheck(String language, String file)
      throws IOException {
    switch (language) {
      case "python" -> terminal.export("TRIALBOOK_PYTHON", Prerequisites.python("numpy"));
      case "matlab" -> Prerequisites.program("octave");
      case "cpp" -> Prerequisites.program("c++");
      default -> {}
    }

    Terminal.Result written = terminal.run("new", language, "ideas/first-idea");
    Terminal.Result tried = terminal.run("try", file, "NP=40", "--budget", "2000*D");

    assertThat(written.out())
        .contains("trialbook try " + file, "trialbook run ideas/first-idea.yaml");
    assertThat(tried.err()).isEmpty();
    assertThat(tried.status()).isZero();
    assertThat(tried.out())
        .contains("NP=40 F=0.5 CR=0.9")
        .containsPattern("Budget used +20,000 of 20,000 evaluations")
        .containsPattern("Points outside the box +none")
        .containsPattern("The seed repeats +yes")
        .containsPattern("Time +[0-9.]+ µs an evaluation");
    Matcher error = Pattern.compile("Result +error (\\S+)").matcher(tried.out());
    assertThat(error.find()).isTrue();
    assertThat(Double.parseDouble(error.group(1))).isLessThan(1e-8);
  }

  @Test
  void newWritesNothingIfEitherFileExists() throws IOException {
    Files.writeString(terminal.file("mine.yaml"), "my work");

    Terminal.Result refused = terminal.run("new", "python", "mine.py");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("mine.yaml exists");
    assertThat(terminal.file("mine.yaml")).hasContent("my work");
    assertThat(terminal.file("mine.py")).doesNotExist();
  }

  @Test
  void eachFaultIsCountedAndPrintsAreShownOnce() throws IOException {
    Terminal.Result tried =
        tryPython(
            """
            import numpy as np

            def optimize(problem):
                print("my own words")
                problem([0, 0])
                problem([[100, -100], [0, 100.5], [np.inf, 0], [np.nan, 500]])
                while problem.running:
                    problem.record([0, 0], problem([0, 0]), luck=np.random.default_rng().random())
            """,
            "--dimension=2",
            "--budget=7");

    assertThat(tried.out())
        .containsOnlyOnce("my own words")
        .containsPattern(
            "outside the box +2. The first is evaluation 3, whose coordinate 2 is 100.5 and must lie in \\[-100, 100]")
        .containsPattern("Points with NaN +1. The first is evaluation 5")
        .containsPattern("Results that are NaN +1. The first is evaluation 5")
        .containsPattern("The seed repeats +NO");
  }

  @Test
  void aDebuggerStopsInTheProgramAndAFailureShowsItsTraceback() throws IOException {
    terminal.type("p answer * 2\ncontinue\n");

    Terminal.Result tried =
        tryPython(
            """
            def optimize(problem, answer=21):
                problem(problem.lower)
                breakpoint()
                return 1 / 0
            """);

    assertThat(tried.status()).isEqualTo(1);
    assertThat(tried.out()).contains("(Pdb) 42").containsPattern("Budget used +1 of 10,000");
    assertThat(tried.err()).contains("mine.py\", line 4, in optimize", "ZeroDivisionError");
  }

  @Test
  void aSyntaxErrorIsShownWithItsLine() throws IOException {
    Terminal.Result tried = tryPython("\ndef optimize(problem)\n");

    assertThat(tried.status()).isEqualTo(1);
    assertThat(tried.err()).contains("line 2", "SyntaxError");
  }

  @Test
  void aPluginThatThrowsShowsItsFrames() throws IOException {
    Template.NewFile plugin = Template.JAVA.files("mine").get(0);
    Files.writeString(
        terminal.file(plugin.name()), plugin.text().replace("x[r[2]][j]", "x[r[3]][j]"));

    Terminal.Result tried = terminal.run("try", plugin.name());

    assertThat(tried.status()).isEqualTo(1);
    assertThat(tried.out()).containsPattern("Budget used +50 of");
    assertThat(tried.err())
        .containsSubsequence(
            "ArrayIndexOutOfBoundsException",
            ".trial(MinePlugin.java:",
            ".generation(",
            ".optimize(");
  }
}
