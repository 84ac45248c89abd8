package org.trialbook.web.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import jakarta.enterprise.context.Dependent;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.trialbook.core.Decimals;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.core.run.Origin;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Facts;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Pages;

/** The cards that describe one run. */
@Dependent
class RunCards {
  private final Runs runs;
  private final Campaigns campaigns;
  private final Catalogs catalogs;

  RunCards(Runs runs, Campaigns campaigns, Catalogs catalogs) {
    this.runs = runs;
    this.campaigns = campaigns;
    this.catalogs = catalogs;
  }

  ConfigurationNames names() {
    return new ConfigurationNames(catalogs.current());
  }

  Component facts(RunInfo run) {
    return Html.div("cards fill", outcome(run), configuration(run), provenance(run));
  }

  /** Hidden if the point is not known. */
  Component bestPoint(RunInfo run) {
    List<String> coordinates =
        Arrays.stream(runs.details(run.id()).bestPoint()).mapToObj(Decimals::exact).toList();
    Div list = Html.div("coordinates");
    coordinates.forEach(coordinate -> list.add(new Code(coordinate)));
    Component copy = Buttons.copy("Copy", String.join(", ", coordinates));
    Div card = Html.div("card stack", Html.div("spread", new H2("Best point"), copy), list);
    card.setVisible(!coordinates.isEmpty());
    return card;
  }

  private Component outcome(RunInfo run) {
    Facts facts =
        new Facts()
            .with(run.isError() ? "Error" : "Objective value", RunFacts.exact(run.result()))
            .with("Problem", problem(run.problem()))
            .with("Dimension", RunFacts.dimension(run.problem()))
            .with("Optimum", RunFacts.exact(run.optimum()))
            .with("Budget", RunFacts.count(run.budget()))
            .with("Stop target", RunFacts.exact(run.target()))
            .with("Evaluations", RunFacts.count(run.evaluations()))
            .with("Outside the bounds", RunFacts.invalid(run, InvalidEvaluations::outsideBox))
            .with("At a NaN coordinate", RunFacts.invalid(run, InvalidEvaluations::atNaN))
            .with("Noise", RunFacts.noise(run))
            .with("Generations", RunFacts.count(run.generations()))
            .with("CPU time", RunFacts.cpuWithWarmUp(run))
            .with("Repetition", run.repetition())
            .with("Seed", run.seed());
    return Html.card("Result", facts);
  }

  private Component problem(ProblemKey problem) {
    String name = RunFacts.problem(problem);
    return catalogs
        .current()
        .findSuite(problem.suite())
        .flatMap(suite -> suite.findFunction(problem.function()))
        .<Component>map(
            known ->
                Pages.suite(problem.suite())
                    .with("function", known.id())
                    .link(name + ": " + known.name()))
        .orElseGet(() -> new Text(name));
  }

  private Component configuration(RunInfo run) {
    Configuration configuration = run.configuration();
    Component algorithm =
        names()
            .declaration(configuration)
            .<Component>map(
                known ->
                    Html.div(
                        "row",
                        Pages.algorithm(known.name()).link(known.title()),
                        Badges.reconstruction(known.reconstruction())))
            .orElseGet(() -> new Text(configuration.algorithm()));
    Facts facts = new Facts().with("Algorithm", algorithm).with("Version", configuration.version());
    new TreeMap<>(configuration.parameters()).forEach(facts::with);
    return Html.card("Configuration", facts);
  }

  private Component provenance(RunInfo run) {
    RunInfo.Provenance provenance = run.provenance();
    Facts facts =
        new Facts()
            .with("Campaigns", holders(run))
            .with("Made in", provenance.copyOf() == null ? "" : "Another lab. It came in a bundle.")
            .with(
                run.origin() == Origin.IMPORTED || provenance.copyOf() != null
                    ? "Imported"
                    : "Asked for",
                new Span(
                    Html.time(provenance.createdAt()), new Text(" by " + provenance.createdBy())))
            .with("Finished", provenance.finishedAt() == null ? null : RunFacts.finishedAt(run))
            .with("Release", provenance.release())
            .with("Suite version", run.suiteVersion())
            .with("JVM", provenance.jvm())
            .with("Timed on", run.conditions().machine())
            .with("Host", provenance.host())
            .with("Worker", provenance.worker());
    runs.details(run.id()).importDetails().forEach(facts::with);
    facts.with("Fingerprint", new Code(run.fingerprint()));
    facts.with("Trace digest", run.traceSha256().isEmpty() ? null : new Code(run.traceSha256()));
    return Html.card("Provenance", facts);
  }

  private Component holders(RunInfo run) {
    List<Runs.Holder> holders = runs.holders(run.id());
    Div list = new Div(holders.isEmpty() ? "None: a report keeps it" : "");
    for (Runs.Holder holder : holders) {
      Anchor link = Pages.campaign(campaigns.idOf(holder.campaign())).link(holder.campaign());
      list.add(new Div(link, Html.span("quiet", " as " + holder.label())));
    }
    return list;
  }
}
