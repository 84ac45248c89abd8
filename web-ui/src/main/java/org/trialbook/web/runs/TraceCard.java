package org.trialbook.web.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.figure.LineFigure;
import org.trialbook.service.run.TracePlots;
import org.trialbook.store.run.RunInfo;
import org.trialbook.web.figure.FigureView;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.LinkTabs;
import org.trialbook.web.shell.LoadingPanel;

/** The traces of some runs: one series large, and a switch to the others. */
@Dependent
class TraceCard extends Section {
  private static final String SERIES = "series";

  private final TracePlots plots;
  private final LoadingPanel panel = new LoadingPanel();
  private Map<String, RunInfo> runs = Map.of();
  private @Nullable LineFigure figure;
  private Address address = Address.of("");

  TraceCard(TracePlots plots) {
    this.plots = plots;
    addClassNames("card", "stack");
    setAriaLabel("Traces");
    add(panel);
  }

  /** Shows the runs under these labels. They are read again only if they have changed. */
  void show(Map<String, RunInfo> labelled, Address current) {
    address = current;
    if (figure != null && labelled.equals(runs)) {
      panel.show(draw(figure));
      return;
    }
    runs = labelled;
    figure = null;
    panel.load("Reading the traces…", () -> plots.overlay(labelled), this::draw);
  }

  private Component draw(LineFigure all) {
    figure = all;
    if (all.panels().isEmpty()) {
      return new EmptyState(
          "No trace", "A run has one once it is finished, if its source recorded one.");
    }
    List<LineFigure.Panel> chosen =
        all.panels().stream()
            .filter(panel -> panel.problem().equals(address.text(SERIES)))
            .toList();
    LinkTabs choice = new LinkTabs("Series").compact();
    choice.tab("All", address.without(SERIES), chosen.isEmpty());
    all.panels()
        .forEach(
            panel ->
                choice.tab(
                    panel.title(), address.with(SERIES, panel.problem()), chosen.contains(panel)));
    LineFigure shown = chosen.isEmpty() ? all : new LineFigure(all.id(), all.caption(), chosen, "");
    return Html.div(
        "stack",
        Html.div("spread", new H2("Traces"), choice),
        FigureView.of(shown, address, series -> address.with(SERIES, series)),
        Html.note(all.caption()));
  }
}
