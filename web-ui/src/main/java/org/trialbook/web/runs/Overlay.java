package org.trialbook.web.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import jakarta.enterprise.context.Dependent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.Runs;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pages;

/** Several runs' traces in one plot, and the settings in which the runs differ. */
@Dependent
class Overlay extends Div {
  private final Runs runs;
  private final Catalogs catalogs;
  private final TraceCard traces;
  private final Div header = new Div();
  private final Div differences = new Div();

  Overlay(Runs runs, Catalogs catalogs, TraceCard traces) {
    this.runs = runs;
    this.catalogs = catalogs;
    this.traces = traces;
    addClassName("stack");
    add(header, traces, differences);
  }

  void show(List<Long> ids, Address address) {
    List<RunInfo> chosen = ids.stream().map(runs::get).toList();
    ConfigurationNames names = new ConfigurationNames(catalogs.current());
    Map<String, RunInfo> labelled = new LinkedHashMap<>();
    chosen.forEach(run -> labelled.put(names.full(run.configuration()) + ", run " + run.id(), run));
    Html.replace(
        header,
        new PageHeader("Overlay of " + Numbers.count(ids.size(), "run"))
            .offer(address.without("view", "series").button("Back to the list")));
    traces.show(labelled, address);
    Html.replace(differences, differences(chosen));
  }

  private static Component differences(List<RunInfo> chosen) {
    Map<RunInfo, Map<String, String>> settings = new LinkedHashMap<>();
    chosen.forEach(run -> settings.put(run, RunFacts.settings(run)));
    BiFunction<RunInfo, String, String> setting =
        (run, name) -> settings.getOrDefault(run, Map.of()).getOrDefault(name, "–");
    ListTable<RunInfo> table =
        new ListTable<RunInfo>("What differs")
            .column("Run", run -> Pages.run(run.id()).link(String.valueOf(run.id())))
            .number("Result", RunFacts::result);
    List<String> shared = new ArrayList<>();
    for (String name :
        settings.values().stream().flatMap(own -> own.keySet().stream()).distinct().toList()) {
      List<String> values =
          chosen.stream().map(run -> setting.apply(run, name)).distinct().toList();
      if (values.size() > 1) {
        table.text(name, run -> setting.apply(run, name));
      } else if (!values.get(0).isEmpty()) {
        shared.add(name + " = " + values.get(0));
      }
    }
    return Html.card(
        "What differs",
        table.of(chosen),
        Html.note("The same in all: " + String.join("; ", shared) + "."));
  }
}
