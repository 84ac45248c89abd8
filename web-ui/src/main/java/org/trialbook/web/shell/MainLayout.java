package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.api.account.Role;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.ServerMode;
import org.trialbook.service.account.Actors;

/** The bar with the navigation, and the page below it. */
@Dependent
@Unremovable
public class MainLayout extends Div implements RouterLayout, AfterNavigationObserver {
  /** The navigation. A page is current at its path, and below it. */
  private static final List<Destination> DESTINATIONS =
      List.of(
          new Destination("Campaigns", "", Role.VIEWER),
          new Destination("Compare", "compare", Role.VIEWER),
          new Destination("Runs", "runs", Role.VIEWER),
          new Destination("History", "history", Role.VIEWER),
          new Destination("Reports", "reports", Role.VIEWER),
          new Destination("Catalogue", "catalogue", Role.VIEWER),
          new Destination("Import", "import", Role.MEMBER),
          new Destination("Workers", "workers", Role.VIEWER));

  private final Map<String, Anchor> links = new HashMap<>();
  private final Main content = new Main();

  private record Destination(String title, String path, Role least) {}

  @Inject
  MainLayout(Actors actors, ServerMode mode) {
    Actor actor = actors.current();
    Anchor brand = Pages.CAMPAIGNS.link("Trialbook");
    brand.addClassName("brand");
    Div tools = Html.div("bar-tools", themeSwitch(), new UserMenu(actor, mode.lastKnown()));
    Header bar = new Header(skipButton(), brand, navigation(actor), tools);
    bar.addClassName("bar");
    content.addClassName("page");
    content.getElement().setAttribute("tabindex", "-1");
    add(bar, content);
  }

  /** Turns the page from light to dark and back, in the browser alone. */
  public static Component themeSwitch() {
    NativeButton button = new NativeButton();
    button.addClassName("theme-switch");
    button.setAriaLabel("Switch between the light and the dark theme");
    button.setTitle("Light or dark");
    return button;
  }

  @Override
  public void showRouterLayoutContent(HasElement page) {
    content.getElement().appendChild(page.getElement());
    getElement().executeJs("window.scrollTo(0, 0)");
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    String first = event.getLocation().getFirstSegment();
    String current = first.equals("campaigns") ? "" : first;
    links.forEach((path, link) -> Html.markCurrent(link, path.equals(current)));
  }

  private Nav navigation(Actor actor) {
    Nav navigation = new Nav();
    navigation.setAriaLabel("Main");
    for (Destination destination : DESTINATIONS) {
      if (actor.has(destination.least())) {
        Anchor link = Address.of(destination.path()).link(destination.title());
        links.put(destination.path(), link);
        navigation.add(link);
      }
    }
    return navigation;
  }

  private static NativeButton skipButton() {
    NativeButton skip = new NativeButton("Skip to the page");
    skip.addClassName("skip");
    return skip;
  }
}
