package org.trialbook.app.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Tab;
import org.trialbook.testing.Prerequisites;

/** Follows a lab's own program through an edit, in the browser. */
class ProgramPagesIT {
  private static final String SOURCE =
      """
      from browsed_words import GREETING
      def optimize(problem, span=(0, 1), batch=10):  # <i>plain</i>
          print(GREETING, span)
          while problem.running:
              problem(problem.rng.uniform(*span, (batch, problem.dimension)))
      """;
  private static final String SPEC =
      """
      name: browsed
      runs: 2
      budget: 200
      algorithms: [{file: browsed.py}]
      problems: [{suite: cec2005, functions: 1, dimensions: 10}]
      """;

  private final Path python = Prerequisites.python("numpy");
  private final Path folder = Scratch.folder();
  private final Api api = Server.shared().api();
  private final Tab tab = new Tab(api.address());

  @AfterEach
  void closeTab() {
    tab.close();
  }

  @Test
  void anEditedProgramIsReadAndThenRunFromTheForm() throws IOException {
    Files.writeString(folder.resolve("browsed_words.py"), "GREETING = '<b>hello</b>'\n");
    run(SOURCE);
    run(SOURCE.replace("batch=10", "batch=20"));

    theCampaignLeadsToWhatChanged();
    theFormRunsTheNewVersion();
    aRunShowsItsSourceAndOutput();
    aFailedRunShowsItsTraceback();
  }

  private void run(String source) throws IOException {
    Files.writeString(folder.resolve("browsed.py"), source);
    Server.command("run", Files.writeString(folder.resolve("browsed.yaml"), SPEC))
        .environment(Map.of("TRIALBOOK_PYTHON", python.toString()))
        .run()
        .output();
  }

  private void theCampaignLeadsToWhatChanged() {
    tab.open("/campaigns/" + api.get("campaigns/browsed").json().path("id"));
    assertThat(tab.locator("table.model thead")).containsText(Pattern.compile("browsed@\\w{7}"));
    tab.link("what changed").click();

    assertThat(tab.locator(".diff .removed")).containsText("batch=10):  # <i>plain</i>");
    assertThat(tab.locator(".diff .added")).containsText("batch=20):  # <i>plain</i>");
  }

  private void theFormRunsTheNewVersion() {
    tab.open("/catalogue").link("browsed.py").first().click();
    assertThat(tab.withRole(AriaRole.TABLE, "Parameters")).containsText("batch20");

    tab.open("/campaigns/new").field("Name").fill("browsed-form");
    tab.withRole(AriaRole.COMBOBOX, "Add an algorithm").pressSequentially("browsed");
    tab.withRole(AriaRole.OPTION, "browsed.py").click();
    tab.pick("Add a suite", "CEC2005");
    tab.field("Functions").fill("1");
    tab.field("Dimensions").fill("10");
    tab.field("Runs").fill("1");
    tab.field("Budget").fill("100");
    tab.page().getByText("Label and parameters").click();
    tab.field("span").fill("(2, 3); (1, 2, 3)");
    assertThat(tab.field("Spec as YAML")).hasValue(Pattern.compile("span: .*\\(1, 2, 3\\)"));
    assertThat(region("Estimate")).containsText("2 runs0 exist already");
    tab.button("Start the campaign").click();

    assertThat(tab.locator(".message.bad .listing")).containsText("TypeError");
  }

  private void aRunShowsItsSourceAndOutput() {
    long id = runOfTheForm("finished");
    tab.open("/runs/" + id);
    assertThat(region("Output")).hasText("<b>hello</b> (2, 3)");
    assertThat(region("Program")).containsText(Pattern.compile("Same bitsYes.*numpy\\d"));
    assertThat(region("browsed.py")).containsText("# <i>plain</i>");
    assertThat(region("Changes")).containsText("[span=(0, 1), batch=20]");
    tab.page().getByText("browsed_words.py, 26 bytes").click();
    assertThat(region("browsed_words.py")).containsText("GREETING = '<b>hello</b>'");

    tab.page().setViewportSize(390, 800);
    tab.awaitValue(
        "document.documentElement.scrollWidth <= innerWidth",
        fits -> assertThat(fits).isEqualTo(true));
    JsonNode changes = api.get("runs/" + id + "/program/changes").ok().json();
    assertThat(changes.at("/files/0/lines/3").asText()).startsWith("+def").contains("batch=20");
  }

  private void aFailedRunShowsItsTraceback() {
    tab.open("/runs/" + runOfTheForm("failed"));
    assertThat(tab.locator(".message.bad .listing")).containsText("line 5, in optimize");
  }

  private long runOfTheForm(String status) {
    api.awaitEnd("browsed-form");
    return api.get("runs?campaign=browsed-form&status=" + status).json().at("/items/0/id").asLong();
  }

  private Locator region(String name) {
    return tab.withRole(AriaRole.REGION, name);
  }
}
