package org.trialbook.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialbook.app.harness.Api;
import org.trialbook.app.harness.Server;
import org.trialbook.app.harness.Specs;
import org.trialbook.app.harness.Tab;

/** The pages in a window as wide as a phone. */
class NarrowWindowIT {
  private static final int WIDTH = 390;

  @Test
  void noPageIsWiderThanItsWindow() {
    Api api = Server.shared().api();
    long id = api.finish(Specs.small("narrow"));
    Map<String, String> lastToAppear =
        Map.of(
            "/campaigns/" + id,
            "table.model",
            "/campaigns/new?preset=demo",
            ".figures",
            "/history",
            "table.list",
            "/catalogue",
            "table.list",
            "/import",
            "vaadin-upload");

    try (Tab tab = new Tab(api.address())) {
      tab.page().setViewportSize(WIDTH, 800);
      lastToAppear.forEach(
          (path, selector) -> {
            tab.open(path).locator(selector).first().waitFor();
            tab.awaitValue(
                "document.documentElement.scrollWidth",
                width -> assertThat((int) width).as(path).isLessThanOrEqualTo(WIDTH));
          });
    }
  }
}
