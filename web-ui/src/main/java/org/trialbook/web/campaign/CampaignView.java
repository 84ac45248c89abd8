package org.trialbook.web.campaign;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.campaign.Progress;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.campaign.ProgressQueries;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.web.comparison.LiveComparison;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Background;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Numbers;

/** One campaign: its progress and controls, and then its comparison. */
@Route(value = "campaigns/:id([0-9]{1,18})", layout = MainLayout.class)
public class CampaignView extends AddressedView {
  private static final Duration REFRESH = Duration.ofSeconds(1);

  private final Campaigns campaigns;
  private final ProgressQueries progressQueries;
  private final ProgramStore programs;
  private final CampaignActions actions;
  private final LiveComparison comparison;
  private final Background polling = new Background(this);
  private final Div header = Html.div("stack");
  private final ProgressCard progress = new ProgressCard();
  private final Span staleText = new Span();
  private final Div stale =
      Html.div("row quiet", staleText, new Button("Update", click -> compareAgain()));
  private final Button compareEarly =
      new Button("Compare what has finished", click -> compareAgain());
  private final EmptyState noResults =
      new EmptyState("No comparison yet", "It appears once each algorithm has run on each problem.")
          .offer(compareEarly);
  private @Nullable CampaignInfo campaign;
  private long finishedRuns;
  private long comparedRuns;

  @Inject
  CampaignView(
      Campaigns campaigns,
      ProgressQueries progressQueries,
      ProgramStore programs,
      CampaignActions actions,
      LiveComparison comparison) {
    super("Campaign");
    this.campaigns = campaigns;
    this.progressQueries = progressQueries;
    this.programs = programs;
    this.actions = actions;
    this.comparison = comparison;
    comparison.onRefresh(this::noteCompared);
    add(header, progress, stale, noResults, comparison);
  }

  @Override
  protected void show(RouteParameters route) {
    long id = route.getLong("id").orElseThrow();
    if (campaign == null || campaign.id() != id) {
      comparedRuns = 0;
      load(id);
    } else if (comparedRuns > 0) {
      comparison.show(List.of(campaign.name()), campaign.published(), address());
    }
  }

  private void load(long id) {
    CampaignInfo loaded = campaigns.get(id);
    campaign = loaded;
    setPageTitle(loaded.name());
    Html.replace(header, CampaignHeader.of(loaded, actions.of(loaded, () -> load(id))));
    header.add(ProgramLinks.of(programs.versionsIn(id)));
    polling.cancel();
    finishedRuns = loaded.runs().finished();
    progress.setVisible(loaded.status() != CampaignStatus.FINISHED);
    if (loaded.status() == CampaignStatus.RUNNING) {
      showRunning(id, progressQueries.of(id));
      polling.repeat(REFRESH, () -> progressQueries.of(id), latest -> follow(id, latest));
      return;
    }
    Progress ended = progressQueries.of(id);
    ended.outdated().forEach(note -> header.add(Html.message(note, Html.Tone.WARNING)));
    if (progress.isVisible()) {
      progress.show(id, ended);
    }
    if (finishedRuns != comparedRuns) {
      compareAgain();
    }
    updateVisibility();
  }

  private boolean follow(long id, Progress latest) {
    if (latest.status() != CampaignStatus.RUNNING) {
      load(id);
      return false;
    }
    showRunning(id, latest);
    return true;
  }

  /**
   * Shows the first comparison once every cell has a run. It then changes only when the user
   * presses Update, or when the campaign ends.
   */
  private void showRunning(long id, Progress latest) {
    progress.show(id, latest);
    finishedRuns = latest.runs().finished();
    if (comparedRuns == 0 && finishedRuns > 0 && hasTriedEveryCell(latest)) {
      compareAgain();
    }
    updateVisibility();
  }

  private static boolean hasTriedEveryCell(Progress latest) {
    return latest.cells().stream().allMatch(cell -> cell.runs().pending() < cell.runs().total());
  }

  private void updateVisibility() {
    noResults.setVisible(comparedRuns == 0);
    compareEarly.setVisible(finishedRuns > 0);
    comparison.setVisible(comparedRuns > 0);
    stale.setVisible(comparedRuns > 0 && finishedRuns > comparedRuns);
    staleText.setText(
        "The comparison covers %s. Since then %s more finished."
            .formatted(
                Numbers.count(comparedRuns, "run"), Numbers.count(finishedRuns - comparedRuns)));
  }

  private void noteCompared() {
    comparedRuns = finishedRuns;
    updateVisibility();
  }

  private void compareAgain() {
    CampaignInfo current = Objects.requireNonNull(campaign);
    comparison.forget();
    comparison.show(List.of(current.name()), current.published(), address());
  }
}
