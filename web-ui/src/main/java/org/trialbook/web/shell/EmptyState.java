package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;

/** Says why there is nothing to show, and what to do next. */
public final class EmptyState extends Div {
  private final Div actions = Html.div("row");

  public EmptyState(String title, String advice) {
    addClassName("empty");
    add(new H2(title), new Paragraph(advice), actions);
  }

  public EmptyState offer(Component action) {
    actions.add(action);
    return this;
  }

  /** Offers the same page with nothing in its query, if there is anything. */
  public EmptyState offerWithoutOptions(Address page) {
    return page.parameters().isEmpty()
        ? this
        : offer(Address.of(page.path()).button("Open it without its options"));
  }

  /**
   * Shown in place of what is being fetched. It fades in late, so a quick answer does not flicker.
   */
  public static Component loading(String what) {
    Div state = Html.div("loading", new Span(what));
    state.getElement().setAttribute("role", "status");
    return state;
  }
}
