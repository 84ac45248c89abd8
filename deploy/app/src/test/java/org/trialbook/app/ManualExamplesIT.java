package org.trialbook.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Database;
import org.trialbook.app.harness.Running;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.testing.Prerequisites;

/** The manual's specs, commands and SQL, tried as they are printed. */
class ManualExamplesIT {
  private static final Path ROOT = Prerequisites.repository();

  private final Api api = Server.shared().api();
  private final Path folder = Scratch.folder();

  private static List<String> blocks(String page, String language) throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve(page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).as(page).isNotEmpty();
    return blocks;
  }

  private static String commands(String page) throws IOException {
    return String.join("", blocks(page, "sh"));
  }

  private String runOnSharedServer(String script) throws IOException {
    return run(script, Map.of("TRIALBOOK_URL", api.address().toString()));
  }

  /** Through the launcher, in a folder that looks like the checkout. */
  private String run(String script, Map<String, String> variables) throws IOException {
    for (String name : List.of("trialbook", "backend", "docs")) {
      Files.createSymbolicLink(folder.resolve(name), ROOT.resolve(name));
    }
    ProcessBuilder shell =
        new ProcessBuilder(Prerequisites.program("sh").toString(), "-e", "-c", script);
    Map<String, String> environment = shell.directory(folder.toFile()).environment();
    environment.keySet().removeIf(name -> name.startsWith("TRIALBOOK_"));
    environment.putAll(variables);
    environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    environment.put("TRIALBOOK_VECTOR", "off");
    environment.put("PATH", System.getProperty("java.home") + "/bin:" + environment.get("PATH"));
    return new Running(shell, "").await().output();
  }

  /** Some examples show only their algorithms or their problems. */
  private static String completed(String spec) {
    String name = spec.contains("name:") ? "" : "name: example\n";
    String algorithms = spec.contains("algorithms:") ? "" : "algorithms: [de]\n";
    String problems = spec.contains("problems:") ? "" : "problems: [{suite: yao}]\n";
    return name + algorithms + problems + spec;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "docs/specs.md",
        "docs/algorithms.md",
        "docs/suites.md",
        "docs/suites-bbob.md",
        "docs/suites-cec2005.md",
        "docs/suites-classical.md",
        "docs/suites-real-world.md"
      })
  void theSpecsAreAccepted(String page) throws IOException {
    for (String spec : blocks(page, "yaml")) {
      assertThat(api.post("estimates", completed(spec)).ok().json().path("runs").asInt())
          .isPositive();
    }
  }

  @Test
  void theCommandLinesStudyRuns() throws IOException {
    String output = runOnSharedServer(commands("docs/cli.md"));

    assertThat(output)
        .contains("300 of 300 runs replayed bit for bit", "first-look: deleted, with 0 runs");
    assertThat(folder.resolve("results.tex")).content().contains("\\toprule");
    assertThat(folder.resolve("f9.pdf")).isNotEmptyFile();
  }

  /** With 3 runs in place of 25. */
  @Test
  void theReadmesStudyRuns() throws IOException {
    String python = Prerequisites.python("numpy").toString();
    Files.writeString(folder.resolve("my_de.py"), blocks("README.md", "python").get(0));
    Files.writeString(
        folder.resolve("study.yaml"), blocks("README.md", "yaml").get(0).replace("25", "3"));
    String data = Server.sharedPlugins().getParent().toString();

    String output =
        run(
            blocks("README.md", "sh").get(1),
            Map.of("TRIALBOOK_DATA", data, "TRIALBOOK_PYTHON", python));

    assertThat(output).contains("my_de", "L-SHADE", "over 3 runs");
    assertThat(folder.resolve("paper.zip")).isNotEmptyFile();
  }

  @Test
  void theExportsRun() throws IOException {
    api.finish(Specs.small("my-campaign"));

    assertThat(runOnSharedServer(commands("docs/exports.md"))).contains("\\toprule");
    assertThat(folder.resolve("paper.zip")).isNotEmptyFile();
    assertThat(folder.resolve("f9.pdf")).isNotEmptyFile();
  }

  @Test
  void theBackupAndTheBundleRun() throws IOException {
    api.finish(Specs.small("to-bundle"));

    String output = runOnSharedServer(commands("docs/backup.md").replace("my-study", "to-bundle"));

    assertThat(output).contains("The backup is whole", "Restored", "'to-bundle'");
  }

  @Test
  void thePluginIsBuiltAndRun() throws IOException {
    String output =
        run(
            commands("docs/extending.md"),
            Map.of("TRIALBOOK_DATA", folder.resolve("data").toString()));

    assertThat(output).contains("dither-de", "cobide", "over 25 runs");
  }

  @Test
  void theRequestsAreAnswered() throws IOException {
    Prerequisites.program("curl");
    Files.writeString(folder.resolve("spec.yaml"), Specs.small("by-curl"));
    String script =
        commands("docs/api.md")
            .replace("localhost:8080", api.address().toString())
            .replace("cobide-vs-rivals", "by-curl");

    assertThat(runOnSharedServer(script))
        .contains("\"name\":\"by-curl\"", "\"secondsLeft\"", "algorithm,suite,function,dimension");
  }

  @Test
  void theSqlRuns() throws IOException {
    long campaign = api.finish(Specs.small("for-sql"));
    Database database = Server.sharedDatabase();
    String run =
        database
            .query("select max(run_id) from campaign_run where campaign_id = " + campaign)
            .get(0);

    assertThat(database.query(blocks("docs/api.md", "sql").get(0).replace("= 1", "= " + run)))
        .startsWith("0", "1");
  }
}
