package org.trialbook.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Running;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.testing.Prerequisites;

/** The package in {@code clients/python}, installed by pip, against a real server. */
class PythonClientIT {
  private static final Path ROOT = Prerequisites.repository();
  private static final Path PACKAGE = ROOT.resolve("clients/python");
  private static final Path INSTALLED = Scratch.folder();
  private static Path python;

  @BeforeAll
  static void install() {
    python =
        Prerequisites.python("flit_core", "pandas", "pip", "pytest", "requests", "scipy", "yaml");
    Server.shared();
    String offline = "-m pip install --no-index --no-deps --no-build-isolation --target";
    runPython(
            Scratch.folder(),
            Stream.concat(Stream.of(offline.split(" ")), Stream.of(INSTALLED, PACKAGE)).toArray())
        .output();
  }

  @Test
  void itsOwnTestsPass() {
    Program.Result tests =
        runPython(
            Scratch.folder(), "-m", "pytest", "-p", "no:cacheprovider", PACKAGE.resolve("tests"));

    assertThat(tests.status()).as(tests.out()).isZero();
    assertThat(INSTALLED.resolve("trialbook/py.typed")).exists();
  }

  @Test
  void theManualsNotebookRuns() throws IOException {
    String cells =
        Pattern.compile("(?s)```python\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("docs/python.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining("\n"));
    Path folder = Scratch.folder();

    String printed = runPython(folder, "-c", cells).output();

    assertThat(printed).contains("CoBiDE", "JADE");
    assertThat(folder.resolve("curves.pdf")).isNotEmptyFile();
    assertThat(
            Server.shared().api().get("campaigns/guesses").ok().json().at("/runs/finished").asInt())
        .isEqualTo(5);
  }

  private static Program.Result runPython(Path folder, Object... arguments) {
    ProcessBuilder builder = new ProcessBuilder(python.toString()).directory(folder.toFile());
    Arrays.stream(arguments).map(String::valueOf).forEach(builder.command()::add);
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("TRIALBOOK_"));
    environment.put("PYTHONPATH", INSTALLED.toString());
    environment.put("PYTHONDONTWRITEBYTECODE", "1");
    environment.put("TRIALBOOK_DATA", Server.sharedPlugins().getParent().toString());
    environment.put("TRIALBOOK_PYTHON", python.toString());
    environment.put("TRIALBOOK_TEST_COMMAND", ROOT.resolve("trialbook").toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return new Running(builder, "").await();
  }
}
