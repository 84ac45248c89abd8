package org.trialbook.web.spec;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import jakarta.enterprise.context.Dependent;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Durations;
import org.trialbook.api.campaign.Estimate;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.api.spec.Overrides;
import org.trialbook.api.spec.SpecException;
import org.trialbook.service.access.Actor;
import org.trialbook.service.account.Actors;
import org.trialbook.service.campaign.Submissions;
import org.trialbook.web.shell.Background;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Notices;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.Pages;

/** Checks a spec as it is written, says what it would cost, and submits it. */
@Dependent
class SubmitPanel extends Section {
  private final Submissions submissions;
  private final Actors actors;
  private final Background checking = new Background(this);
  private final Background submitting = new Background(this);
  private final Div outcome = Html.div("stack");
  private final Button start = Buttons.primary("Start the campaign", this::submit);
  private Consumer<CheckResult> listener = result -> {};
  private String text = "";
  private MissingFields missing = MissingFields.NONE;

  /**
   * What a check found: an estimate, or a mistake.
   *
   * @param message the mistake with its line; else empty
   * @param field its place, such as "algorithms[2].NP"; empty if it has none
   * @param reason the mistake without its place
   */
  record CheckResult(
      @Nullable CampaignSpec spec,
      @Nullable Estimate estimate,
      String message,
      String field,
      String reason) {
    static final CheckResult NOTHING = new CheckResult(null, null, "", "", "");
  }

  SubmitPanel(Submissions submissions, Actors actors) {
    this.submissions = submissions;
    this.actors = actors;
    start.setDisableOnClick(true);
    outcome.getElement().setAttribute("aria-live", "polite");
    addClassNames("card", "stack");
    setAriaLabel("Estimate");
    add(Html.div("spread", new H2("Estimate"), start), outcome);
  }

  void onChecked(Consumer<CheckResult> newListener) {
    listener = newListener;
  }

  /** Checks the spec. A field that is still missing is asked for, and not shown as a mistake. */
  void check(String spec, MissingFields missingNow) {
    text = spec;
    missing = missingNow;
    Actor actor = actors.current();
    if (spec.isBlank()) {
      checking.cancel();
      show(CheckResult.NOTHING);
    } else {
      checking.run(
          () -> estimateOrRefuse(spec, actor),
          result -> show(missingNow.has(result.field()) ? CheckResult.NOTHING : result),
          this::refuse);
    }
  }

  private CheckResult estimateOrRefuse(String written, Actor actor) {
    try {
      CampaignSpec spec = submissions.read(written, Overrides.NONE);
      return new CheckResult(spec, submissions.estimate(spec, actor), "", "", "");
    } catch (SpecException mistake) {
      return new CheckResult(
          null, null, Notices.explain(mistake), mistake.field(), mistake.reason());
    }
  }

  private void refuse(String reason) {
    show(new CheckResult(null, null, reason, "", reason));
  }

  private void show(CheckResult result) {
    Estimate estimate = result.estimate();
    start.setEnabled(estimate != null);
    start.setText(
        estimate != null && estimate.extendsExisting()
            ? "Extend the campaign"
            : "Start the campaign");
    if (estimate != null) {
      showEstimate(estimate);
    } else if (result.message().isEmpty()) {
      Html.replace(outcome, Html.quiet(missing.advice()));
    } else {
      Html.replace(outcome, Html.message(result.message(), Html.Tone.BAD));
    }
    listener.accept(result);
  }

  private void showEstimate(Estimate estimate) {
    int threads = Math.max(1, estimate.workerThreads());
    Div figures = Html.div("figures");
    figures.add(figure(Numbers.count(estimate.runs()), "runs"));
    figures.add(figure(Numbers.count(estimate.existing()), "exist already"));
    figures.add(
        figure(
            "≈ " + Durations.describe(estimate.cpuSeconds() / threads),
            "on " + Numbers.count(threads, "thread")));
    figures.add(figure("≈ " + Numbers.bytes(estimate.bytes()), "to store"));
    Html.replace(outcome, figures);
    if (estimate.extendsExisting()) {
      outcome.add(Html.quiet(estimate.name() + " exists, and will be resumed and extended."));
    }
    if (estimate.workerThreads() == 0) {
      outcome.add(
          Html.message(
              "No worker is alive. The runs wait until 'trialbook worker' starts one.",
              Html.Tone.WARNING));
    }
  }

  private static Component figure(String value, String meaning) {
    return new Div(Html.span("value", value), new Text(" "), Html.span("quiet", meaning));
  }

  private void submit() {
    Actor actor = actors.current();
    String written = text;
    submitting.run(
        () -> submissions.submit(submissions.read(written, Overrides.NONE), actor),
        submitted -> Pages.campaign(submitted.campaignId()).go(),
        reason -> {
          Html.replace(outcome, Html.message(reason, Html.Tone.BAD));
          start.setEnabled(true);
        });
  }
}
