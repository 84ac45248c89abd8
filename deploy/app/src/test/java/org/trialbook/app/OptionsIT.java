package org.trialbook.app;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.option.Option;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Tab;
import org.trialbook.formats.ExportOption;
import org.trialbook.formats.read.ReadOption;

/** A declared option reaches the routes, their description and the pages. */
class OptionsIT {
  private final Api api = Server.shared().api();

  @BeforeAll
  static void runCampaign() {
    Server.shared().api().finish(Specs.small("with-options"));
  }

  private Map<String, JsonNode> described(String verb, String path) {
    JsonNode paths = api.get("/q/openapi?format=json").ok().json().path("paths");
    Map<String, JsonNode> parameters = new HashMap<>();
    for (JsonNode parameter : paths.path("/api/v1/" + path).path(verb).path("parameters")) {
      assertThat(parameters.put(parameter.path("name").asText(), parameter)).isNull();
    }
    return parameters;
  }

  @Test
  void openApiDescribesEveryOptionOfARoute() {
    Map<String, JsonNode> comparison = described("get", "comparison");

    assertThat(comparison.keySet()).contains("source").containsAll(ComparisonOption.ALL.names());
    assertThat(comparison.get("rankSum").at("/schema/enum"))
        .hasToString("[\"asymptotic\",\"exact\"]");
    assertThat(comparison.get("alpha").path("description").asText()).endsWith("Default: 0.05.");
    assertThat(described("get", "campaigns/{campaign}/export").keySet())
        .containsAll(ComparisonOption.ALL.and(ExportOption.ALL).names());
    assertThat(described("post", "imports").keySet()).containsAll(ReadOption.ALL.names());
    assertThat(described("get", "history"))
        .containsOnlyKeys("suite", "dimension", "budget", "maximize", "zero", "functions");
  }

  @ParameterizedTest
  @CsvSource({
    "comparison/export?source=with-options&format=methods&",
    "campaigns/with-options/export?format=methods&"
  })
  void aQueryTakesEitherSpelling(String route) {
    String exact = api.get(route + "rankSum=exact&budget=1000").ok().text();

    assertThat(api.get(route + "rank-sum=exact&at=1000").ok().text()).isEqualTo(exact);
    assertThat(api.get(route + "budget=1000").ok().text()).isNotEqualTo(exact);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, comparison?source=with-options&alhpa=0.1, mean 'alpha'?",
    "GET, comparison?sourse=with-options, mean 'source'?",
    "GET, comparison?source=with-options&digits=4, Unknown parameter 'digits'",
    "GET, campaigns/with-options/export?digit=4, mean 'digits'?",
    "GET, history?dimension=10&budget=3000&alpha=0.1, Unknown parameter 'alpha'",
    "POST, imports/preview?key-colums=x, mean 'key-columns'?"
  })
  void aParameterThatTheRouteLacksIsRefused(String method, String path, String cause) {
    Api.Answer answer = api.send(method, path, "");

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.json().path("detail").asText()).contains(cause);
  }

  @Test
  void thePageHasAControlForEachOptionAndReadsEitherSpelling() {
    try (Tab tab = new Tab(api.address())) {
      tab.open("/compare?source=with-options&rank-sum=EXACT");

      Locator rankSum = tab.locator("vaadin-select:has(label:text-is('Rank-sum p'))");
      assertThat(tab.heading("Results")).isVisible();
      assertThat(rankSum.locator("vaadin-select-value-button")).hasText("Exact");
      for (Option<?> option : ComparisonOption.ALL) {
        assertThat(tab.locator("label:text-is(\"" + option.label() + "\")")).isVisible();
      }

      rankSum.locator("vaadin-select-value-button").click();
      tab.withRole(AriaRole.OPTION, "Asymptotic").click();
      assertThat(tab.page()).hasURL(Pattern.compile("\\?source=with-options$"));
    }
  }
}
