package org.trialbook.web.campaigns;

import com.vaadin.flow.component.html.Div;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.RunCounts;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;

/** A campaign's status and the count of its runs, which change in place. */
final class StatusCell extends Div {
  StatusCell(CampaignInfo campaign) {
    addClassName("status-cell");
    show(campaign);
  }

  void show(CampaignInfo campaign) {
    RunCounts runs = campaign.runs();
    Div counts = new Div(Html.span("quiet", Numbers.progress(runs)));
    if (runs.pending() > 0) {
      counts.add(Html.progress("Progress of " + campaign.name(), runs));
    }
    Html.replace(this, new Div(Badges.of(campaign.status())), counts);
  }
}
