package org.trialbook.app.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Tab;

/** Defines, watches and steers campaigns in the browser. */
class CampaignPagesIT {
  private final Api api = Server.shared().api();
  private final Tab tab = new Tab(api.address());

  @AfterEach
  void closeTab() {
    tab.close();
  }

  @Test
  void aCampaignIsDefinedInTheFormAndWatchedUntilItsTableStands() {
    tab.open("/").link("New campaign").click();
    tab.field("Name").fill("from the form");
    tab.pick("Add an algorithm", "DE");
    tab.pick("Add a suite", "CEC2005");
    tab.field("Functions").fill("1, 9");
    tab.field("Dimensions").fill("10");
    tab.field("Runs").fill("3");
    tab.field("Budget").fill("2000");
    tab.field("Seed").fill("77001");
    tab.page().getByText("Label and parameters").click();
    tab.field("CR").fill("0,1");
    assertThat(tab.locator("vaadin-text-field[invalid]")).containsText("but is '0,1'");
    assertThat(tab.button("Start the campaign")).isDisabled();

    tab.field("CR").fill("0.1, 0.9");
    assertThat(tab.withRole(AriaRole.REGION, "Estimate")).containsText("12 runs0 exist already");
    assertSpecHas("CR: \\[0.1, 0.9]");
    assertSpecHas("seed: 77001");
    tab.button("Start the campaign").click();

    assertThat(tab.locator(".page-header .badge").first()).hasText("finished");
    assertThat(tab.locator("table.model thead")).containsText("DE (CR=0.9)");
    assertThat(api.get("campaigns/from%20the%20form").json().at("/runs/finished").asInt())
        .isEqualTo(12);
    tab.link("Sweep").click();
    assertThat(tab.locator(".heat-map td").first())
        .hasAttribute("title", Pattern.compile("^DE \\(CR=0.1\\): "));
  }

  @Test
  void anAlgorithmWhoseTitleIsNotItsNameIsAddedUnderThatTitle() {
    tab.open("/campaigns/new");
    tab.field("Name").fill("titled");
    assertThat(tab.withRole(AriaRole.REGION, "Estimate"))
        .containsText("Give it an algorithm and a suite to see its cost.");
    tab.withRole(AriaRole.COMBOBOX, "Add an algorithm").pressSequentially("Random");
    tab.withRole(AriaRole.OPTION, "Random search").click();
    tab.pick("Add a suite", "CEC2005");
    tab.field("Dimensions").fill("10");

    assertThat(tab.withRole(AriaRole.REGION, "Estimate")).containsText("625 runs");
    assertSpecHas("use: random, label: Random search");
  }

  @Test
  void theYamlFillsTheFormAndAMistakeInItLosesNothing() {
    tab.open("/campaigns/new?preset=cobide-table1");
    assertThat(tab.withRole(AriaRole.REGION, "Estimate")).containsText("3,125 runs");

    String mistyped = Specs.small("typed") + "budgit: 5\n";
    tab.field("Spec as YAML").fill(mistyped);
    assertThat(tab.withRole(AriaRole.REGION, "Estimate")).containsText("Line 8, budgit");
    assertThat(tab.field("Name")).isDisabled();
    assertThat(tab.field("Spec as YAML")).hasValue(mistyped);

    tab.locator("input[type=file]")
        .setInputFiles(Scratch.file("spec.yaml", Specs.small("uploaded")));
    tab.button("Replace").click();
    assertThat(tab.field("Name")).hasValue("uploaded");
    assertThat(tab.field("Functions")).hasValue("1, 9");
  }

  @Test
  void aRunningCampaignIsPausedResumedCancelledRetriedAndDeleted() {
    long id = api.submit(Specs.endless("steered in the browser"));
    try {
      tab.open("/campaigns/" + id);
      Locator status = tab.locator(".page-header .badge").first();
      assertThat(tab.locator(".progress-grid td")).hasCount(4);
      tab.button("Pause").click();
      assertThat(status).hasText("paused");
      tab.button("Resume").click();
      assertThat(status).hasText("running");
      tab.button("Cancel").click();
      tab.button("Cancel the campaign").click();
      assertThat(status).hasText("cancelled");

      Server.sharedDatabase()
          .query(
              "update run set status = 'failed', failure = 'out of <ink>' where id in (select run_id from campaign_run where campaign_id = "
                  + id
                  + ")");
      tab.page().reload();
      assertThat(tab.locator(".message.bad")).containsText("20 runs failed: out of <ink>");
      tab.button("Retry failed runs").click();
      assertThat(status).hasText("running");

      act("Delete…");
      tab.button("Keep it").click();
      assertThat(api.get("campaigns/" + id).status()).isEqualTo(200);
      act("Delete…");
      tab.button("Delete").click();
      assertThat(tab.heading("Campaigns")).isVisible();
      assertThat(api.get("campaigns/" + id).status()).isEqualTo(404);
    } finally {
      api.send("DELETE", "campaigns/" + id, "");
    }
  }

  @Test
  void aRunningCampaignIsComparedBeforeItsFirstRoundOnlyOnRequest() {
    // F1 reaches the target at once, and F21 never.
    long id =
        api.submit(
            """
            name: half done
            runs: 1
            budget: 1e9
            target: 1
            algorithms: [de]
            problems: [{suite: cec2005, functions: [1, 21], dimensions: 50}]
            """);
    try {
      tab.open("/campaigns/" + id);
      assertThat(tab.heading("No comparison yet")).isVisible();

      tab.button("Compare what has finished").click();

      assertThat(tab.locator("table.model td a")).hasCount(1);
      assertThat(tab.heading("No comparison yet")).hasCount(0);
    } finally {
      api.send("DELETE", "campaigns/" + id, "");
    }
  }

  @Test
  void aFinishedCampaignIsExtendedAnnotatedArchivedAndFoundAgain() {
    tab.open("/campaigns/" + api.finish(Specs.small("kept in the browser")));
    act("Extend…");
    tab.withRole(AriaRole.SPINBUTTON, "Runs on each problem").fill("6");
    tab.button("Extend").click();
    assertThat(tab.link("24 runs")).isVisible();
    assertThat(tab.locator(".page-header .badge").first()).hasText("finished");

    act("Notes and tags…");
    tab.field("Notes").fill("<i>quokka</i>");
    tab.button("Save").click();
    assertThat(tab.locator(".campaign-notes")).hasText("<i>quokka</i>");
    act("Archive");
    assertThat(tab.locator(".page-header").first()).containsText("archived");

    tab.link("Campaigns").click();
    tab.field("Search").fill("quokka");
    tab.field("Search").press("Enter");
    assertThat(tab.heading("No campaign matches")).isVisible();
    tab.open("/?search=quokka&archived=only");
    assertThat(tab.locator("table.list a.name")).hasText(new String[] {"kept in the browser"});
  }

  @Test
  void aWrongAddressSaysWhatIsWrong() {
    assertThat(tab.open("/runs/999999999").locator(".empty"))
        .containsText("There is no run 999999999");
    assertThat(tab.open("/compare?source=wang2014-tabel1").locator("main"))
        .containsText("wang2014-table1");
    assertThat(tab.open("/history?page=two").locator(".message.bad"))
        .containsText("page must be a whole number, but is 'two'");
    assertThat(tab.open("/nowhere").heading("No such page")).isVisible();
  }

  private void assertSpecHas(String regex) {
    assertThat(tab.field("Spec as YAML")).hasValue(Pattern.compile(regex));
  }

  private void act(String item) {
    tab.locator("summary:text-is('Actions')").click();
    tab.button(item).click();
  }
}
