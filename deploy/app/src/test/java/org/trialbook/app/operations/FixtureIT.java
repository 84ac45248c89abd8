package org.trialbook.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Database;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;

/** What any earlier release stored is migrated and read by this one. */
class FixtureIT {
  /** The results of the tests that compare the campaign "computed" as it was run. */
  private static final String OWN_TEST_RESULTS =
      """
      select method || subject || p from test_result join comparison on comparison.id = comparison_id
      where sources = '{computed}' order by comparison_id, position
      """;

  @ParameterizedTest
  @MethodSource("org.trialbook.app.operations.Fixture#all")
  void aBackupIsRestoredAndTheLabGoesOn(Fixture fixture) throws IOException {
    Path data = Scratch.folder();
    assertThat(Program.trialbook("restore", fixture.backup(), "--data", data).run().output())
        .startsWith("Restored");

    try (Server server =
        Server.start(Program.trialbook("serve", "--port", 0, "--workers", 1, "--data", data))) {
      assertLabIsWhole(fixture, server.api());
    }
  }

  @ParameterizedTest
  @MethodSource("org.trialbook.app.operations.Fixture#complete")
  void aDatabaseIsMigratedInPlaceAndTheLabGoesOn(Fixture fixture) throws IOException, SQLException {
    Database database = OldDatabase.of(fixture);
    List<String> testResults = database.query(OWN_TEST_RESULTS);
    Program serve = Program.trialbook("serve", "--port", 0, "--workers", 1);

    try (Server server = Server.start(serve.environment(database.environment()))) {
      assertThat(database.count("flyway_schema_history"))
          .isEqualTo(Server.sharedDatabase().count("flyway_schema_history"));
      assertThat(database.query(OWN_TEST_RESULTS)).isNotEmpty().isEqualTo(testResults);
      assertLabIsWhole(fixture, server.api());
    }
  }

  @ParameterizedTest
  @MethodSource("org.trialbook.app.operations.Fixture#all")
  void aBundleIsImportedAndReplayed(Fixture fixture) throws IOException {
    String name = "fixture-" + fixture;
    assertThat(Server.command("import", fixture.bundle(), "--name", name).run().output())
        .startsWith("Imported the campaign '" + name + "' with 12 runs");
    fixture.assertRuns("computed", Server.shared().api(), name);
    assertReplaysExactly(Server.shared().api(), name);
  }

  private static void assertLabIsWhole(Fixture fixture, Api stranger) throws IOException {
    assertThat(stranger.get("campaigns").status()).isEqualTo(401);
    Api api = Fixture.signIn(stranger, "keeper");
    for (String campaign : fixture.exportedCampaigns()) {
      fixture.assertRuns(campaign, api, campaign);
    }
    assertReportIsUnchanged(fixture.report(), api);
    if (fixture.isComplete()) {
      assertAnswersAreUnchanged(fixture, stranger.withToken(fixture.token()));
      assertOthersGetIn(fixture, stranger);
      assertLoggingGoesOn(api);
      assertReplaysExactly(api, "swept");
      assertReplaysExactly(api, "bundled");
    }
    assertReplaysExactly(api, "computed");
    assertStoredRunsAreReused(api);
    assertUnfinishedCampaignsGoOn(api);
    // New rows need ids that no restored one has.
    api.finish(Specs.small("after-the-restore"));
  }

  private static void assertReportIsUnchanged(JsonNode frozen, Api api) {
    String report = "reports/" + frozen.path("key").asText();
    byte[] content = api.get(report + "/content").ok().response().body();
    assertThat(DigestUtils.sha256Hex(content)).isEqualTo(frozen.path("contentSha256").asText());
    for (String format : List.of("text", "md", "html", "latex", "csv", "json", "methods")) {
      assertThat(api.get(report + "/export?format=" + format).ok().text()).contains("DE/best");
    }
    assertThat(api.get(report + "/export?format=svg").ok().text()).contains("<svg");
  }

  private static void assertAnswersAreUnchanged(Fixture fixture, Api api) throws IOException {
    assertThat(fixture.answers()).isNotEmpty();
    for (JsonNode recorded : fixture.answers()) {
      String route = recorded.path("route").asText();
      assertHolds(api.get(route).ok().json(), recorded.path("answer"), route + " ");
    }
  }

  /** Every value of the old answer is in its place. The new answer may have further fields. */
  private static void assertHolds(JsonNode found, JsonNode old, String place) {
    if (old.isObject()) {
      for (Map.Entry<String, JsonNode> field : old.properties()) {
        assertHolds(found.path(field.getKey()), field.getValue(), place + "/" + field.getKey());
      }
    } else if (old.isArray()) {
      assertThat(found).as(place).hasSameSizeAs(old);
      for (int index = 0; index < old.size(); index++) {
        assertHolds(found.path(index), old.path(index), place + "/" + index);
      }
    } else {
      assertThat(found).as(place).isEqualTo(old);
    }
  }

  private static void assertOthersGetIn(Fixture fixture, Api stranger) throws IOException {
    Api reader = Fixture.signIn(stranger, "reader");
    assertThat(reader.get("me").ok().json().path("role").asText()).isEqualTo("viewer");
    Api reviewer = stranger.asBrowserAfter(stranger.get(fixture.link()));
    reviewer.get("reports/" + fixture.report().path("key").asText() + "/content").ok();
  }

  private static void assertLoggingGoesOn(Api api) {
    String opening =
        """
        {"campaign": "still-logging", "algorithm": "own", "parameters": {"F": 0.5}, "seed": 9,
         "suite": "cec2005", "function": "1", "dimension": 2, "measure": "value"}
        """;
    JsonNode run = api.post("logged-runs", opening).ok().json();
    assertThat(run.path("evaluations").asInt()).isEqualTo(30);

    String batch = "{\"evaluations\": [40], \"best\": [-449.875], \"series\": {\"sigma\": [0.1]}}";
    api.post("logged-runs/" + run.path("id") + "/trace", batch).ok();
    api.post("logged-runs/" + run.path("id") + "/finish", "{}").ok();

    // The values are stored as errors, and F1's optimum is -450.
    assertThat(api.get("runs/" + run.path("id") + "/trace").ok().json().at("/series/best"))
        .map(JsonNode::asDouble)
        .containsExactly(9.5, 0.25, 0.25, 0.125);
  }

  private static void assertReplaysExactly(Api api, String campaign) {
    assertThat(runIds(api, campaign))
        .map(id -> api.post("runs/" + id + "/replay", "").ok().json().path("outcome").asText())
        .as("the replays of %s", campaign)
        .containsOnly("identical");
  }

  private static void assertStoredRunsAreReused(Api api) {
    api.post("campaigns?name=again", api.get("campaigns/computed/spec").ok().text()).ok();
    assertThat(runIds(api, "again")).hasSize(12).isEqualTo(runIds(api, "computed"));
  }

  private static void assertUnfinishedCampaignsGoOn(Api api) {
    assertThat(api.awaitEnd("queued").at("/runs/finished").asInt()).isEqualTo(12);
    assertThat(api.get("campaigns/paused").json().path("status").asText()).isEqualTo("paused");
    api.post("campaigns/paused/resume", "").ok();
    assertThat(api.awaitEnd("paused").at("/runs/finished").asInt()).isEqualTo(12);
  }

  private static List<String> runIds(Api api, String campaign) {
    JsonNode runs = api.get("runs?campaign=" + campaign).ok().json().path("items");
    return runs.valueStream().map(run -> run.path("id").asText()).toList();
  }
}
