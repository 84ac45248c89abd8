package org.trialbook.app.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Running;
import org.trialbook.app.harness.Scratch;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Tab;

/** The Import page, in Chromium. */
class ImportPageIT {
  private static final String UNCLEAR = "1.5,2.5,3.5\n4.5,0.5,6.5\n";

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
      assertThat(tab.locator("table.first-rows")).containsText("<b>ours</b>");
      assertThat(tab.locator("table.model")).containsText("<b>ours</b>");
      assertThat(api.get("campaigns/from%20the%20page").status()).isEqualTo(404);

      assertThat(tab.locator(".message.warning")).containsText("suite, dimension and budget");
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
      // The import stands still at this table until the connection is closed.
      obstacle.setAutoCommit(false);
      obstacle.createStatement().execute("lock table imported_run in share mode");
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

  @Test
  void aChangedRoleShowsAtOnceAndCanBeSavedForTheNextFile() throws IOException {
    String table = "algorithm,function,error,penalty\nroles,F1,1,70\nroles,F1,2,80\n";
    try (Tab tab = new Tab(api.address()).open("/import")) {
      upload(tab, Scratch.file("roles.csv", table));
      assertThat(tab.locator("table.model")).containsText("1.50E+00");
      assertThat(role(tab, 2)).containsText("result");

      role(tab, 3).click();
      tab.withRole(AriaRole.OPTION, "result").click();
      assertThat(tab.locator("table.model")).containsText("7.50E+01");
      assertThat(tab.locator(".message.good")).containsText("penalty");
      Path layout = Scratch.file("roles.layout", tab.download(tab.link("Save this layout")));

      upload(tab, Scratch.file("next.csv", table.replace("80", "90").replace(",2,", ",4,")));
      assertThat(tab.locator("table.model")).containsText("2.50E+00");
      tab.locator(".saved-layouts input[type=file]").setInputFiles(layout);
      assertThat(tab.locator("table.model")).containsText("8.00E+01");
    }
  }

  @Test
  void anAmbiguousFileOffersItsReadingsAndTheSampleNeedsNoAnswers() throws IOException {
    try (Tab tab = new Tab(api.address()).open("/import")) {
      upload(tab, Scratch.file("unclear.csv", UNCLEAR));
      assertThat(tab.locator(".message.bad")).containsText("unclear.csv");
      assertThat(tab.button("Import")).hasCount(0);
      tab.locator(".candidates vaadin-button").first().click();
      assertThat(tab.locator("table.model")).isVisible();

      upload(tab, Scratch.file("sample.csv", tab.download(tab.link("Download a sample CSV"))));
      assertThat(tab.locator(".message.good")).containsText("2 algorithms");
      assertThat(tab.locator(".message.warning:visible")).hasCount(0);
    }
  }

  @Test
  void theOwnerAmendsAnImportWhereItsRowsFailToMeet() {
    api.finish(Specs.small("to be met"));
    api.post("imports?file=unmet.csv", "algorithm,function,error\nunmet,F1,1\nunmet,F9,2\n").ok();
    try (Tab tab = new Tab(api.address()).open("/compare?source=to%20be%20met&source=unmet")) {
      assertThat(tab.locator(".message.warning")).containsText("unmet does not state its suite");

      tab.button("Amend unmet").click();
      tab.field("Suite").fill("cec2005");
      tab.field("Dimension").fill("10");
      tab.button("Amend").click();
      assertThat(tab.locator(".message.warning")).containsText("unmet does not state its budget");
    }

    assertThat(Server.command("amend", "unmet", "--budget", "300*D").run().output())
        .contains("Amended 2 results of unmet.");
    assertThat(api.get("comparison?source=to%20be%20met&source=unmet").ok().text())
        .doesNotContain("does not state");
  }

  private static void upload(Tab tab, Path file) {
    tab.locator(".cards input[type=file]").setInputFiles(file);
    tab.heading("How " + file.getFileName() + " is read").waitFor();
  }

  private static Locator role(Tab tab, int column) {
    return tab.locator("table.first-rows vaadin-select").nth(column);
  }
}
