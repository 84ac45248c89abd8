package org.trialbook.app.promises;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the routes of an OpenAPI document: their query parameters, and their bodies' fields. */
final class OpenApiPromises {
  private final JsonNode document;
  private final Set<String> facts;

  /** The schemas that are being described, since one may contain itself. */
  private final Set<String> enclosing = new HashSet<>();

  private OpenApiPromises(JsonNode document, Set<String> facts) {
    this.document = document;
    this.facts = facts;
  }

  static Promises of(JsonNode document) {
    Promises routes = new Promises();
    for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
      // No client sees what a part of the path is called.
      String template = path.getKey().replaceAll("\\{[^}]*}", "{}");
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        String route = operation.getKey().toUpperCase(Locale.ROOT) + " " + template;
        new OpenApiPromises(document, routes.about(route)).describeRoute(operation.getValue());
      }
    }
    return routes;
  }

  private void describeRoute(JsonNode operation) {
    for (JsonNode parameter : operation.path("parameters")) {
      if (parameter.path("in").asText().equals("query")) {
        facts.add("?" + parameter.path("name").asText());
      }
    }
    describeBody("request ", operation.path("requestBody"));
    for (Map.Entry<String, JsonNode> response : operation.path("responses").properties()) {
      if (response.getKey().startsWith("2")) {
        describeBody("answer ", response.getValue());
      }
    }
  }

  private void describeBody(String name, JsonNode body) {
    describe(name, body.path("content").path("application/json").path("schema"));
  }

  private void describe(String place, JsonNode schema) {
    String reference = schema.path("$ref").asText();
    if (!reference.isEmpty() && enclosing.add(reference)) {
      describe(place, document.at(reference.substring(1)));
      enclosing.remove(reference);
    }
    boolean isWholeBody = place.endsWith(" ");
    if (schema.has("type") && !isWholeBody) {
      describeType(place, schema.path("type"));
    }
    // A field that may be null is described as any of its type and null.
    schema.path("anyOf").forEach(alternative -> describe(place, alternative));
    schema.path("properties").forEachEntry((name, field) -> describe(place + "." + name, field));
    if (schema.has("items")) {
      describe(place + "[]", schema.path("items"));
    }
    if (schema.has("additionalProperties")) {
      describe(place + ".*", schema.path("additionalProperties"));
    }
  }

  private void describeType(String place, JsonNode type) {
    String name = type.isArray() ? type.path(0).asText() : type.asText();
    if (!Set.of("object", "array", "null").contains(name)) {
      facts.add(place + ": " + name);
    }
  }
}
