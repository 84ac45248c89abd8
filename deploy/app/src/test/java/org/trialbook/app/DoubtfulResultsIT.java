package org.trialbook.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mlflow.tracking.ActiveRun;
import org.mlflow.tracking.MlflowClient;
import org.mlflow.tracking.MlflowContext;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Faults;
import org.trialbook.app.harness.LoggingClient;
import org.trialbook.app.harness.PluginJars;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Server;

/** Results that would mislead reach the user with a warning, by every way out. */
class DoubtfulResultsIT {
  private final Api api = Server.shared().api();

  @Test
  void aPluginThatLeavesTheBoxIsCountedAndNamedEverywhere() throws IOException {
    PluginJars.install("faulty.jar", Files.readAllBytes(Faults.buildJar()));
    api.finish(
        "{name: astray, runs: 2, budget: 303, algorithms: [straying, de], problems: [{suite: yao, functions: 8, dimensions: 2}]}");

    JsonNode run = api.get("runs?campaign=astray&algorithm=straying").ok().json().at("/items/0");
    assertThat(run.at("/conditions/invalid").toString())
        .isEqualTo("{\"outsideBox\":101,\"atNaN\":101}");
    Program.Result csv = Server.command("export", "astray", "--format", "csv").run();
    assertThat(csv.output()).doesNotContain("Warning");
    assertThat(csv.err())
        .contains(
            "outside the bounds",
            "straying on Yao F8 (D = 2), 202 evaluations in 2 runs",
            "NaN coordinate",
            "below the optimum")
        .doesNotContainIgnoringCase("DE on");
    assertThat(
            api.get("history?suite=yao&dimension=2&budget=303")
                .ok()
                .json()
                .path("notes")
                .toString())
        .contains("outside the bounds", "NaN coordinate", "below the optimum", "Straying on F8")
        .doesNotContainIgnoringCase("DE on");
  }

  @Test
  void functionsWithoutBoundsRaiseNoAlarm() {
    api.finish(
        "{name: boundless, runs: 1, budget: 1500, algorithms: [de], problems: [{suite: cec2005, functions: [7, 25], dimensions: 2}]}");

    assertThat(api.get("campaigns/boundless/export?format=json").ok().json().path("warnings"))
        .isEmpty();
    JsonNode run = api.get("runs?campaign=boundless&function=7").ok().json().at("/items/0");
    // The first points lie in [0, 600], and the optimum at negative coordinates.
    assertThat(api.get("runs/" + run.path("id")).json().at("/bestPoint/0").asDouble()).isNegative();
  }

  @Test
  void evaluationsSayWhatBecameOfTheNoise() {
    JsonNode plain = evaluate("'function': 2");
    JsonNode leftOut = evaluate("'function': 4");
    JsonNode noisy = evaluate("'function': 4, 'noiseSeed': 1");

    assertThat(List.of(plain, leftOut, noisy))
        .extracting(answer -> answer.path("noise").asText())
        .containsExactly("", "left-out", "included");
    assertThat(leftOut.path("values"))
        .isEqualTo(plain.path("values"))
        .isNotEqualTo(noisy.path("values"));
    assertThat(leftOut.path("warning").asText()).contains("noiseSeed");
  }

  @Test
  void loggedRunsOnANoisyFunctionAreNamedUnlessTheyDeclareTheirNoise() {
    log("Silent", "");
    log("Frank", ", 'noise': true");
    try (MlflowClient client = new MlflowClient(api.address().toString())) {
      ActiveRun run = new MlflowContext(client).setExperimentName("noises").startRun();
      run.logParams(
          Map.of(
              "algorithm",
              "Quiet",
              "suite",
              "cec2005",
              "function",
              "4",
              "dimension",
              "2",
              "budget",
              "77"));
      run.logMetric("error", 1, 77);
      run.logParam("objective_noise", "False");
      run.endRun();
    }

    Api.Answer csv = api.get("comparison/export?source=noises&format=csv").ok();
    String headers = String.join(" ", csv.response().headers().allValues("Trialbook-Warning"));
    String history =
        api.get("history?suite=cec2005&dimension=2&budget=77").ok().json().path("notes").toString();
    assertThat(List.of(headers, history))
        .allSatisfy(
            warnings ->
                assertThat(warnings)
                    .containsPattern("do not declare their noise[^:]*: Silent on")
                    .containsPattern("left out the noise[^:]*: Quiet on")
                    .doesNotContain("Frank on"));
  }

  @Test
  void aLoggedRunMayTellOfItsInvalidPoints() {
    LoggingClient client = new LoggingClient(api, "logged-astray");
    long run = client.open("'measure': 'error', 'seed': 1, 'noise': true");
    assertThat(client.tryOpen("'measure': 'error', 'seed': 1, 'noise': false").text())
        .contains("another 'noise'");
    client
        .finish(
            run,
            "{'result': 1, 'bestPoint': [9, 0, 0, 0, 0, 0, 0, 0, 0, 0], 'invalid': {'outsideBox': 12}}")
        .ok();

    assertThat(client.table()).contains("12 evaluations in 1 run", "best point outside the bounds");
  }

  @Test
  void twoImportedExperimentsWithOneLabelKeepTheirOwnRunsAndTimes() {
    String header = "algorithm,function,dimension,run,error,cpu_seconds\n";
    api.post(
            "imports?file=earlier.csv",
            header + "Twin,1,10,1,0,\nTwin,2,10,1,0,5\nTwin,3,10,1,20,5\n")
        .ok();
    api.post(
            "imports?file=later.csv", header + "Twin,1,10,1,0,\nTwin,2,10,1,0,7\nTwin,3,10,1,2,7\n")
        .ok();

    String export = "comparison/export?source=earlier&source=later&format=csv";
    assertThat(api.get(export).ok().text())
        .contains(
            "Twin (earlier),,1,10,1,0,",
            "Twin (later),,1,10,1,0,",
            "Twin (earlier),,3,10,1,20,",
            "Twin (later),,3,10,1,2,");
    assertThat(api.get(export + "&table=times").ok().text()).contains("F2,5,1,7,1.4");
  }

  @Test
  void aCommandPrintsMoreWarningsThanFitInTheHeaders() {
    StringBuilder csv = new StringBuilder("algorithm,function,run,budget,error\n");
    for (int function = 1; function <= 40; function++) {
      csv.append(
          "Heron,%s,1,%s,1\nOtter,%s,1,50000,2\n".formatted(function, 1000 + function, function));
    }
    api.post("imports?file=ragged.csv", csv.toString()).ok();

    Program.Result result =
        Server.command("export", "ragged", "--figure", "box", "--problem", "F1").run();
    assertThat(result.output()).startsWith("<svg");
    assertThat(result.err().lines().filter(line -> line.startsWith("Warning: The budgets differ")))
        .hasSize(40);
  }

  private JsonNode evaluate(String fields) {
    return post(
        "suites/cec2005/evaluations", "{'points': [[1, 2]], 'error': true, " + fields + "}");
  }

  private void log(String algorithm, String more) {
    JsonNode run =
        post(
            "logged-runs",
            "{'campaign': 'noises', 'algorithm': '%s', 'suite': 'cec2005', 'function': 4, 'dimension': 2, 'budget': 77, 'measure': 'error'%s}"
                .formatted(algorithm, more));
    post("logged-runs/" + run.path("id") + "/finish", "{'result': 1, 'evaluations': 77}");
  }

  private JsonNode post(String route, String json) {
    return api.post(route, json.replace('\'', '"')).ok().json();
  }
}
