package org.trialbook.app.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Tab;

/** Compares two campaigns in the browser. One has markup in its name and in a label. */
class ComparisonPagesIT {
  private static final String LABEL = "<img src=x> & {a|b}";
  private static final String MARKED = "pages <b>two</b> & 5% + #1";
  private static final String BOTH =
      "/compare?source=pages-one&source=" + URLEncoder.encode(MARKED, StandardCharsets.UTF_8);

  private final Api api = Server.shared().api();
  private final Tab tab = new Tab(api.address());

  @BeforeAll
  static void runCampaigns() {
    Api api = Server.shared().api();
    api.finish(Specs.small("pages-one"));
    api.finish(
        Specs.small(MARKED).replace("[cobide, de]", "[{use: jade, label: '" + LABEL + "'}]"));
  }

  @AfterEach
  void closeTab() {
    tab.close();
  }

  @Test
  void twoTickedCampaignsAreComparedAndTheLinkKeepsTheView() {
    tab.open("/?search=pages");
    tab.withRole(AriaRole.CHECKBOX, "Tick pages-one").check();
    tab.withRole(AriaRole.CHECKBOX, "Tick " + MARKED).check();
    tab.link("Compare 2 campaigns").click();
    assertThat(tab.locator("table.model thead")).containsText(LABEL);
    assertThat(tab.locator("table.model td a")).hasCount(6);

    tab.field("Alpha").fill("7");
    tab.field("Alpha").press("Enter");
    assertThat(tab.locator("vaadin-text-field[invalid]")).containsText("above 0 and below 1");
    tab.pick("Reference", LABEL);
    assertThat(tab.locator(".summary"))
        .containsText(Pattern.compile("<img src=x> & \\{a\\|b\\} (is|does)"));
    tab.link("Ranks").click();
    assertThat(tab.locator("svg.ranks")).containsText(LABEL);

    tab.awaitAddress("view=");
    tab.page().reload();
    assertThat(tab.locator("svg.ranks")).containsText(LABEL);
    assertThat(tab.withRole(AriaRole.COMBOBOX, "Reference")).hasValue(LABEL);
    tab.page().goBack();
    assertThat(tab.heading("Results")).isVisible();
    tab.page().goBack();
    assertThat(tab.withRole(AriaRole.COMBOBOX, "Reference")).hasValue("");
  }

  @Test
  void theLatexThatIsDownloadedAndCopiedHoldsThePagesNumbers() throws IOException {
    tab.open(BOTH + "&digits=5");
    String mean = tab.text(tab.locator("table.model td a").first(), ".+ ± .+").split(" ")[0];
    double exact =
        api.get(BOTH.replace("/compare?", "comparison/export?") + "&format=json")
            .json()
            .at("/cells/0/mean")
            .asDouble();
    assertThat(mean.replace('−', '-')).isEqualTo(String.format(Locale.ROOT, "%.4E", exact));

    tab.locator("summary:text-is('Download')").click();
    String latex = tab.download(tab.link("LaTeX"));
    assertThat(latex)
        .contains("\\toprule", mean.substring(0, 6), "{\\textless}img src=x{\\textgreater} \\&")
        .doesNotContain("<img");
    tab.clickForFeedback(tab.button("Copy LaTeX"), "Copied");
    tab.awaitValue("navigator.clipboard.readText()", copied -> assertThat(copied).isEqualTo(latex));
  }

  @Test
  void markupStaysTextInLegendsAndTooltips() {
    tab.open(BOTH + "&view=convergence");
    assertThat(tab.locator(".plot svg")).hasCount(2);
    tab.locator(".panel a").last().click();
    assertThat(tab.locator(".large .plot svg")).isVisible();
    assertThat(tab.locator(".legend button")).hasText(new String[] {"cobide", "de", LABEL});
    Locator curves = tab.locator(".large .plot");
    tab.assertTooltip(curves, curves.locator("svg"), LABEL);

    tab.link("Box plots").click();
    assertThat(tab.heading("Box plots")).isVisible();
    Locator plot = tab.locator(".plot:has(svg)").first();
    tab.assertTooltip(plot, plot.locator("text:has-text('<img')"), LABEL);
    assertThat(tab.locator("main img, main b")).hasCount(0);
  }

  @Test
  void theTooltipFollowsAFallingAxis() {
    tab.open("/compare?source=pages-one&view=ert&problem=9&algorithms=cobide");
    JsonNode comparison = api.get("comparison?source=pages-one&algorithms=cobide").json();
    double easiest = comparison.at("/rows/1/cells/0/runtimes/ert/0").asDouble();
    Locator plot = tab.locator(".large .plot:has(svg)");
    Locator easiestTarget = plot.locator("text:text-is('10²')").last();

    tab.assertTooltip(plot, easiestTarget, String.format(Locale.ROOT, "%.2E", easiest));
  }

  @Test
  void everyViewOfAComparisonOpens() {
    tab.open(BOTH);
    Map<String, String> cards = new LinkedHashMap<>();
    cards.put("All statistics", "All statistics");
    cards.put("ECDF and ERT", "Run-time distribution");
    cards.put("Success rates", "Success and expected run time");
    cards.put("Ranks", "All pairs");
    cards.put("Signed ranks", "Wilcoxon signed-rank test");
    cards.put("Run times", "Run times");
    cards.put("Methods", "References");
    cards.forEach(
        (link, heading) -> {
          tab.link(link).click();
          assertThat(tab.heading(heading)).isVisible();
        });
  }

  @Test
  void aCellLeadsToARunWhoseReplayMatches() {
    tab.open(BOTH).locator("table.model td a").first().click();
    Locator runs = tab.withRole(AriaRole.TABLE, "Runs of the cell").locator("a");
    assertThat(runs).hasCount(5);
    String name = tab.text(runs.first(), "\\S+ \\d+");
    runs.first().click();

    assertThat(tab.heading(name)).isVisible();
    assertThat(tab.locator(".coordinates code")).hasCount(10);
    assertThat(tab.locator(".panel figcaption"))
        .containsText(new String[] {"best", "mean", "worst", "diversity"});
    tab.button("Replay").click();
    String digest = api.get("runs/" + name.split(" ")[1]).json().at("/run/traceSha256").asText();
    assertThat(tab.locator(".message.good")).containsText("The bits match");
    assertThat(tab.locator(".message.good")).containsText(digest);
  }

  @Test
  void tickedRunsAreOverlaidWithWhatDiffers() {
    tab.open("/runs?campaign=pages-one&function=F9&sort=algorithm");
    Locator boxes = tab.page().getByRole(AriaRole.CHECKBOX);
    assertThat(boxes).hasCount(10);
    boxes.first().check();
    assertThat(tab.locator(".ticks")).containsText("1 run ticked");
    boxes.last().check();
    assertThat(tab.locator(".ticks")).containsText("2 runs ticked");
    tab.link("Overlay the traces").click();

    assertThat(tab.locator(".legend button")).containsText(new String[] {"CoBiDE, run", "DE, run"});
    Locator differing = tab.withRole(AriaRole.TABLE, "What differs").locator("thead");
    assertThat(differing).containsText("mutation");
    assertThat(differing).not().containsText("Budget");
  }

  @Test
  void aFrozenReportOutlivesItsCampaign() {
    long id = api.finish(Specs.small("frozen in the browser"));
    tab.open("/campaigns/" + id + "?alpha=0.1");
    String table = tab.text(tab.locator("table.model"), ".*F9.*");
    tab.button("Freeze as report").click();
    tab.field("Title").fill("For the <i>paper</i>");
    tab.button("Freeze").dblclick();
    assertThat(tab.locator(".facts")).containsText("alpha = 0.1");

    api.send("DELETE", "campaigns/" + id, "").ok();
    tab.link("Reports").click();
    assertThat(tab.link("For the <i>paper</i>")).hasCount(1);
    tab.link("For the <i>paper</i>").click();
    assertThat(tab.locator("table.model")).hasText(table);
    String key = tab.awaitAddress("/reports/.").replaceAll(".*/", "");
    assertThat(tab.locator(".facts code"))
        .hasText(api.get("reports/" + key).json().get("contentSha256").asText());
  }

  @Test
  void aCampaignIsCheckedAgainstThePublishedTableOfItsSpec() {
    String spec = Specs.small("checked in the browser").replace("dimensions: 10", "dimensions: 30");
    tab.open("/campaigns/" + api.finish(spec + "published: wang2014-table1\n"));
    tab.link("Reproduction").click();

    assertThat(tab.withRole(AriaRole.REGION, "Reproduction check"))
        .containsText("Wang et al. (2014), Table 1");
  }

  @Test
  void aCampaignMeetsAPublishedTableOnTheProblemsThatTheyShare() {
    String spec = Specs.small("beside a paper").replace("dimensions: 10", "dimensions: [10, 30]");
    tab.open("/campaigns/" + api.finish(spec)).link("Compare with others").click();
    tab.withRole(AriaRole.COMBOBOX, "Sources").pressSequentially("wang2014-table1");
    tab.page().getByText("Wang et al. (2014), Table 1: JADE, jDE, SaDE, CoDE, CoBiDE").click();
    tab.withRole(AriaRole.COMBOBOX, "Sources").press("Escape");
    assertThat(tab.locator("main")).containsText("a result on 2 of these 27 problems");

    tab.button("Show only those").click();

    assertThat(tab.locator("table.model tbody .data th")).hasText(new String[] {"F1", "F9"});
    assertThat(tab.button("Show only those")).hasCount(0);
    assertThat(tab.field("Functions")).hasValue("1,9");

    tab.button("Less").click();
    tab.link("Ranks").click();
    assertThat(tab.locator("svg.ranks")).isVisible();
    assertThat(tab.field("Functions")).hasCount(0);
  }

  @Test
  void theCatalogueShowsDeclarationsAndContours() {
    tab.open("/catalogue?algorithm=cobide");
    assertThat(tab.withRole(AriaRole.TABLE, "Parameters")).containsText("pb0.4");
    tab.link("CEC2005").click();
    tab.link("F9").click();
    assertThat(tab.locator(".facts")).containsText("[−5, 5]");
    assertThat(tab.locator(".facts")).containsText("−330");
    assertThat(tab.locator(".contour canvas")).isVisible();
  }
}
