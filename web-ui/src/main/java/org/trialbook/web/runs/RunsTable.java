package org.trialbook.web.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.RunOrder;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.Pager;
import org.trialbook.web.shell.Pages;

/** One page of runs. Ticking keeps its rows, and so the keyboard's place in them. */
final class RunsTable extends Div {
  private final ConfigurationNames names;
  private final BiConsumer<Long, Boolean> onTick;
  private final Map<Long, Checkbox> boxes = new HashMap<>();
  private final Map<String, Anchor> sortLinks = new HashMap<>();
  private final Div pages = new Div();
  private Function<Address, Pager> pager = address -> new Pager(address, 0, 1);
  private RunOrder order = RunOrder.NEWEST_FIRST;

  RunsTable(ConfigurationNames names, BiConsumer<Long, Boolean> onTick) {
    this.names = names;
    this.onTick = onTick;
    addClassName("stack");
  }

  void fill(List<RunInfo> runs, RunOrder sorted, Function<Address, Pager> paging) {
    order = sorted;
    pager = paging;
    boxes.clear();
    sortLinks.clear();
    Html.replace(this, columns().of(runs), pages);
  }

  /** Sets the ticks, and makes the links keep them. */
  void show(Address address, List<Long> ticked) {
    boxes.forEach((id, box) -> box.setValue(ticked.contains(id)));
    sortLinks.forEach(
        (sort, link) -> link.setHref(address.with("sort", sort).without(Pager.PAGE).href()));
    Html.replace(pages, pager.apply(address).links());
  }

  private ListTable<RunInfo> columns() {
    return new ListTable<RunInfo>("Runs")
        .column(Html.span("unseen", "Overlay"), "tick", this::tickBox)
        .column(
            sorting("Run", RunOrder.Key.ID),
            "text",
            run -> Pages.run(run.id()).link(String.valueOf(run.id())))
        .column(sorting("Algorithm", RunOrder.Key.ALGORITHM), "prose", this::algorithm)
        .column(
            sorting("Problem", RunOrder.Key.PROBLEM),
            "text",
            run -> new Text(RunFacts.problem(run.problem())))
        .column(
            sorting("D", RunOrder.Key.DIMENSION),
            "number",
            run -> new Text(RunFacts.dimension(run.problem())))
        .number("Rep.", run -> String.valueOf(run.repetition()))
        .column(
            sorting("Status", RunOrder.Key.STATUS),
            "text",
            run -> Html.div("row", Badges.of(run.status()), Badges.of(run.origin())))
        .column(
            sorting("Result", RunOrder.Key.RESULT), "number", run -> new Text(RunFacts.result(run)))
        .column(
            sorting("Evaluations", RunOrder.Key.EVALUATIONS),
            "number",
            run -> new Text(Numbers.count(run.evaluations())))
        .column(sorting("CPU", RunOrder.Key.CPU), "number", run -> new Text(RunFacts.cpu(run)))
        .column(sorting("Finished", RunOrder.Key.FINISHED), "text", RunFacts::finishedAt);
  }

  private Component algorithm(RunInfo run) {
    return new Span(
        new Text(names.title(run.configuration()) + " "),
        Html.span("quiet", names.settings(run.configuration())));
  }

  private Component tickBox(RunInfo run) {
    Checkbox box = new Checkbox();
    box.setAriaLabel("Tick run " + run.id());
    box.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            onTick.accept(run.id(), change.getValue());
          }
        });
    boxes.put(run.id(), box);
    return box;
  }

  private Component sorting(String title, RunOrder.Key key) {
    boolean isCurrent = order.key() == key;
    boolean nextIsDescending = isCurrent && !order.descending();
    String arrow = order.descending() ? " ↓" : " ↑";
    Anchor link = new Anchor("", isCurrent ? title + arrow : title);
    link.setTitle(nextIsDescending ? "Sort in falling order" : "Sort in rising order");
    sortLinks.put((nextIsDescending ? "-" : "") + key, link);
    return link;
  }
}
