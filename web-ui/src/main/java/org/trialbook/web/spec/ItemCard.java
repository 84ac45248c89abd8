package org.trialbook.web.spec;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Section;
import org.trialbook.web.shell.Html;

/** One item of a spec's algorithms or problems. */
abstract class ItemCard extends Section {
  private final Div mistake = Html.div("stack");

  ItemCard() {
    addClassNames("item", "stack");
  }

  /** Marks the named field as wrong and all others as right; false if there is no such field. */
  abstract boolean mark(String field, String reason);

  /** Shows the mistake at its field, or else below all of them. An empty reason clears it. */
  final void showMistake(String field, String reason) {
    mistake.removeAll();
    if (!mark(field, reason) && !reason.isEmpty()) {
      mistake.add(Html.message(reason, Html.Tone.BAD));
    }
  }

  final void setContent(String title, Component about, Component body, Runnable removed) {
    Button remove =
        new Button(
            "Remove",
            click -> {
              removeFromParent();
              removed.run();
            });
    remove.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
    remove.setAriaLabel("Remove " + title);
    setAriaLabel(title);
    add(
        Html.div("page-header", new Div(new H3(title), about), Html.div("row", remove)),
        body,
        mistake);
  }
}
