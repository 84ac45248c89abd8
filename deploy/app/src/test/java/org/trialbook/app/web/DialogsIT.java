package org.trialbook.app.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Tab;

/** What forms and questions do on every page, tried on a campaign's. */
class DialogsIT {
  private final Tab tab = new Tab(Server.shared().api().address());

  @BeforeAll
  static void runCampaign() {
    Server.shared().api().finish(Specs.small("with-dialogs"));
  }

  @BeforeEach
  void openActions() {
    tab.open("/?search=with-dialogs").link("with-dialogs").click();
    tab.awaitAddress("/campaigns/");
    assertThat(tab.locator("table.model")).isVisible();
    tab.locator("summary:text-is('Actions')").click();
  }

  @AfterEach
  void closeTab() {
    tab.close();
  }

  @Test
  void enterSubmitsFromALineButNotFromCancel() {
    tab.button("Extend…").click();
    tab.withRole(AriaRole.SPINBUTTON, "Runs on each problem").fill("9");
    tab.button("Cancel").press("Enter");
    assertThat(tab.button("Extend")).hasCount(0);
    assertThat(tab.link("20 runs")).isVisible();

    tab.locator("summary:text-is('Actions')").click();
    tab.button("Extend…").click();
    tab.withRole(AriaRole.SPINBUTTON, "Runs on each problem").fill("6");
    tab.withRole(AriaRole.SPINBUTTON, "Runs on each problem").press("Enter");
    assertThat(tab.link("24 runs")).isVisible();
    // A campaign that ends draws its header anew, which would close the next test's menu.
    Server.shared().api().awaitEnd("with-dialogs");
  }

  @Test
  void neitherEnterNorAClickBesideTheFormEndsTheNotes() {
    tab.button("Notes and tags…").click();
    tab.field("Notes").pressSequentially("first\nsecond");
    tab.page().mouse().click(20, 800);
    tab.button("Save").click();

    assertThat(tab.locator(".campaign-notes")).hasText("first\nsecond");
  }

  @Test
  void aQuestionDoesNotOutstayItsPage() {
    tab.button("Delete…").click();
    assertThat(tab.button("Keep it")).isVisible();
    tab.page().goBack();

    assertThat(tab.locator("h1")).hasText("Campaigns");
    assertThat(tab.button("Keep it")).hasCount(0);
  }
}
