package org.trialbook.web.catalogue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.Facts;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pages;

/** Algorithms as their declarations describe them. */
final class AlgorithmDetails {
  private AlgorithmDetails() {}

  static Component overview(List<Algorithm> algorithms, ConfigurationNames names) {
    ListTable<Algorithm> table =
        new ListTable<Algorithm>("Algorithms")
            .column("Algorithm", known -> Pages.algorithm(known.name()).link(names.listed(known)))
            .column(
                new Text("What it is"),
                "prose",
                known ->
                    new Span(
                        new Text(known.summary() + " "),
                        Badges.reconstruction(known.reconstruction())))
            .text(
                "Source",
                known ->
                    known.citations().stream().findFirst().map(Citation::shortForm).orElse(""));
    PageHeader header =
        new PageHeader("Catalogue").describe("The algorithms and suites that this lab can run.");
    return Html.div("stack", header, table.of(algorithms));
  }

  static Component of(Algorithm algorithm, Component version) {
    Div details =
        Html.div("stack", new PageHeader(algorithm.title()).describe(algorithm.summary()));
    if (!algorithm.reconstruction().isEmpty()) {
      details.add(
          Html.message("A reconstruction. " + algorithm.reconstruction(), Html.Tone.WARNING));
    }
    Facts facts =
        new Facts()
            .with("Name in specs", new Code(algorithm.name()))
            .with("Version", version)
            .with("Least dimension", algorithm.leastDimension())
            .with("Own trace series", String.join(", ", algorithm.series()))
            .with("Schedule", algorithm.dependsOnBudget() ? "Spans the whole budget" : null);
    algorithm.citations().forEach(citation -> facts.with("Source", citation.longForm()));
    details.add(Html.div("card", facts));
    if (!algorithm.parameters().isEmpty()) {
      details.add(Html.card("Parameters", parameters().of(algorithm.parameters())));
    }
    return details;
  }

  private static ListTable<Parameter<?>> parameters() {
    return new ListTable<Parameter<?>>("Parameters")
        .column("Name", parameter -> new Code(parameter.name()))
        .text("Default", Parameter::defaultText)
        .prose("Allowed", parameter -> parameter.type().allowed())
        .prose("Meaning", Parameter::help);
  }
}
