package org.trialbook.web.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Map;
import java.util.function.Consumer;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.service.Upload;
import org.trialbook.service.access.Actor;
import org.trialbook.service.account.Actors;
import org.trialbook.service.intake.Imports;
import org.trialbook.service.intake.bundle.Bundles;
import org.trialbook.service.intake.files.FileImports;
import org.trialbook.web.shell.Background;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.LoadingPanel;

/** One upload: its preview under the options of reading, and the button that stores it. */
final class ImportReview extends Div {
  private final HeldUpload upload;
  private final Imports imports;
  private final Actors actors;
  private final Consumer<ImportOutcome> whenStored;
  private final Background storing = new Background(this);
  private final ReadOptionFields options = new ReadOptionFields(this::preview);
  private final TextField name = new TextField("Name", "Taken from the file");
  private final Button store = Buttons.primary("Import", this::store);
  private final Div progress = Html.div("stack");
  private final Div actions =
      Html.div(
          "stack",
          Html.div("fields", Html.styled("wide", name), Html.div("unlabelled", store)),
          progress);
  private final LoadingPanel content = new LoadingPanel();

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
      add(options, content);
      preview();
    }
  }

  private void preview() {
    Map<String, String> chosen = options.values();
    progress.removeAll();
    content.load(
        "Reading " + upload.file().getFileName() + "…",
        upload.heldFor(file -> imports.preview(file, ReadOptions.fromParameters(chosen))),
        this::present);
  }

  private Component present(FileImports.Preview preview) {
    options.propose(preview.findings().proposals());
    return ImportPreview.of(String.valueOf(upload.file().getFileName()), preview, actions);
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
        this::refuse);
  }

  private void refuse(String reason) {
    Html.replace(progress, Html.message(reason, Html.Tone.BAD));
    store.setEnabled(true);
  }
}
