package org.trialbook.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Database;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Running;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.testing.Prerequisites;

/** A lab's own programs in campaigns, submitted while the server is already running. */
class ProgramsIT {
  private static final Path DE =
      Prerequisites.repository().resolve("backend/programs/src/test/programs");
  private static final String SEARCH =
      """
      import numpy as np
      def optimize(problem, batch=10):
          print("searching")
          while True:
              problem(problem.rng.uniform(problem.lower, problem.upper, (batch, problem.dimension)))
      """;

  private final Map<String, String> python =
      Map.of("TRIALBOOK_PYTHON", Prerequisites.python("numpy").toString());
  private final Path folder = Scratch.folder();
  private final Api api = Server.shared().api();
  private final Database database = Server.sharedDatabase();

  private Path spec(String name, String algorithms) throws IOException {
    String text =
        """
        name: %s
        runs: 3
        budget: 400
        algorithms: [%s]
        problems: [{suite: cec2005, functions: [1, 4], dimensions: 10}]
        """;
    return Files.writeString(folder.resolve(name + ".yaml"), text.formatted(name, algorithms));
  }

  private Program run(Path spec) {
    return Server.command("run", spec).environment(python);
  }

  private List<String> labels(String campaign) {
    return database.query(
        "select label from campaign_entry join campaign on campaign.id = campaign_id where name = '%s' order by position"
            .formatted(campaign));
  }

  private JsonNode runs(String campaign, String algorithm) {
    return api.get("runs?campaign=" + campaign + "&algorithm=" + algorithm).json().path("items");
  }

  @Test
  void anEditBecomesAColumnBesideTheOldAndAFaultFailsNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("loop.py"), SEARCH + "  oops(");
    Path spec = spec("loop", "{file: loop.py, batch: 20}, de");
    Program.Result broken = run(spec).run();
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err()).contains("loop.py cannot be started", "line 6", "6 failed");

    Files.writeString(file, SEARCH);
    assertThat(run(spec).run().err()).contains("12 runs, of which 6 are stored already");
    assertThat(labels("loop")).containsExactly("loop", "de");
    JsonNode first = runs("loop", "loop.py").get(0);
    String version = first.at("/configuration/version").asText();

    Files.writeString(file, SEARCH.replace("problem.lower,", "problem.lower / 2,"));
    Program.Result edited = run(spec).run();
    String old = "loop@" + version.substring(0, 7);
    assertThat(edited.err()).contains("18 runs, of which 12 are stored already");
    assertThat(edited.output()).contains(old).doesNotContain("different runs", "same run");
    assertThat(labels("loop")).containsExactly("loop", "de", old);

    api.post("campaigns/loop/extend", "{\"runs\": 4}").ok();
    assertThat(api.awaitEnd("loop").at("/runs/finished").asInt()).isEqualTo(24);
    assertThat(api.post("runs/" + first.path("id") + "/replay", "").json().path("outcome").asText())
        .isEqualTo("identical");
    JsonNode program = api.get("runs/" + first.path("id") + "/program").ok().json();
    assertThat(program.at("/files/0/text").asText()).isEqualTo(SEARCH);
    assertThat(program.path("output").asText()).isEqualTo("searching\n");
    assertThat(program.path("sameBits").asBoolean()).isTrue();
    assertThat(program.path("software").has("numpy")).isTrue();
    assertThat(api.get("algorithms").text()).contains("\"name\":\"loop.py\"", "\"name\":\"batch\"");
  }

  @Test
  void aProgramWithSeedsOfItsOwnIsNamedAndAVaryingOneIsNeitherReusedNorReplayed()
      throws IOException {
    String start = "    problem.rng = np.random.default_rng(%s)\n    print";
    Files.writeString(folder.resolve("wild.py"), SEARCH.replace("    print", start.formatted("")));
    Files.writeString(folder.resolve("tame.py"), SEARCH.replace("    print", start.formatted(42)));
    Path spec = spec("seeds", "{file: wild.py}, {file: tame.py}");

    assertThat(run(spec).run().output().replaceAll("\\s+", " "))
        .containsPattern("wild.py \\(version \\w+\\) gave two different runs for one seed")
        .containsPattern("tame.py \\(version \\w+\\) gave the very same run for different seeds");

    String stored = database.query("select spec from campaign where name = 'seeds'").get(0);
    assertThat(api.post("estimates", stored).json().path("existing").asInt()).isEqualTo(12);
    assertThat(api.post("estimates?name=other", stored).json().path("existing").asInt())
        .isEqualTo(6);
    JsonNode replay =
        api.post("runs/" + runs("seeds", "wild.py").at("/0/id") + "/replay", "").json();
    assertThat(replay.path("message").asText())
        .contains("two different runs", "cannot be replayed");
  }

  @Test
  void pausingStopsAProgramThatHangs() throws IOException {
    Path marker = folder.resolve("pid");
    String hang =
        "import os\ndef optimize(p):\n  print(os.getpid(), file=open('%s', 'w'), flush=True)\n  while True: pass";
    Files.writeString(folder.resolve("hang.py"), hang.formatted(marker));
    Path spec = spec("hang", "{file: hang.py, timeout: 100000}");
    try (Running command = run(spec).start()) {
      whileAlive(command, () -> marker.toFile().length() > 0);
      api.post("campaigns/hang/pause", "").ok();

      assertThat(command.await().err()).contains("The campaign was paused");
      Running.waitUntil(() -> hosts(Server.shared().running(), "hang.py").isEmpty());
    }
  }

  @Test
  void aNewProgramLetsARunUnderWayGoOn() throws IOException {
    Path starts = folder.resolve("starts");
    Path go = folder.resolve("go");
    String patient =
        """
        import os, time
        def optimize(problem):
            print(problem.seed, file=open("%s", "a"), flush=True)
            while not os.path.exists("%s"):
                time.sleep(0.05)
            while True:
                problem(problem.rng.random(10))
        """;
    Files.writeString(folder.resolve("patient.py"), patient.formatted(starts, go));
    Files.writeString(folder.resolve("quick.py"), SEARCH);
    try (Running command = run(spec("patient", "{file: patient.py, timeout: 100000}")).start()) {
      whileAlive(command, () -> starts.toFile().length() > 0);
      run(spec("quick", "quick.py")).run().output();
      Files.createFile(go);

      command.await().output();
      assertThat(Files.readAllLines(starts)).as("six runs, and the check of one").hasSize(7);
    }
  }

  @Test
  void twoWorkersAndAKillGiveTheDigestsOfOneProcess() throws IOException {
    Prerequisites.program("octave");
    Prerequisites.program("c++");
    Path spec =
        spec(
            "disturbed-programs",
            "{file: '%s/de.py', label: A}, {file: '%1$s/de.m', label: B}, {file: '%1$s/de.cpp', label: C}"
                .formatted(DE));
    Files.writeString(spec, Files.readString(spec).replace("400", "20000"));
    run(spec).run().output();

    Path data = Scratch.folder();
    try (Server server =
            Server.start(Program.trialbook("serve", "--port", 0, "--workers", 0, "--data", data));
        Running victim = worker(data);
        Running command =
            Program.trialbook("run", spec, "--data", data).environment(python).start()) {
      whileAlive(command, () -> !hosts(victim, "trialbook_host").isEmpty());
      List<ProcessHandle> programs = victim.process().descendants().toList();
      victim.process().destroyForcibly();
      Running.waitUntil(
          () -> programs.stream().noneMatch(each -> each.info().command().isPresent()));
      server.api().send("PUT", "server/workers", "{\"threads\": 1}").ok();
      try (Running survivor = worker(data)) {
        command.await().output();
        assertThat(survivor.err()).doesNotContain("ERROR");
      }

      assertThat(Database.ofFolder(data).digests("disturbed-programs"))
          .hasSize(18)
          .isEqualTo(database.digests("disturbed-programs"));
    }
  }

  /** Waits for the condition, and fails if the command ends first. */
  private static void whileAlive(Running command, BooleanSupplier condition) {
    Running.waitUntil(() -> condition.getAsBoolean() || !command.process().isAlive());
    assertThat(command.process().isAlive()).as(command.err()).isTrue();
  }

  private static Running worker(Path data) {
    Running worker = Program.trialbook("worker", "--workers", 1, "--data", data).start();
    worker.awaitOutput("The worker is ready");
    return worker;
  }

  private static List<ProcessHandle> hosts(Running parent, String word) {
    return parent
        .process()
        .descendants()
        .filter(each -> each.info().commandLine().orElse("").contains(word))
        .toList();
  }
}
