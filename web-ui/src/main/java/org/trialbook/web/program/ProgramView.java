package org.trialbook.web.program;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.service.catalog.program.ProgramVersions;
import org.trialbook.service.catalog.program.StoredProgram;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pages;

/** One version of a program beside the lab's other versions of it, installed or not. */
@Route(value = "catalogue/program", layout = MainLayout.class)
public class ProgramView extends AddressedView {
  private final ProgramStore store;
  private final ProgramVersions versions;
  private final ProgramCards cards;
  private final Div header = Html.div("stack");
  private final Div list = Html.div("stack");

  @Inject
  ProgramView(ProgramStore store, ProgramVersions versions, ProgramCards cards) {
    super("Program");
    this.store = store;
    this.versions = versions;
    this.cards = cards;
    add(header, cards, list);
  }

  @Override
  protected void show(RouteParameters route) {
    String name = address().text("name");
    StoredProgram program = versions.get(name, address().text("version"));
    Optional<StoredProgram> against =
        address()
            .find("against")
            .map(version -> versions.get(name, version))
            .or(() -> versions.before(program));
    setPageTitle(program.describe());
    Html.replace(
        header,
        new PageHeader(program.manifest().entry().file())
            .describe("Version " + program.version())
            .offer(Pages.RUNS.with("algorithm", name).button("Runs of all versions")));
    cards.show(program, against);
    Html.replace(list, Html.card("Versions", table(program)));
    getElement().executeJs("window.scrollTo(0, 0)");
  }

  private Component table(StoredProgram shown) {
    List<StoredProgram> newestFirst = new ArrayList<>(store.versionsOf(shown.name()));
    Collections.reverse(newestFirst);
    return new ListTable<StoredProgram>("Versions")
        .column("Version", each -> link(each, shown))
        .column("First seen", each -> Html.time(each.createdAt()))
        .column(new Text("Same bits"), "prose", ProgramCards::sameBits)
        .column("Changes", each -> changesLink(each, shown))
        .of(newestFirst);
  }

  private static Component link(StoredProgram program, StoredProgram shown) {
    Anchor link = Pages.program(program.name(), program.version()).link(program.version());
    Html.markCurrent(link, program.version().equals(shown.version()));
    return link;
  }

  /** The changes run from the earlier version to the later. */
  private static Component changesLink(StoredProgram other, StoredProgram shown) {
    if (other.version().equals(shown.version())) {
      return Html.span("quiet", "shown above");
    }
    boolean later = other.createdAt().isAfter(shown.createdAt());
    StoredProgram from = later ? shown : other;
    StoredProgram to = later ? other : shown;
    return Pages.changes(shown.name(), from.version(), to.version())
        .link("Compare with " + shown.version());
  }
}
