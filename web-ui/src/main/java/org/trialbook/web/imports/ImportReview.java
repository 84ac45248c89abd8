package org.trialbook.web.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.layout.Candidate;
import org.trialbook.formats.read.layout.UnclearLayoutException;
import org.trialbook.formats.read.preview.LayoutPreview;
import org.trialbook.service.Upload;
import org.trialbook.service.access.Actor;
import org.trialbook.service.account.Actors;
import org.trialbook.service.intake.Imports;
import org.trialbook.service.intake.bundle.Bundles;
import org.trialbook.service.intake.files.FileImports;
import org.trialbook.web.shell.Background;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;

/** One upload: how it is read, what that gives, and the button that stores it. */
final class ImportReview extends Div {
  private final HeldUpload upload;
  private final Imports imports;
  private final Actors actors;
  private final Consumer<ImportOutcome> whenStored;
  private final Background reading = new Background(this);
  private final Background storing = new Background(this);
  private final ReadOptionFields options = new ReadOptionFields(this::preview);
  private final RolesCard roles = new RolesCard(this::choose);
  private final TextField name = new TextField("Name", "Taken from the file");
  private final Button store = Buttons.primary("Import", this::store);
  private final Div progress = Html.div("stack");
  private final Div actions =
      Html.div(
          "stack",
          Html.div("fields", Html.styled("wide", name), Html.div("unlabelled", store)),
          progress);
  private final Div verdict = Html.div("stack");
  private final Div results = Html.div("stack");
  private final SavedLayouts layouts = new SavedLayouts(this::choose, this::refuseReading);

  /**
   * What came of reading the file with some options.
   *
   * @param results null if it was refused
   * @param candidates the readings to choose from, if it was refused as unclear
   */
  private record Attempt(
      ReadOptions options,
      LayoutPreview layout,
      FileImports.@Nullable Preview results,
      String refusal,
      List<Candidate> candidates) {}

  ImportReview(
      Upload received, Imports imports, Actors actors, Consumer<ImportOutcome> whenStored) {
    this.upload = new HeldUpload(received);
    this.imports = imports;
    this.actors = actors;
    this.whenStored = whenStored;
    store.setDisableOnClick(true);
    addClassName("stack");
    addDetachListener(left -> upload.release());
    if (Bundles.isBundle(upload.file())) {
      Component about = Html.quiet("Its runs keep their traces and provenance.");
      add(Html.card("A Trialbook bundle", about, actions));
    } else {
      add(Html.card("How " + fileName() + " is read", verdict, roles, options, layouts), results);
      verdict.add(EmptyState.loading("Reading " + fileName() + "…"));
      preview();
    }
  }

  private void choose(ReadOptions chosen) {
    options.show(chosen);
    preview();
  }

  /** What was shown before stays in sight, dimmed, meanwhile. */
  private void preview() {
    Map<String, String> chosen = options.values();
    progress.removeAll();
    setBusy(true);
    reading.run(
        upload.heldFor(file -> attempt(file, ReadOptions.fromParameters(chosen))),
        this::present,
        this::refuseReading);
  }

  private Attempt attempt(Path file, ReadOptions chosen) {
    LayoutPreview layout = imports.layout(file, chosen);
    try {
      return new Attempt(chosen, layout, imports.preview(file, chosen), "", List.of());
    } catch (UnclearLayoutException unclear) {
      String cause = unclear.getMessage().lines().findFirst().orElse("");
      return new Attempt(chosen, layout, null, cause, unclear.candidates());
    } catch (BadInputException refusal) {
      return new Attempt(chosen, layout, null, refusal.getMessage(), List.of());
    }
  }

  private void present(Attempt attempt) {
    FileImports.Preview preview = attempt.results();
    roles.show(attempt.layout(), attempt.options(), attempt.refusal());
    if (preview == null) {
      refuseReading(Candidates.inPageWords(attempt.refusal()));
      verdict.add(
          Candidates.of(attempt.candidates(), each -> choose(each.applyTo(attempt.options()))));
      return;
    }
    Html.replace(verdict, Html.message(preview.findings().description(), Html.Tone.GOOD));
    options.propose(preview.findings());
    layouts.offer(preview.findings());
    Html.replace(results, ImportPreview.of(fileName(), preview, actions));
    setBusy(false);
  }

  private void refuseReading(String reason) {
    Html.replace(verdict, Html.message(reason, Html.Tone.BAD));
    results.removeAll();
    layouts.withdraw();
    setBusy(false);
  }

  private void setBusy(boolean busy) {
    for (Component part : List.of(verdict, roles, results)) {
      part.getElement().setAttribute("aria-busy", String.valueOf(busy));
    }
    store.setEnabled(!busy);
  }

  private String fileName() {
    return String.valueOf(upload.file().getFileName());
  }

  private void store() {
    Actor actor = actors.current();
    Map<String, String> chosen = options.values();
    String wanted = name.getValue().isBlank() ? null : name.getValue();
    Html.replace(progress, Html.message("Importing. It goes on if you leave.", Html.Tone.ACTIVE));
    storing.run(
        upload.heldFor(
            file -> imports.store(file, ReadOptions.fromParameters(chosen), wanted, actor)),
        whenStored,
        this::refuseStoring);
  }

  private void refuseStoring(String reason) {
    Html.replace(progress, Html.message(reason, Html.Tone.BAD));
    store.setEnabled(true);
  }
}
