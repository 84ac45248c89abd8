package org.trialbook.web.program;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Section;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trialbook.programs.RunReport;
import org.trialbook.programs.change.Changes;
import org.trialbook.programs.source.Snapshot.SourceFile;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.service.catalog.program.ProgramVersions;
import org.trialbook.service.catalog.program.StoredProgram;
import org.trialbook.store.run.RunInfo;
import org.trialbook.web.shell.Facts;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.LoadingPanel;
import org.trialbook.web.shell.Pages;

/** One version of a program: what is known of it, what changed in it, and its source. */
@Dependent
public class ProgramCards extends Div {
  private final ProgramStore store;
  private final ProgramVersions versions;
  private final Div summary = Html.div("stack");
  private final LoadingPanel source = new LoadingPanel();

  private record Source(List<SourceFile> files, Optional<Changes> changes) {}

  ProgramCards(ProgramStore store, ProgramVersions versions) {
    this.store = store;
    this.versions = versions;
    addClassName("stack");
    add(summary, source);
  }

  /** Shows a run's program with the run's output. It is hidden for any other algorithm. */
  public void show(RunInfo run) {
    Optional<StoredProgram> found = store.find(run.configuration());
    setVisible(found.isPresent());
    found.ifPresent(
        program -> {
          Optional<RunReport> report = store.report(run.id());
          Facts facts = facts(program).with("Versions", versionsLink(program));
          report.ifPresent(known -> addSoftware(facts, known.software()));
          Html.replace(summary, Html.div("cards program", card(facts), output(report)));
          loadSource(program, versions.before(program));
        });
  }

  /** Shows a version with the software that it was last submitted with. */
  void show(StoredProgram program, Optional<StoredProgram> against) {
    Facts facts = facts(program);
    addSoftware(facts, program.manifest().software());
    Html.replace(summary, card(facts));
    if (!program.manifest().loads()) {
      summary.add(Html.failure(program.manifest().failure()));
    }
    loadSource(program, against);
  }

  private void loadSource(StoredProgram program, Optional<StoredProgram> against) {
    source.load(
        "Reading the source…",
        () ->
            new Source(store.files(program), against.map(from -> versions.changes(from, program))),
        read -> {
          Div cards = Html.div("stack");
          read.changes().map(SourceCards::changes).ifPresent(cards::add);
          cards.add(SourceCards.source(program.manifest(), read.files()));
          return cards;
        });
  }

  private static Component card(Facts facts) {
    Section card = Html.card("Program", facts);
    card.setAriaLabel("Program");
    return card;
  }

  private static Facts facts(StoredProgram program) {
    List<String> command = program.manifest().entry().command();
    return new Facts()
        .with("File", program.manifest().entry().file())
        .with("Command", command.isEmpty() ? null : new Code(String.join(" ", command)))
        .with("Version", new Code(program.version()))
        .with("Same bits", sameBits(program));
  }

  /** Whether a seed fixes the version's run. */
  static Component sameBits(StoredProgram program) {
    if (program.varies()) {
      return Html.span(
          "doubtful", "No: one seed gave two different runs, so none is reused or replayed.");
    }
    return new Text(
        program.sameBits() == null
            ? "Not checked in this lab."
            : "Yes: one seed gave the same run twice.");
  }

  private Component versionsLink(StoredProgram program) {
    List<String> all =
        store.versionsOf(program.name()).stream().map(StoredProgram::version).toList();
    String place =
        "This is number %d of %d".formatted(all.indexOf(program.version()) + 1, all.size());
    return Pages.program(program.name(), program.version()).link(place);
  }

  private static void addSoftware(Facts facts, Map<String, String> software) {
    new TreeMap<>(software).forEach(facts::with);
  }

  private static Component output(Optional<RunReport> report) {
    String text = report.map(RunReport::output).orElse("");
    String none = report.isPresent() ? "It printed nothing." : "No output is stored for this run.";
    return Html.card(
        "Output", text.isEmpty() ? Html.quiet(none) : Html.listing("Output", new Pre(text)));
  }
}
