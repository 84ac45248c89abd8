package org.trialbook.web.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.Replay;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.access.Actor;
import org.trialbook.service.account.Actors;
import org.trialbook.service.run.Replays;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;
import org.trialbook.web.program.ProgramCards;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Background;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.LoadingPanel;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.PageHeader;

/** One run: its configuration, provenance, program, best point and traces, and its replay. */
@Route(value = "runs/:id([0-9]{1,18})", layout = MainLayout.class)
public class RunView extends AddressedView {
  private static final Duration REFRESH = Duration.ofSeconds(2);

  private final Runs runs;
  private final Replays replays;
  private final Actors actors;
  private final RunCards cards;
  private final TraceCard traces;
  private final ProgramCards program;
  private final Background polling = new Background(this);
  private final Div header = Html.div("stack");
  private final LoadingPanel outcome = new LoadingPanel();
  private final Div facts = Html.div("stack");
  private final Div point = Html.div("stack");
  private @Nullable RunInfo shown;

  @Inject
  RunView(
      Runs runs,
      Replays replays,
      Actors actors,
      RunCards cards,
      TraceCard traces,
      ProgramCards program) {
    super("Run");
    this.runs = runs;
    this.replays = replays;
    this.actors = actors;
    this.cards = cards;
    this.traces = traces;
    this.program = program;
    add(header, outcome, facts, traces, program, point);
  }

  @Override
  protected void show(RouteParameters route) {
    RunInfo run = runs.get(route.getLong("id").orElseThrow());
    setPageTitle("Run " + run.id());
    polling.cancel();
    if (present(run)) {
      polling.repeat(REFRESH, () -> runs.get(run.id()), this::present);
    }
  }

  /** Answers whether the run may still change. */
  private boolean present(RunInfo run) {
    if (!run.equals(shown)) {
      shown = run;
      Html.replace(header, header(run));
      if (!run.failure().isEmpty()) {
        header.add(Html.failure(run.failure()));
      }
      outcome.show();
      Html.replace(facts, cards.facts(run));
      program.show(run);
      Html.replace(point, cards.bestPoint(run));
    }
    traces.show(Map.of(cards.names().title(run.configuration()), run), address());
    return run.status() == RunStatus.QUEUED || run.status() == RunStatus.RUNNING;
  }

  private Component header(RunInfo run) {
    Button replay = Buttons.primary("Replay", () -> replay(run));
    replay.setVisible(actors.current().has(Role.MEMBER) && run.status() == RunStatus.FINISHED);
    Address trace = Address.of("api/v1/runs/" + run.id() + "/trace");
    Anchor data = trace.download("Trace (JSON)", "run-" + run.id() + "-trace.json");
    data.setVisible(run.status() == RunStatus.FINISHED);
    return new PageHeader("Run " + run.id(), Badges.of(run.status()), Badges.of(run.origin()))
        .describe(
            cards.names().full(run.configuration()) + " on " + RunFacts.problem(run.problem()))
        .offer(Html.styled("button", data), replay);
  }

  private void replay(RunInfo run) {
    if (!outcome.isLoading()) {
      Actor actor = actors.current();
      outcome.load(
          "Computing the run again…", () -> replays.replay(run.id(), actor), RunView::verdict);
    }
  }

  private static Component verdict(Replay replay) {
    return switch (replay.outcome()) {
      case IDENTICAL ->
          Html.message(
              "The bits match. The replay's trace has the SHA-256 " + replay.replayedSha256() + ".",
              Html.Tone.GOOD);
      case DIFFERENT -> Html.message("The bits differ. " + replay.message(), Html.Tone.BAD);
      case OTHER_VERSION, NOT_REPLAYABLE -> Html.message(replay.message(), Html.Tone.WARNING);
    };
  }
}
