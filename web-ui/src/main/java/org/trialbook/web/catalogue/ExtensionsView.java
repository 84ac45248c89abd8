package org.trialbook.web.catalogue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.util.List;
import org.trialbook.api.account.Role;
import org.trialbook.api.catalog.PluginInfo;
import org.trialbook.core.problem.Suite;
import org.trialbook.service.account.Actors;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.PluginFolder;
import org.trialbook.service.catalog.SuiteInstaller;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.PageHeader;

/**
 * What this installation adds to the catalogue: suites' data, which an admin uploads, and plug-ins.
 */
@Route(value = "catalogue/extensions", layout = MainLayout.class)
public class ExtensionsView extends AddressedView {
  private final Catalogs catalogs;
  private final SuiteInstaller installer;
  private final Actors actors;
  private final PluginFolder folder;

  @Inject
  ExtensionsView(Catalogs catalogs, SuiteInstaller installer, Actors actors, PluginFolder folder) {
    super("Data and plug-ins");
    this.catalogs = catalogs;
    this.installer = installer;
    this.actors = actors;
    this.folder = folder;
  }

  @Override
  protected void show(RouteParameters route) {
    render();
  }

  private void render() {
    Html.replace(this, new PageHeader("Data and plug-ins"));
    add(Html.card("Plug-ins", advice(), plugins()));
    installer.installable().forEach(name -> add(dataCard(catalogs.current().suite(name))));
  }

  private Component dataCard(Suite suite) {
    String state = suite.unavailable().orElse("Installed, as version " + suite.version() + ".");
    Section card = Html.card(suite.title(), new Paragraph(state));
    if (actors.current().has(Role.ADMIN)) {
      card.add(new SuiteUpload(suite.name(), installer, actors, this::render));
    }
    return card;
  }

  private Component advice() {
    Component place =
        folder
            .pathFor(actors.current())
            .<Component>map(Code::new)
            .orElseGet(() -> new Text("the server's plug-ins folder"));
    Paragraph advice = Html.quiet("Whoever runs the server installs these in ");
    advice.add(place, new Text(", with "), new Code("trialbook plugin add FILE"), new Text("."));
    return advice;
  }

  private Component plugins() {
    List<PluginInfo> files = catalogs.plugins();
    if (files.isEmpty()) {
      return new Paragraph("There is none yet.");
    }
    return new ListTable<PluginInfo>("Plug-ins")
        .text("File", PluginInfo::file)
        .prose("Algorithms", file -> String.join(", ", file.algorithms()))
        .prose("Suites", file -> String.join(", ", file.suites()))
        .prose("What is wrong", file -> String.join(" ", file.problems()))
        .of(files);
  }
}
