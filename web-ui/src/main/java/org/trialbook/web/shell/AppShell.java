package org.trialbook.web.shell;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import java.util.List;
import java.util.Map;

/** The document around every page. Its files are plain resources, outside Vaadin's bundle. */
@Push
public class AppShell implements AppShellConfigurator {
  private static final List<String> STYLES =
      List.of("theme", "shell", "tables", "figures", "listings", "pages", "narrow");

  @Override
  public void configurePage(AppShellSettings settings) {
    settings.setPageTitle("Trialbook");
    settings.addLink("/icon.svg", Map.of("rel", "icon", "type", "image/svg+xml"));
    STYLES.forEach(name -> settings.addLink("stylesheet", "/styles/" + name + ".css"));
    settings.addInlineWithContents(
        """
        <script src="/scripts/theme.js"></script>
        <script type="module" src="/scripts/page.js"></script>
        <script type="module" src="/scripts/figure-view.js"></script>
        """,
        Inline.Wrapping.NONE);
  }
}
