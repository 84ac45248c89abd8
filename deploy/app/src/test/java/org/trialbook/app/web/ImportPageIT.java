package org.trialbook.app.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Running;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Tab;

/** The Import page, in Chromium. */
class ImportPageIT {
  private final Api api = Server.shared().api();

  @Test
  void previewsAFileTakesAnOptionAndStoresIt() {
    Path file =
        Scratch.file(
            "from the page.csv",
            "algorithm,function,error\n<b>ours</b>,F1,1\n<b>ours</b>,F1,2\ntheirs,F1,7\n");
    try (Tab tab = new Tab(api.address()).open("/import")) {
      tab.locator("vaadin-upload input[type=file]").setInputFiles(file);
      tab.locator("td:has-text('1.50')").waitFor();
      assertThat(tab.locator("table").first()).containsText("<b>ours</b>");
      assertThat(api.get("campaigns/from%20the%20page").status()).isEqualTo(404);

      tab.locator("summary:has-text('All other options')").click();
      tab.field("Budget").fill("5000");
      tab.field("Budget").press("Enter");
      tab.page().getByText("5,000 evaluations").first().waitFor();
      tab.button("Import").click();
      tab.link("Open its comparison").waitFor();
    }
    assertThat(api.get("runs?campaign=from%20the%20page").ok().json().at("/items/0/budget").asInt())
        .isEqualTo(5000);
  }

  @Test
  void anImportGoesOnWhenItsPageIsLeft() throws SQLException {
    Path file = Scratch.file("left behind.csv", "algorithm,function,error\nleft,F1,3\nleft,F1,4\n");
    try (Tab tab = new Tab(api.address()).open("/import");
        Connection obstacle = Server.sharedDatabase().connect()) {
      tab.locator("vaadin-upload input[type=file]").setInputFiles(file);
      // An import takes this lock before it reads its file.
      obstacle.createStatement().execute("select pg_advisory_lock(hashtext('trialbook holdings'))");
      tab.button("Import").click();
      tab.page().getByText("Importing").waitFor();
      tab.link("Reports").click();
      tab.heading("Reports").waitFor();
    }

    Running.waitUntil(() -> api.get("campaigns/left%20behind").status() == 200);
    assertThat(api.get("campaigns/left%20behind").json().at("/runs/finished").asInt()).isEqualTo(2);
  }

  @Test
  void aPastedTableBecomesAPublishedOneAndGarbageSaysWhy() {
    try (Tab tab = new Tab(api.address()).open("/import")) {
      tab.field("Pasted table").fill("nothing of use");
      tab.button("Read the table").click();
      assertThat(tab.locator(".message.bad")).containsText("pasted-table.txt");

      tab.field("Pasted table")
          .fill(
              "F1 1.25E−02 ± 2.00E−03− 1.00E−05 ± 1.00E−06\nF9 3.00E+01 ± 1.00E+00+ 4.00E+01 ± 2.00E+00");
      tab.button("Read the table").click();
      tab.field("Name").fill("pasted in the page");
      tab.button("Import").click();
      tab.link("Open its comparison").waitFor();
    }
    assertThat(api.get("published-tables").text()).contains("pasted in the page", "1.25E-02");
  }
}
