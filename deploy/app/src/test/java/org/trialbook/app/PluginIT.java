package org.trialbook.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trialbook.api.plugin.PluginJar;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Faults;
import org.trialbook.app.harness.PluginJars;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.testing.Prerequisites;

/** Jars in the plug-ins folder of a running server. */
class PluginIT {
  private static byte[] example;
  private static String version;

  private final Api api = Server.shared().api();

  @BeforeAll
  static void installPlugins() throws IOException {
    example =
        Files.readAllBytes(
            PluginJars.build(Prerequisites.repository().resolve("docs/examples/plugin")));
    PluginJars.install("example.jar", example);
    version = "1+" + PluginJar.load(example).digest().substring(0, 12);
    PluginJars.install("faulty.jar", Files.readAllBytes(Faults.buildJar()));
  }

  @Test
  void theExampleSolvesItsSuiteAndItsRunsCarryTheJarsHash() {
    api.finish(
        "{name: plugged, runs: 3, budget: 20000, algorithms: [dither-de, de], problems: [{suite: bowl, dimensions: 5}]}");

    JsonNode runs = api.get("runs?campaign=plugged&algorithm=dither-de").ok().json().path("items");
    assertThat(runs)
        .hasSize(3)
        .allSatisfy(
            run -> {
              assertThat(run.at("/configuration/version").asText()).isEqualTo(version);
              assertThat(run.path("suiteVersion").asText()).isEqualTo(version);
              assertThat(run.path("result").asDouble()).isLessThan(1e-8);
            });
    assertThat(api.post("runs/" + runs.get(0).path("id") + "/replay", "").ok().text())
        .contains("bit for bit");
  }

  @Test
  void runningASpecAgainAfterItsPluginChangedSaysThatTheResultsAreOld() throws IOException {
    Path data = Scratch.folder();
    Path jar = Files.createDirectories(data.resolve("plugins")).resolve("mine.jar");
    Path spec =
        Scratch.file(
            "mine.yaml",
            "{name: mine, runs: 2, budget: 200, algorithms: [dither-de, de], problems: [{suite: yao, functions: 1}]}");
    Files.write(jar, example);
    Program.Result first = Program.trialbook("run", spec, "--data", data).run();

    try (FileSystem content = FileSystems.newFileSystem(jar)) {
      Files.writeString(content.getPath("weights.txt"), "0.5");
    }
    Program.Result second = Program.trialbook("run", spec, "--data", data).run();

    assertThat(first.err()).doesNotContain("Warning");
    assertThat(second.output()).isEqualTo(first.output());
    assertThat(second.err())
        .containsOnlyOnce("Warning: These results are of dither-de version " + version);
  }

  @Test
  void theRunsOfRelease010AreReusedAndReplayedWithTheirJarOrItsRebuild() throws IOException {
    Path released =
        Prerequisites.repository().resolve("deploy/app/src/test/resources/released-plugin");
    Path data = Scratch.folder();
    Program.trialbook("restore", released.resolve("backup.zip"), "--data", data).run().output();
    Path jar = Files.createDirectories(data.resolve("plugins")).resolve("example.jar");
    Files.copy(released.resolve("example.jar"), jar);
    Path rebuilt = Files.copy(jar, Scratch.folder().resolve("example.jar"));
    try (FileSystem content = FileSystems.newFileSystem(rebuilt)) {
      Files.writeString(content.getPath("META-INF/MANIFEST.MF"), "Created-By: 21\n");
    }

    try (Server server =
        Server.start(Program.trialbook("serve", "--port", 0, "--workers", 0, "--data", data))) {
      String added = Program.trialbook("plugin", "add", rebuilt, "--data", data).run().output();
      String spec = Files.readString(released.resolve("plugged.yaml"));
      JsonNode again = server.api().post("campaigns?name=again", spec).ok().json();

      assertThat(added).contains("is installed already");
      assertThat(again.at("/runs/finished").asInt()).isEqualTo(4);
      assertThat(Program.trialbook("replay", "plugged", "--data", data).run().output())
          .contains("4 of 4 runs replayed bit for bit");
    }
  }

  @Test
  void commandsUseTheRunningServersFolderWhateverTheirOwnIs() throws IOException {
    Path work = Scratch.folder();
    Map<String, String> ownFolder = Map.of("TRIALBOOK_PLUGINS", work.toString());
    Program.trialbook("new", "java", work.resolve("fresh")).run().output();

    Program.Result run =
        Server.command("run", work.resolve("fresh.yaml"), "--runs", 2).environment(ownFolder).run();
    Program.Result listed = Server.command("list", "plugins").environment(ownFolder).run();
    String removed = Server.command("plugin", "remove", "fresh").run().output();

    assertThat(run.output()).contains("fresh", "JADE", "L-SHADE", "F10");
    assertThat(listed.output()).containsPattern("FreshPlugin.jar +fresh");
    assertThat(listed.err()).contains("They are in " + Server.sharedPlugins());
    assertThat(removed).contains("FreshPlugin.jar, with fresh");
    assertThat(api.post("estimates", Specs.small("gone").replace("cobide", "fresh")).status())
        .isEqualTo(400);
  }

  @Test
  void aJarThatWouldTakeAnothersNameIsNotInstalled() throws IOException {
    Path copy = Files.write(Scratch.folder().resolve("a-copy.jar"), example);

    Program.Result refused = Server.command("plugin", "add", copy).run();

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("Nothing was installed.", "'dither-de' is left out");
    assertThat(Server.sharedPlugins().resolve("a-copy.jar")).doesNotExist();
  }

  @Test
  void anAddedProgramRunsByItsNameUntilItIsRemoved() {
    Prerequisites.python("numpy");
    Path work = Scratch.folder();
    Program.trialbook("new", "python", work.resolve("added")).run().output();
    String spec =
        "{name: added, runs: 1, budget: 100, algorithms: [{use: added, NP: 10}], problems: [{suite: yao, functions: 1}]}";

    Server.command("plugin", "add", work.resolve("added.yaml")).run().output();
    api.finish(spec);
    String listed = api.get("plugins").ok().text();
    Server.command("plugin", "remove", "added.py").run().output();

    assertThat(listed).contains("added.py@");
    assertThat(api.post("campaigns?name=removed", spec).status()).isEqualTo(400);
  }

  @Test
  void aBrokenJarOrATakenNameIsNamedAndStopsNothingElse() throws IOException {
    JsonNode broken = PluginJars.install("broken.jar", Arrays.copyOf(example, 300));
    JsonNode copy = PluginJars.install("second.jar", example);

    assertThat(broken.path("problems").toString()).contains("not a jar, or is damaged");
    assertThat(copy.path("problems").toString())
        .contains("'dither-de' is left out, because example.jar has one");
    assertThat(Server.command("list", "plugins").run().output())
        .containsPattern(
            "faulty.jar +stalling, fatal, fussy, straying +wild +The algorithm 'de' is left out, because Trialbook has one");
    assertThat(api.get("algorithms").ok().json().findValuesAsText("name"))
        .contains("cobide", "dither-de", "fussy");
  }

  @Test
  void aRunThatThrowsFailsWithItsCauseWhileTheOthersGoOnAndCanBeRetried() throws IOException {
    Path obstacle = Faults.switchOn("fussy");
    String spec =
        "{name: fussy, runs: 3, budget: 200, algorithms: [de, fussy], problems: [{suite: bowl}]}";
    try {
      JsonNode campaign = api.awaitEnd(api.submit(spec));

      assertThat(campaign.at("/runs/failed").asInt()).isEqualTo(3);
      assertThat(campaign.at("/runs/finished").asInt()).isEqualTo(3);
      assertThat(api.get("campaigns/fussy/progress").text())
          .contains("IllegalStateException: Something is in the way", "FaultyPlugin.java");
    } finally {
      Files.delete(obstacle);
    }
    api.post("campaigns/fussy/retry", "").ok();
    assertThat(api.awaitEnd("fussy").at("/runs/finished").asInt()).isEqualTo(6);
  }

  @Test
  void resultsThatAreNotFiniteAreStoredAndCompared() {
    api.finish(
        "{name: wild, runs: 3, budget: 200, algorithms: [de, jade], problems: [{suite: wild, dimensions: 2}]}");

    assertThat(
            Server.sharedDatabase()
                .query("select distinct function || ' ' || result from run where suite = 'wild'"))
        .containsExactlyInAnyOrder("1 NaN", "2 Infinity", "3 -Infinity");
    assertThat(
            api.get("comparison/export?source=wild&format=csv")
                .ok()
                .text()
                .lines()
                .filter(line -> line.startsWith("jade,")))
        .hasSize(3)
        .allMatch(line -> line.contains(",same"));
    assertThat(api.get("comparison/export?source=wild&format=text").ok().text())
        .contains("NaN", "∞");
  }
}
