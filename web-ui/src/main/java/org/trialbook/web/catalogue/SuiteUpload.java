package org.trialbook.web.catalogue;

import com.vaadin.flow.component.html.Div;
import org.trialbook.api.catalog.Installed;
import org.trialbook.service.account.Actors;
import org.trialbook.service.catalog.SuiteInstaller;
import org.trialbook.web.shell.FilePicker;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Notices;

/** Lets an admin install a suite's data from the organisers' archive. */
final class SuiteUpload extends Div {
  private final Div refusal = Html.div("stack");

  SuiteUpload(String suite, SuiteInstaller installer, Actors actors, Runnable whenInstalled) {
    FilePicker.Reader install =
        (fileName, archive) -> {
          Installed installed = installer.install(suite, archive, actors.current());
          return () -> {
            Notices.done(installed.describe());
            whenInstalled.run();
          };
        };
    addClassName("stack");
    add(new FilePicker("Upload the organisers' archive", install, this::refuse), refusal);
  }

  private void refuse(String reason) {
    Html.replace(refusal, Html.message(reason, Html.Tone.BAD));
  }
}
