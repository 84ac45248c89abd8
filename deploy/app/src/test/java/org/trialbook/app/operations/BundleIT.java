package org.trialbook.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Team;

/** Campaigns that go between two labs: the shared personal server and the shared team's. */
class BundleIT {
  private final Api here = Server.shared().api();
  private final Api there = Team.shared().admin();

  @Test
  void aCampaignArrivesWholeAndOnceAndCanBeReplayed() throws IOException {
    here.finish(Specs.small("travels"));
    Path bundle = Scratch.folder().resolve("travels.zip");
    Server.command("export", "travels", "--format", "bundle", "--out", bundle).run().output();

    assertThat(upload(there, bundle).ok().json().path("newRuns").asInt()).isEqualTo(20);
    for (String format : List.of("runs", "traces", "csv")) {
      String export = "campaigns/travels/export?format=" + format;
      assertThat(there.get(export).ok().text()).isEqualTo(here.get(export).ok().text());
    }
    JsonNode conditions = there.get("runs?campaign=travels").json().at("/items/0/conditions");
    assertThat(conditions.at("/invalid/outsideBox").asInt(-1)).isZero();
    assertThat(conditions.path("machine").asText()).contains(Runtime.version().toString());
    long run = there.get("runs?campaign=travels").json().at("/items/0/id").asLong();
    assertThat(there.post("runs/" + run + "/replay", "").ok().json().path("outcome").asText())
        .isEqualTo("identical");

    assertNothingAdded(there, bundle);
    assertNothingAdded(there, export(there, "travels"));
    assertNothingAdded(here, export(there, "travels"));
  }

  @Test
  void aForeignRunNeverStandsInForOneOfOurs() throws IOException {
    String spec = Specs.small("foreign");
    here.finish(spec);
    upload(there, export(here, "foreign")).ok();

    String ours = spec.replace("foreign", "our-own");
    assertThat(there.post("estimates", ours).ok().json().path("existing").asInt(-1)).isZero();
    there.finish(ours);
    assertThat(ids(there, "our-own"))
        .hasSize(20)
        .doesNotContainAnyElementsOf(ids(there, "foreign"));
  }

  @Test
  void aLaterBundleExtendsItsCampaignAndReplacesUnfinishedRuns() throws IOException {
    here.finish(Specs.small("grows"));
    Path first = export(here, "grows");
    upload(
            there,
            Archives.edited(
                first, "runs.jsonl", "\"status\":\"finished\"", "\"status\":\"running\""))
        .ok();
    assertThat(there.get("runs?campaign=grows&status=lost").json().path("items")).hasSize(1);
    here.post("campaigns/grows/extend", "{\"runs\": 6}").ok();
    here.awaitEnd("grows");

    JsonNode outcome = upload(there, export(here, "grows")).ok().json();
    assertThat(outcome.path("campaign").asText()).isEqualTo("grows");
    assertThat(outcome.path("newRuns").asInt()).isEqualTo(5);
    assertThat(Team.shared().database().digests("grows"))
        .isEqualTo(Server.sharedDatabase().digests("grows"))
        .hasSize(24);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (?s)(.*"mean":\\[)[^,]+       | $1\\1.5         | trace digest
          "seed":\\d+                   | "seed":1        | fingerprint
          "result":[^,]+                | "result":0      | result
          ("summary".*?"best":\\[)[^,]+ | $1\\0           | summary
          "configuration":"\\w         | "configuration":" | none of its columns
          "mean":\\[[^,]+,              | "mean":[        | unequal length
          "suite":"cec2005",            | ''              | cannot be read
          ^.*\\n                        | ''              | 11 of its 12 runs
          """)
  void aBundleThatContradictsItselfAddsNothing(String regex, String replacement, String cause)
      throws IOException {
    assertRefused(
        Archives.edited(Fixture.oldest().bundle(), "runs.jsonl", regex, replacement), cause);
  }

  @Test
  void aTruncatedBundleIsNamedAsSuch() throws IOException {
    assertRefused(Archives.truncated(Fixture.oldest().bundle()), "truncated");
  }

  private void assertRefused(Path bundle, String cause) throws IOException {
    long runsBefore = Team.shared().database().count("run");
    Api.Answer answer = upload(there, bundle);
    assertThat(answer.status()).as(answer.text()).isEqualTo(400);
    assertThat(answer.text()).contains(cause);
    assertThat(Team.shared().database().count("run")).isEqualTo(runsBefore);
  }

  private static void assertNothingAdded(Api lab, Path bundle) throws IOException {
    JsonNode outcome = upload(lab, bundle).ok().json();
    assertThat(outcome.path("changed").asBoolean(true)).isFalse();
    assertThat(outcome.path("newRuns").asInt(-1)).isZero();
  }

  private static List<String> ids(Api lab, String campaign) {
    return lab.get("runs?campaign=" + campaign).ok().json().path("items").findValuesAsText("id");
  }

  private static Path export(Api lab, String campaign) throws IOException {
    byte[] bundle =
        lab.get("campaigns/" + campaign + "/export?format=bundle").ok().response().body();
    return Files.write(Scratch.folder().resolve("bundle.zip"), bundle);
  }

  private static Api.Answer upload(Api lab, Path bundle) throws IOException {
    return lab.withHeader("Content-Type", "application/zip")
        .send("POST", "imports?file=bundle.zip", HttpRequest.BodyPublishers.ofFile(bundle));
  }
}
