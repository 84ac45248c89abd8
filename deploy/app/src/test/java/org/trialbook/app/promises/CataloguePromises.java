package org.trialbook.app.promises;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import org.trialbook.app.harness.Api;

/** Reads the names that a spec can use: algorithms, their parameters, suites and presets. */
final class CataloguePromises {
  private CataloguePromises() {}

  static Promises of(Api api) {
    Promises names = new Promises();
    for (JsonNode algorithm : api.get("algorithms").ok().json()) {
      describeAlgorithm(algorithm, names.about("algorithm " + nameOf(algorithm)));
    }
    for (JsonNode suite : api.get("suites").ok().json()) {
      Set<String> facts = names.about("suite " + nameOf(suite));
      suite.path("functions").forEach(function -> facts.add("function " + function.path("id")));
    }
    api.get("presets").ok().json().forEach(preset -> names.add("presets", nameOf(preset)));
    api.get("published-tables").ok().json().forEach(table -> names.add("published", nameOf(table)));
    return names;
  }

  private static void describeAlgorithm(JsonNode algorithm, Set<String> facts) {
    for (JsonNode parameter : algorithm.path("parameters")) {
      String fallback = parameter.path("defaultValue").asText();
      facts.add("parameter %s, by default %s".formatted(nameOf(parameter), fallback));
      String allowed = parameter.path("allowed").asText();
      if (allowed.startsWith("one of ")) {
        for (String choice : allowed.substring("one of ".length()).split(", ")) {
          facts.add("parameter %s: %s".formatted(nameOf(parameter), choice));
        }
      }
    }
    algorithm.path("series").forEach(series -> facts.add("series " + series.asText()));
  }

  private static String nameOf(JsonNode item) {
    return item.path("name").asText();
  }
}
