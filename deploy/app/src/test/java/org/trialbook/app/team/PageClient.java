package org.trialbook.app.team;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.trialbook.app.harness.Api;
import org.trialbook.store.db.Json;

/** Opens pages by Vaadin's own protocol, as its script in a browser does, but much faster. */
record PageClient(Api browser) {

  /** Opens a fresh page, navigates it to this location, and gives all that the server sent. */
  String navigate(String location) {
    Api.Answer opened = browser.get("/?v-r=init&location=&query=").ok();
    JsonNode page = opened.json().path("appConfig");
    Map<String, Object> event =
        Map.of(
            "route", location,
            "query", "",
            "appShellTitle", "",
            "historyState", Map.of("idx", 0),
            "trigger", "link");
    Map<String, Object> message =
        Map.of(
            "csrfToken", page.at("/uidl/Vaadin-Security-Key").asText(),
            "rpc",
                List.of(Map.of("type", "event", "node", 1, "event", "ui-navigate", "data", event)),
            "syncId", page.at("/uidl/syncId").asInt(),
            "clientId", 0);
    String answer =
        browser
            .asBrowserAfter(opened)
            .post("/?v-r=uidl&v-uiId=" + page.path("v-uiId"), Json.write(message))
            .ok()
            .text();
    assertThat(answer).as("the answer for '%s'", location).contains("serverConnected");
    return answer;
  }

  boolean isRefused(String location) {
    return navigate(location).contains("No access");
  }
}
