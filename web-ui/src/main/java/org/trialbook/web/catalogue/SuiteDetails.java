package org.trialbook.web.catalogue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.service.catalog.Contour;
import org.trialbook.service.catalog.FunctionFacts;
import org.trialbook.web.figure.FigureView;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Facts;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pages;

/**
 * A suite with its functions, or with one of them and its contour plot.
 *
 * @param single whether one function was asked for
 */
record SuiteDetails(
    Suite suite, List<FunctionFacts> functions, boolean single, @Nullable Contour contour) {
  /** Opens the functions, which takes a while. */
  static SuiteDetails read(Suite suite, Optional<SuiteFunction> chosen) {
    int dimension = suite.protocol().dimensions().stream().findFirst().orElse(0);
    List<FunctionFacts> functions =
        chosen.map(List::of).orElse(suite.functions()).stream()
            .map(function -> FunctionFacts.of(suite, function, dimension))
            .toList();
    Contour contour =
        chosen
            .filter(function -> Contour.exists(suite, function))
            .map(function -> Contour.of(suite, function))
            .orElse(null);
    return new SuiteDetails(suite, functions, chosen.isPresent(), contour);
  }

  Component render() {
    Div details = single ? function(functions.get(0)) : whole();
    suite
        .unavailable()
        .ifPresent(advice -> details.addComponentAtIndex(1, unavailableNotice(advice)));
    return details;
  }

  private Component unavailableNotice(String advice) {
    Div message = Html.message(advice + " ", Html.Tone.WARNING);
    if (suite instanceof InstallableSuite) {
      message.add(Pages.EXTENSIONS.link("Upload it here"));
    }
    return message;
  }

  private Div whole() {
    Protocol protocol = suite.protocol();
    Facts facts =
        new Facts()
            .with("Name in specs", new Code(suite.name()))
            .with("Version", suite.version())
            .with("Protocol", describe(protocol))
            .with("Notes", suite.notes());
    suite.citations().forEach(citation -> facts.with("Source", citation.longForm()));
    ListTable<FunctionFacts> table =
        new ListTable<FunctionFacts>("Functions")
            .column(
                "Function",
                row ->
                    addressOf(row.function()).link(ProblemKey.functionLabel(row.function().id())))
            .column(
                new Text("Name"),
                "prose",
                row -> addressOf(row.function()).link(row.function().name()))
            .text("Class", row -> row.function().group())
            .text("Dimensions", row -> row.function().dimensions().describe())
            .column(new Text("Range"), "short-prose", row -> new Text(row.range()))
            .number("Optimum", FunctionFacts::optimum);
    return Html.div(
        "stack", new PageHeader(suite.title()), Html.div("card", facts), table.of(functions));
  }

  private static String describe(Protocol protocol) {
    String runs =
        Numbers.count(protocol.runs(), "run")
            + " on "
            + Numbers.count(protocol.instances().size(), "instance");
    return protocol.dimensions().stream()
        .map(
            size ->
                "; "
                    + Numbers.count(protocol.budget().applyAsLong(size))
                    + " evaluations at D = "
                    + size)
        .collect(Collectors.joining("", runs, ""));
  }

  private Div function(FunctionFacts row) {
    SuiteFunction function = row.function();
    String title = ProblemKey.functionLabel(function.id()) + ": " + function.name();
    Facts facts =
        new Facts()
            .with("Suite", Pages.suite(suite.name()).link(suite.title()))
            .with("Class", function.group())
            .with("Dimensions", function.dimensions().describe())
            .with("Range at D = " + row.dimension(), row.range())
            .with("Optimum at D = " + row.dimension(), row.optimum())
            .with(
                "Success at the error",
                Double.isNaN(function.successError())
                    ? null
                    : Decimals.exact(function.successError()))
            .with("Also called", String.join(", ", function.aliases()));
    Address runs = Pages.RUNS.with("suite", suite.name()).with("function", function.id());
    Div details =
        Html.div(
            "stack", new PageHeader(title).offer(runs.button("Its runs")), Html.div("card", facts));
    if (contour != null) {
      String caption =
          "The first instance, without noise. Each band holds as much of the plane; light is low. On this grid results run from %s over the median %s to %s."
              .formatted(
                  Numbers.scientific(contour.least()),
                  Numbers.scientific(contour.median()),
                  Numbers.scientific(contour.greatest()));
      details.add(
          Html.card(
              "Contours at D = 2",
              Html.quiet(caption),
              FigureView.of(contour, "Contours of " + title)));
    }
    return details;
  }

  private Address addressOf(SuiteFunction function) {
    return Pages.suite(suite.name()).with("function", function.id());
  }
}
