package org.trialbook.web.catalogue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.service.catalog.program.ProgramStore;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.LoadingPanel;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Pages;

/** The algorithms and suites of this installation, from their declarations. */
@Route(value = "catalogue", layout = MainLayout.class)
public class CatalogueView extends AddressedView {
  private final Catalog catalog;
  private final ConfigurationNames names;
  private final ProgramStore programs;
  private final Map<Address, Anchor> links = new HashMap<>();
  private final LoadingPanel detail = new LoadingPanel();

  @Inject
  CatalogueView(Catalogs catalogs, ProgramStore programs) {
    super("Catalogue");
    catalog = catalogs.current();
    names = new ConfigurationNames(catalog);
    this.programs = programs;
    Nav index = Html.styled("index", new Nav(new H2("Your own")));
    index.setAriaLabel("Catalogue");
    index.add(Pages.EXTENSIONS.link("Data and plug-ins"));
    catalog.algorithms().stream().filter(catalog::isProgram).map(this::entry).forEach(index::add);
    index.add(new H2("Suites"));
    catalog.suites().forEach(suite -> index.add(entry(Pages.suite(suite.name()), suite.title())));
    index.add(new H2("Algorithms"));
    catalog.algorithms().stream()
        .filter(known -> !catalog.isProgram(known))
        .map(this::entry)
        .forEach(index::add);

    add(Html.div("catalogue", index, detail));
  }

  @Override
  protected void show(RouteParameters route) {
    Optional<Suite> suite = address().find("suite").map(catalog::suite);
    Optional<Algorithm> algorithm = address().find("algorithm").map(catalog::algorithm);
    if (suite.isPresent()) {
      mark(Pages.suite(suite.get().name()), suite.get().title());
      showSuite(suite.get());
    } else if (algorithm.isPresent()) {
      mark(Pages.algorithm(algorithm.get().name()), algorithm.get().title());
      detail.show(AlgorithmDetails.of(algorithm.get(), version(algorithm.get())));
    } else {
      mark(address(), "Catalogue");
      detail.show(AlgorithmDetails.overview(catalog.algorithms(), names));
    }
    getElement().executeJs("window.scrollTo(0, 0)");
  }

  private void showSuite(Suite suite) {
    Optional<SuiteFunction> function = address().find("function").map(suite::function);
    detail.load(
        "Opening the suite…", () -> SuiteDetails.read(suite, function), SuiteDetails::render);
  }

  /** A program's version leads to its source, once a campaign has stored that. */
  private Component version(Algorithm algorithm) {
    String version = algorithm.version();
    return programs.find(algorithm.name(), version).isPresent()
        ? Pages.program(algorithm.name(), version).link(version + ": source and changes")
        : new Text(version);
  }

  private Anchor entry(Algorithm algorithm) {
    return entry(Pages.algorithm(algorithm.name()), names.listed(algorithm));
  }

  private Anchor entry(Address address, String title) {
    return links.computeIfAbsent(address, key -> key.link(title));
  }

  private void mark(Address current, String title) {
    setPageTitle(title);
    links.forEach((address, link) -> Html.markCurrent(link, address.equals(current)));
  }
}
