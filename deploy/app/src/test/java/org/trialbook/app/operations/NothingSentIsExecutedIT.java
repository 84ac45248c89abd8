package org.trialbook.app.operations;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.mlflow.tracking.MlflowClient;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Tab;
import org.trialbook.app.harness.Team;
import org.trialbook.testing.Prerequisites;

/**
 * Sends a program to servers in every way that they take anything. The program writes a marker file
 * whenever it is loaded. Its file and its interpreter both lie on the servers' machine.
 */
class NothingSentIsExecutedIT {
  private static final Path MARKER = Scratch.folder().resolve("executed");
  private static final Path AUTHORS_DATA = Scratch.folder();
  private static final String SPEC =
      "{name: %s, runs: 2, budget: 20, algorithms: [%s], problems: [{suite: yao, functions: 1}]}";

  private static String python;
  private static Path program;
  private static Server author;

  private final Api personal = Server.shared().api();
  private final Api team = Team.shared().admin();

  /** The author's own command does run it. That leaves two finished runs, and a queued one. */
  @BeforeAll
  static void runItAsItsAuthor() throws IOException {
    python = Prerequisites.python("numpy").toString();
    program =
        Scratch.file(
            "marking.py",
            """
            open(r"%s", "w").close()

            def optimize(problem):
                while problem.running:
                    problem(problem.rng.uniform(problem.lower, problem.upper))
            """
                .formatted(MARKER));
    author = serve(AUTHORS_DATA);
    Path spec = Scratch.file("spec.yaml", SPEC.formatted("marked", fileItem()));
    Program.trialbook("run", spec, "--data", AUTHORS_DATA).run().output();
    author.api().send("PUT", "server/workers", "{\"threads\": 0}").ok();
    author.api().post("campaigns/marked/extend", "{\"runs\": 3}").ok();
    assertThat(MARKER).exists();
    Files.delete(MARKER);
  }

  @AfterAll
  static void stopTheAuthorsServer() {
    if (author != null) {
      author.close();
    }
  }

  @AfterEach
  void itWasNotExecuted() throws IOException {
    assertThat(Files.deleteIfExists(MARKER)).as("the program was executed").isFalse();
  }

  @Test
  void aSpecOverRest() throws IOException {
    String command = json(Map.of("command", List.of(python, program.toString())));
    for (Api server : List.of(personal, team)) {
      for (String route : List.of("campaigns", "estimates")) {
        assertRefused(server.post(route, SPEC.formatted("sent", fileItem())), "runs no file");
        assertRefused(server.post(route, SPEC.formatted("sent", command)), "runs no file");
        assertRefused(
            server.post(route, SPEC.formatted("sent", json(program.toString()))), "algorithm");
      }
    }
  }

  @Test
  void aSpecThatTheCommandSendsToALabsServer() throws IOException {
    Path spec = Scratch.file("spec.yaml", SPEC.formatted("sent", fileItem()));

    Program.Result run = remotely("run", spec, "--server", personal.address());
    Program.Result added = remotely("plugin", "add", program, "--server", personal.address());

    assertThat(run.err()).contains("trialbook push");
    assertThat(added.err()).contains("takes no code over the network");
  }

  @Test
  void aSpecInTheWebForm() throws IOException {
    try (Tab tab = new Tab(personal.address()).open("/campaigns/new")) {
      tab.field("Spec as YAML").fill(SPEC.formatted("sent", fileItem()));

      assertThat(tab.withRole(AriaRole.REGION, "Estimate")).containsText("A server runs no file");
      assertThat(tab.button("Start the campaign")).isDisabled();
    }
  }

  @Test
  void aBundle() throws IOException {
    byte[] bundle =
        author.api().get("campaigns/marked/export?format=bundle").ok().response().body();

    team.send("POST", "imports?name=marked-bundle", HttpRequest.BodyPublishers.ofByteArray(bundle))
        .ok();

    assertStoredButNotRunnable(team, "marked-bundle");
  }

  @Test
  void aPush() throws IOException {
    String token = team.headers().get("Authorization").substring("Bearer ".length());

    Program.Result pushed =
        Program.trialbook("push", "marked", "--server", team.address(), "--data", AUTHORS_DATA)
            .environment(Map.of("TRIALBOOK_TOKEN", token))
            .run();

    assertThat(pushed.err()).contains("1 of its runs had not finished");
    assertStoredButNotRunnable(team, "marked");
  }

  @Test
  void aPull() throws IOException {
    Server.command("pull", "marked", "--server", author.api().address()).run().output();

    assertStoredButNotRunnable(personal, "marked");
  }

  @Test
  void aBackupWithAQueuedRun() throws IOException {
    byte[] backup = author.api().get("backup").ok().response().body();
    Path file = Files.write(Scratch.folder().resolve("backup.zip"), backup);
    Path data = Scratch.folder();
    Program.trialbook("restore", file, "--data", data).run().output();

    try (Server restored = serve(data)) {
      Api api = restored.api();
      assertStoredButNotRunnable(api, "marked");
      // By the end of a later campaign, the worker has passed over the queued run.
      api.finish(Specs.small("later"));

      JsonNode progress = api.get("campaigns/marked/progress").ok().json();
      assertThat(progress.at("/runs/queued").asInt()).isEqualTo(1);
      assertThat(progress.path("waitingFor").toString()).contains("marking.py");
    }
  }

  @Test
  void aLoggedRun() throws IOException {
    Map<String, Object> opening =
        Map.of(
            "campaign", "marked-logged",
            "algorithm", "marking.py",
            "parameters", Map.of("file", program.toString()),
            "suite", "yao",
            "function", 1,
            "dimension", 2,
            "measure", "error");
    JsonNode run = personal.post("logged-runs", json(opening)).ok().json().path("id");
    personal.post("logged-runs/" + run + "/finish", "{\"result\": 1, \"evaluations\": 1}").ok();

    assertNotRunnable(personal, "marked-logged");
  }

  @Test
  void aRunFromMlflow() throws IOException {
    try (MlflowClient mlflow = new MlflowClient(personal.address().toString())) {
      String run = mlflow.createRun(mlflow.createExperiment("marked-mlflow")).getRunId();
      Map.of(
              "algorithm",
              "marking.py",
              "file",
              program.toString(),
              "suite",
              "yao",
              "function",
              "1",
              "dimension",
              "2")
          .forEach((name, value) -> mlflow.logParam(run, name, value));
      mlflow.setTag(run, "mlflow.source.name", program.toString());
      mlflow.logMetric(run, "error", 1);
      mlflow.setTerminated(run);
    }

    assertNotRunnable(personal, "marked-mlflow");
  }

  @Test
  void anArchiveOfResultsOrOfASuitesData() throws IOException {
    Path archive = Scratch.folder().resolve("data.zip");
    Path installed = AUTHORS_DATA.resolve("plugins");
    try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"));
        Stream<Path> files = Files.walk(installed)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path entry = zip.getPath(AUTHORS_DATA.relativize(file).toString());
        Files.createDirectories(entry.getParent());
        Files.copy(file, entry);
      }
    }

    for (String route : List.of("suites/cec2022/data", "imports?file=data.zip")) {
      Api.Answer answer = personal.send("POST", route, HttpRequest.BodyPublishers.ofFile(archive));
      assertThat(answer.status()).as(answer.text()).isEqualTo(400);
    }
    assertRefused(personal.post("campaigns", SPEC.formatted("sent", "marking.py")), "marking.py");
  }

  private static void assertStoredButNotRunnable(Api server, String campaign) throws IOException {
    JsonNode stored = server.get("runs/" + firstRun(server, campaign) + "/program").ok().json();
    String id = "marking.py@" + stored.path("version").asText();

    assertThat(stored.at("/files/0/text").asText()).isEqualTo(Files.readString(program));
    assertNotRunnable(server, campaign);
    assertRefused(server.post("campaigns", SPEC.formatted("sent", json(id))), "not installed");
    String spec = server.get("campaigns/" + campaign + "/spec").ok().text();
    assertRefused(server.post("campaigns?name=sent", spec), "not installed");
  }

  /** Tries each request that makes a server compute something of a campaign that it has. */
  private static void assertNotRunnable(Api server, String campaign) {
    JsonNode replay = server.post("runs/" + firstRun(server, campaign) + "/replay", "").ok().json();
    Api.Answer extension = server.post("campaigns/" + campaign + "/extend", "{\"runs\": 4}");
    server.post("campaigns/" + campaign + "/retry", "");
    server.post("campaigns/" + campaign + "/resume", "");

    assertThat(replay.path("outcome").asText()).isIn("other-version", "not-replayable");
    assertThat(extension.status()).as(extension.text()).isEqualTo(400);
    assertRefused(server.post("campaigns", SPEC.formatted("sent", "marking.py")), "marking.py");
    assertThat(server.get("algorithms").ok().text()).doesNotContain("marking");
  }

  private static JsonNode firstRun(Api server, String campaign) {
    return server.get("runs?status=finished&campaign=" + campaign).ok().json().at("/items/0/id");
  }

  private static void assertRefused(Api.Answer answer, String cause) {
    assertThat(answer.status()).as(answer.text()).isEqualTo(400);
    assertThat(answer.text()).contains(cause);
  }

  private static Server serve(Path data) {
    return Server.start(Program.trialbook("serve", "--port", 0, "--workers", 1, "--data", data));
  }

  private static Program.Result remotely(Object... arguments) {
    Program.Result result = Program.trialbook(arguments).run();
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    return result;
  }

  private static String fileItem() throws IOException {
    return json(Map.of("file", program.toString()));
  }

  private static String json(Object value) throws IOException {
    return new ObjectMapper().writeValueAsString(value);
  }
}
