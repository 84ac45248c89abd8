package org.trialbook.web.campaign;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.trialbook.api.Durations;
import org.trialbook.api.campaign.Progress;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.Pages;

/** How far a campaign is, what holds it up, and what failed. */
final class ProgressCard extends Section {
  private final Span counts = Html.span("name", "");
  private final Span statusText = Html.span("quiet", "");
  private final Div bar = new Div();
  private final Div warnings = Html.div("stack");
  private final ProgressGrid grid = new ProgressGrid();
  private List<Object> shownWarnings = List.of();

  ProgressCard() {
    addClassNames("card", "stack");
    setAriaLabel("Progress");
    add(Html.div("spread", counts, statusText), bar, warnings, grid);
  }

  void show(long campaignId, Progress progress) {
    counts.setText(Numbers.progress(progress.runs()));
    statusText.setText(statusText(progress));
    Html.replace(bar, Html.progress("Progress of the campaign", progress.runs()));
    grid.show(progress.cells());
    List<Object> current = List.of(campaignId, progress.waitingFor(), progress.failures());
    if (!current.equals(shownWarnings)) {
      shownWarnings = current;
      showWarnings(progress);
    }
  }

  private static String statusText(Progress progress) {
    return switch (progress.status()) {
      case PAUSED -> "Paused. Resume goes on where it stopped.";
      case CANCELLED -> "Cancelled. Resume takes up the remaining runs.";
      case FAILED -> "The comparison leaves out the runs that failed.";
      case FINISHED -> "";
      case RUNNING -> timeLeftText(progress);
    };
  }

  private static String timeLeftText(Progress progress) {
    if (progress.workerThreads() == 0) {
      return "No worker of this lab is computing it.";
    }
    String threads = Numbers.count(progress.workerThreads(), "worker thread");
    Double left = progress.secondsLeft();
    return left == null
        ? "Starting, on " + threads
        : "About " + Durations.describe(left) + " left, on " + threads;
  }

  private void showWarnings(Progress progress) {
    warnings.removeAll();
    if (!progress.waitingFor().isEmpty()) {
      String advice = "Waiting for a worker that has %s. Start one with 'trialbook worker'.";
      warnings.add(
          Html.message(
              advice.formatted(String.join(", ", progress.waitingFor())), Html.Tone.WARNING));
    }
    for (Progress.Failure failure : progress.failures()) {
      String text = Numbers.count(failure.runs(), "run") + " failed: " + failure.cause();
      warnings.add(Html.failure(text, Pages.run(failure.firstRunId()).link("Open the first")));
    }
  }
}
