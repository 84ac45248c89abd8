package org.trialbook.web.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.service.Upload;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;
import org.trialbook.service.intake.Imports;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.FilePicker;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pages;

/** Takes a file or a pasted table, shows what it holds, and stores it. */
@Route(value = "import", layout = MainLayout.class)
@Needs(Role.MEMBER)
public class ImportView extends AddressedView {
  /** The form that needs no options. Its numbers are invented. */
  private static final String SAMPLE =
      """
      algorithm,suite,function,dimension,budget,run,error
      my-de,cec2017,F1,10,100000,1,0
      my-de,cec2017,F1,10,100000,2,2.5e-09
      my-de,cec2017,F5,10,100000,1,2.98
      my-de,cec2017,F5,10,100000,2,3.97
      rival,cec2017,F1,10,100000,1,1.3e-04
      rival,cec2017,F1,10,100000,2,7.1e-05
      rival,cec2017,F5,10,100000,1,5.96
      rival,cec2017,F5,10,100000,2,4.97
      """;

  private final Imports imports;
  private final Actors actors;
  private final ReadLimits limits;
  private final Div work = Html.div("stack");

  @Inject
  ImportView(Imports imports, Actors actors, ReadLimits limits) {
    super("Import");
    this.imports = imports;
    this.actors = actors;
    this.limits = limits;
    String purpose =
        "Other tools' results join the lab's own in every table and plot."
            + " Nothing is stored until you choose Import.";
    add(new PageHeader("Import").describe(purpose));
    add(Html.div("cards pair", fileCard(), pasteCard()), work);
  }

  @Override
  protected void show(RouteParameters route) {
    work.removeAll();
  }

  private Component fileCard() {
    FilePicker picker = new FilePicker("Choose a file", this::receive, this::refuse);
    picker.setMaxFileSize((int) Math.min(limits.uploadBytes(), Integer.MAX_VALUE));
    picker.addFileRejectedListener(
        rejected ->
            refuse(
                "Give one file of at most %s. Pack several as a zip or tgz."
                    .formatted(Numbers.bytes(limits.uploadBytes()))));
    return Html.card(
        "From a file",
        Html.quiet(
            "CSV, a workbook, MATLAB, NumPy, LaTeX, COCO, IOHprofiler, CEC matrices or a"
                + " Trialbook bundle. Pack a folder as a zip or tgz."),
        picker,
        Html.div("row", TextDownload.of("Download a sample CSV", "sample.csv", SAMPLE)));
  }

  private Component pasteCard() {
    TextArea text = new TextArea();
    text.setAriaLabel("Pasted table");
    text.setPlaceholder("F2  1.07E−28 ± 1.00E−28+  1.60E−12 ± 2.90E−12");
    text.setWidthFull();
    text.setMinRows(3);
    text.setMaxRows(8);
    Button read = new Button("Read the table", click -> paste(text.getValue()));
    return Html.card(
        "From a paper",
        Html.quiet(
            "Copy a table of means and deviations from the PDF. It becomes a published table."),
        text,
        Html.div("row", read));
  }

  private Runnable receive(String fileName, InputStream content) throws IOException {
    Upload received = Upload.receive(fileName, content, limits);
    return () -> review(received);
  }

  private void paste(String table) {
    InputStream content = new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8));
    try {
      review(Upload.receive("pasted-table.txt", content, limits));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void review(Upload received) {
    if (isAttached()) {
      Html.replace(work, new ImportReview(received, imports, actors, this::showOutcome));
    } else {
      received.close();
    }
  }

  private void refuse(String reason) {
    Html.replace(work, Html.message(reason, Html.Tone.BAD));
  }

  private void showOutcome(ImportOutcome stored) {
    List<String> sources =
        Stream.concat(Stream.ofNullable(stored.campaign()), stored.tables().stream()).toList();
    Html.replace(
        work,
        Html.message(stored.describe(), Html.Tone.GOOD),
        Html.div("row", Pages.compare(sources).button("Open its comparison")));
  }
}
