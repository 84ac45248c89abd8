package org.trialbook.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.core.BadInputException;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Runner;

class PluginCompilerTest {
  private static final String SOURCE =
      """
      import java.util.List;
      import org.trialbook.core.algorithm.*;

      public class Mine implements org.trialbook.core.Plugin {
        public List<Algorithm> algorithms() {
          return List.of(Algorithm.named("mine", "Rössler").build(unused -> Mine::optimize));
        }

        static void optimize(Search search) {
          try {
            mutate();
          } catch (RuntimeException e) {
            throw new IllegalStateException("No mutant", e);
          }
        }

        static void mutate() {
          Integer.parseInt("half");
        }
      }
      """;

  @TempDir private Path folder;

  private PluginJar load(String source) throws IOException {
    return PluginJar.load(
        PluginCompiler.compile(Files.writeString(folder.resolve("Mine.java"), source)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aSourceAsWindowsSavesItGivesTheSameJar(String encoding) throws IOException {
    String clean = load(SOURCE).digest();
    String saved = (encoding.equals("UTF-8") ? "\uFEFF" : "") + SOURCE.replace("\n", "\r\n");
    Files.writeString(folder.resolve("Mine.java"), saved, Charset.forName(encoding));

    PluginJar jar = PluginJar.load(PluginCompiler.compile(folder));

    assertThat(jar.algorithms()).extracting(Algorithm::title).containsExactly("Rössler");
    assertThat(jar.digest()).isEqualTo(clean);
  }

  @Test
  void aSyntaxErrorHasItsFileAndLine() {
    assertThatThrownBy(() -> load(SOURCE.replace("mutate();", "mutate()")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Mine.java:11: error");
  }

  @Test
  void aClassThatIsNoPluginIsRefused() {
    assertThatThrownBy(() -> load("public class Mine {}"))
        .hasMessageContaining("implements org.trialbook.core.Plugin");
  }

  @Test
  void aDeclarationThatThrowsIsLocated() {
    assertThatThrownBy(() -> load(SOURCE.replace(".build(", ".series(\"best\").build(")))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("a series named 'best', at Mine.algorithms(Mine.java:6)");
  }

  @Test
  void aRunsFailureHasItsFramesAndItsCausesButNotTheCallers() throws IOException {
    Algorithm algorithm = load(SOURCE).algorithms().get(0);
    Problem sphere =
        BuiltIn.catalog().suite("yao").create(new ProblemKey("yao", "1", 1, 2), Noise.OFF);

    Throwable failure = catchThrowable(() -> Runner.run(algorithm, Map.of(), sphere, 10, 1));

    assertThat(StackTraces.describe(failure))
        .startsWith(
            """
            java.lang.IllegalStateException: No mutant
                at Mine.optimize(Mine.java:13)
            Caused by: java.lang.NumberFormatException: For input string: "half"
            """)
        .endsWith("    at Mine.mutate(Mine.java:18)\n    at Mine.optimize(Mine.java:11)");
  }
}
