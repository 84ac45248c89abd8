package org.trialbook.web.campaign;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pages;

/** A campaign's name, what describes it, and its notes. */
final class CampaignHeader {
  private CampaignHeader() {}

  static Component of(CampaignInfo campaign, List<Component> actions) {
    PageHeader header =
        new PageHeader(
                campaign.name(),
                Badges.of(campaign.status()),
                Badges.of(campaign.origin()),
                Badges.archived(campaign))
            .offer(actions.toArray(Component[]::new));
    Address runs = Pages.RUNS.with("campaign", campaign.name());
    Div about = Html.div("row about quiet");
    if (!campaign.description().isEmpty()) {
      about.add(new Span(campaign.description()));
    }
    about.add(runs.link(Numbers.count(campaign.runs().total(), "run")));
    about.add(new Span(new Text(campaign.owner() + ", "), Html.time(campaign.createdAt())));
    about.add(Badges.tags(campaign.tags(), Pages.CAMPAIGNS));
    Div whole = Html.div("heading", header, about);
    if (!campaign.notes().isBlank()) {
      whole.add(Html.styled("campaign-notes", new Paragraph(campaign.notes())));
    }
    if (campaign.runs().total() == 0) {
      // With runs there is a comparison, which shows these among its warnings.
      campaign.caveats().forEach(caveat -> whole.add(Html.message(caveat, Html.Tone.WARNING)));
    }
    return whole;
  }
}
