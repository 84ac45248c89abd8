package org.trialbook.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.programs.source.ProgramSpec;
import org.trialbook.testing.Prerequisites;

/** Programs that speak the protocol themselves, and the manual's examples. */
class CommandTest {
  @TempDir Path scratch;
  private Bench bench;

  @BeforeEach
  void open() {
    bench = new Bench(scratch, Map.of());
  }

  @AfterEach
  void close() {
    bench.close();
  }

  private static String example(String page, String language) throws IOException {
    String text = Files.readString(Prerequisites.repository().resolve("docs").resolve(page));
    return text.split("```" + language + "\n")[1].split("```")[0];
  }

  @Test
  void theExampleInRSolvesTheSphere() throws IOException {
    Prerequisites.program("Rscript");
    bench.write("my_search.R", example("protocol.md", "r"));
    Algorithm algorithm =
        bench.load(ProgramSpec.ofCommand(bench.folder, List.of("Rscript", "my_search.R")));

    RunOutcome outcome = Bench.run(algorithm, Map.of("lambda", "20"), 5_010, 1);

    assertThat(algorithm.title()).isEqualTo("my_search");
    assertThat(algorithm.parameter("lambda").defaultText()).isEqualTo("10");
    assertThat(outcome.evaluations()).isEqualTo(5_010);
    assertThat(outcome.result()).isLessThan(1e-3);
    assertThat(bench.report().software()).containsKey("R");
    assertThat(Bench.run(algorithm, Map.of("lambda", "20"), 5_010, 1).trace().digest())
        .isEqualTo(outcome.trace().digest());
  }

  @ParameterizedTest
  @CsvSource({"python, a.py", "matlab, a.m", "cpp, a.cpp"})
  void theManualsAlgorithmsRun(String language, String file) throws IOException {
    if (file.endsWith(".py")) {
      Prerequisites.python("scipy");
    }
    try (Bench own = Bench.forFile(scratch, file)) {
      Algorithm algorithm = own.load(file, example("own-algorithm.md", language));

      assertThat(Bench.run(algorithm, 500).evaluations()).isEqualTo(500);
      assertThat(own.report().output()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1, 2        | cannot be started: it asks for version 2 of the protocol
          2, 1        | cannot be started: it sent EVALUATE before START
          1, 1, 0.5   | it sent 0.5 where a request's number was due
          1, 1, 2, -1 | it sent -1 as the number of points
          1, 1, 2, 1  | failed after 0 of 9 evaluations: it exited with status 0
          """)
  void aBreachOfTheProtocolIsNamed(String numbers, String expected) {
    String speaker =
        """
        import os, struct, sys
        numbers = [float(word) for word in sys.argv[1].split(",")]
        with open(os.environ["TRIALBOOK_REQUESTS"], "wb") as requests:
            requests.write(struct.pack(f"<{len(numbers)}d", *numbers))
        if numbers[:2] == [1, 1]:
            open(os.environ["TRIALBOOK_REPLIES"], "rb").read(8)
        """;
    bench.write("speaker.py", speaker);
    List<String> command = List.of(Prerequisites.python().toString(), "speaker.py", numbers);
    Algorithm algorithm = bench.load(ProgramSpec.ofCommand(bench.folder, command));

    assertThatThrownBy(() -> Bench.run(algorithm, 9)).hasMessageContaining(expected);
  }

  @Test
  void aCommandThatDoesNotExistIsNamed() {
    Algorithm algorithm = bench.load(ProgramSpec.ofCommand(scratch, List.of("absent-interpreter")));

    assertThatThrownBy(() -> Bench.run(algorithm, 9))
        .hasMessageContainingAll("absent-interpreter cannot be started", "not found");
  }
}
