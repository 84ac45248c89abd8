package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.web.shell.Html.Tone;

/** The badges of statuses and origins, alike on every page. */
public final class Badges {
  private Badges() {}

  public static Component of(CampaignStatus status) {
    return Html.badge(
        status,
        switch (status) {
          case RUNNING -> Tone.ACTIVE;
          case FINISHED -> Tone.GOOD;
          case FAILED -> Tone.BAD;
          case PAUSED -> Tone.WARNING;
          case CANCELLED -> Tone.PLAIN;
        });
  }

  public static Component of(RunStatus status) {
    return Html.badge(
        status,
        switch (status) {
          case RUNNING -> Tone.ACTIVE;
          case FINISHED -> Tone.GOOD;
          case FAILED, LOST -> Tone.BAD;
          case QUEUED, CANCELLED -> Tone.PLAIN;
        });
  }

  /** Hidden for computed results, which are the rule. */
  public static Component of(Origin origin) {
    Span badge = Html.badge(origin, Tone.WARNING, meaning(origin));
    badge.setVisible(origin != Origin.COMPUTED);
    return badge;
  }

  /** Hidden if nothing had to be guessed. */
  public static Component reconstruction(String whatWasGuessed) {
    Span badge = Html.badge("reconstruction", Tone.PLAIN, whatWasGuessed);
    badge.setVisible(!whatWasGuessed.isEmpty());
    return badge;
  }

  /** Hidden unless the campaign is archived. */
  public static Component archived(CampaignInfo campaign) {
    Span badge = Html.badge("archived", Tone.PLAIN);
    badge.setVisible(campaign.archived());
    return badge;
  }

  public static String meaning(Origin origin) {
    return switch (origin) {
      case COMPUTED -> "Computed by Trialbook";
      case OUTSIDE ->
          "Computed here, with an outside objective or with a program that its seed does not fix";
      case LOGGED -> "Computed elsewhere, and logged to Trialbook";
      case IMPORTED -> "Read from another tool's files";
    };
  }

  /** Each tag leads to the list of the campaigns that have it. */
  public static Component tags(List<String> tags, Address list) {
    Div row = Html.div("row");
    tags.forEach(tag -> row.add(Html.styled("badge plain", list.with("tag", tag).link(tag))));
    return row;
  }
}
