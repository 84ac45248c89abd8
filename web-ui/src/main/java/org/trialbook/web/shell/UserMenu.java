package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import org.trialbook.api.account.Role;
import org.trialbook.api.server.Mode;
import org.trialbook.service.access.Actor;

/** The menu with the user's name, their pages, and the button that signs them out. */
final class UserMenu extends Div {
  private static final String SIGN_OUT_FORM = "sign-out";

  UserMenu(Actor actor, Mode mode) {
    addClassName("user-menu");
    boolean team = mode == Mode.TEAM;
    List<Component> items = new ArrayList<>();
    if (team) {
      items.add(Pages.ACCOUNT.link("Account and tokens"));
    }
    if (actor.has(Role.ADMIN)) {
      items.add(Address.of("users").link("Users"));
      items.add(Address.of("audit").link("Audit record"));
    }
    if (team) {
      items.add(signOutButton());
      add(signOutForm());
    }
    NativeDetails menu = Html.menu("", items);
    menu.getSummary().add(new Span(team ? actor.name() : "Personal"));
    add(menu);
  }

  private static NativeButton signOutButton() {
    NativeButton button = new NativeButton("Sign out");
    button.getElement().setAttribute("form", SIGN_OUT_FORM);
    return button;
  }

  /** A plain form works even when the page has lost its connection. */
  private static Component signOutForm() {
    HtmlContainer form = new HtmlContainer("form");
    form.setId(SIGN_OUT_FORM);
    form.getElement().setAttribute("method", "post").setAttribute("action", "/logout");
    return form;
  }
}
