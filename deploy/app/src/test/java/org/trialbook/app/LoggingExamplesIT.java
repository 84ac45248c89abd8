package org.trialbook.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Program;
import org.trialbook.app.harness.Running;
import org.trialbook.app.harness.Server;
import org.trialbook.testing.Prerequisites;

/** The manual's Python and Octave programs, as they are shipped. */
class LoggingExamplesIT {
  private static final Path EXAMPLES = Prerequisites.repository().resolve("docs/examples/logging");

  private final Api api = Server.shared().api();

  @Test
  void sciPyIsLoggedAndComparedWithCobide() {
    String python = Prerequisites.python("scipy").toString();

    String table = run(python, "log_scipy.py", "3", "1000").output();

    assertThat(table).contains("SciPy DE", "F1", "F9").containsIgnoringCase("CoBiDE");
    JsonNode runs = api.get("runs?campaign=scipy-de").ok().json().path("items");
    assertThat(runs).hasSize(6).allSatisfy(run -> assertResultIsThatOfItsBestPoint(run, 1000));
  }

  @Test
  void octaveLogsValuesThatOurSuiteConfirms() {
    Prerequisites.program("curl");
    String octave = Prerequisites.program("octave-cli").toString();

    String printed = run(octave, "--norc", "--no-history", "--eval", "log_de(2, 500)").output();

    assertThat(printed.lines()).hasSize(2);
    JsonNode runs = api.get("runs?campaign=matlab-de").ok().json().path("items");
    assertThat(runs).hasSize(2).allSatisfy(run -> assertResultIsThatOfItsBestPoint(run, 500));
  }

  private void assertResultIsThatOfItsBestPoint(JsonNode run, int budget) {
    JsonNode point = api.get("runs/" + run.path("id")).json().path("bestPoint");
    String request =
        "{\"function\": %s, \"points\": [%s], \"error\": true}"
            .formatted(run.at("/problem/function"), point);
    JsonNode answer =
        api.post("suites/" + run.at("/problem/suite").asText() + "/evaluations", request)
            .ok()
            .json();

    assertThat(run.path("evaluations").asInt()).isEqualTo(budget);
    assertThat(run.path("result").asDouble())
        .isCloseTo(answer.at("/values/0").asDouble(), within(1e-9));
  }

  private Program.Result run(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(EXAMPLES.toFile());
    builder.environment().remove("TRIALBOOK_TOKEN");
    builder.environment().put("TRIALBOOK_URL", api.address().toString());
    builder.environment().put("no_proxy", api.address().getHost());
    return new Running(builder, "").await();
  }
}
