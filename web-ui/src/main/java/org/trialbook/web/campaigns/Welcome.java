package org.trialbook.web.campaigns;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import org.trialbook.api.spec.Presets;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Pages;

/** What an empty lab sees: the presets. */
final class Welcome {
  private static final String FIRST_PRESET = "demo";

  private Welcome() {}

  static Component of(boolean mayCreate) {
    if (!mayCreate) {
      return new EmptyState(
          "No campaigns yet", "They appear here once a member of the lab starts one.");
    }
    EmptyState state =
        new EmptyState(
            "No campaigns yet",
            "Start from a paper's experiment or a competition's protocol. You see its size and cost before anything runs.");
    state.offer(Html.styled("primary", opening(FIRST_PRESET).button("Try the demo")));
    Div cards = Html.div("cards");
    for (Presets.Preset preset : Presets.all()) {
      Anchor card = Html.styled("card preset", opening(preset.name()).link(""));
      card.add(Html.span("name", preset.name()), Html.span("quiet", preset.description()));
      cards.add(card);
    }
    return new Div(state, cards);
  }

  private static Address opening(String preset) {
    return Pages.NEW_CAMPAIGN.with("preset", preset);
  }
}
