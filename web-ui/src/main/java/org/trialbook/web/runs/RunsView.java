package org.trialbook.web.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.store.run.RunFilter;
import org.trialbook.store.run.RunOrder;
import org.trialbook.store.run.Runs;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pager;
import org.trialbook.web.shell.Pages;
import org.trialbook.web.shell.QueryFields;

/** All the lab's runs. The address lists the ticked ones, whose traces can be overlaid. */
@Route(value = "runs", layout = MainLayout.class)
public class RunsView extends AddressedView {
  private static final int PAGE_SIZE = 50;
  private static final String RUN = "run";

  private final Runs runs;
  private final Campaigns campaigns;
  private final Overlay overlay;
  private final RunsTable table;
  private final QueryFields filters = new QueryFields(RunsView::check);
  private final Div results = Html.div("stack");
  private final Div ticks = Html.div("ticks row");
  private final Div list;
  private @Nullable Address listed;

  @Inject
  RunsView(Runs runs, Campaigns campaigns, Catalogs catalogs, Overlay overlay) {
    super("Runs");
    this.runs = runs;
    this.campaigns = campaigns;
    this.overlay = overlay;
    table = new RunsTable(new ConfigurationNames(catalogs.current()), this::tick);
    filters.search("campaign", "Campaign", "Any", campaigns.names()).setWidth("12rem");
    filters.search("algorithm", "Algorithm", "Any", runs.algorithms());
    filters.search("suite", "Suite", "Any", runs.suites());
    filters.text("function", "Function", "Any").addClassName("narrow");
    filters.text("dimension", "Dimension", "Any").addClassName("narrow");
    filters.choice("status", "Status", "Any", List.of(RunStatus.values()));
    filters.choice("origin", "Origin", "Any", List.of(Origin.values()));
    list = Html.div("stack", new PageHeader("Runs"), filters, results, ticks);
    add(list, overlay);
  }

  @Override
  protected void show(RouteParameters route) {
    List<Long> ticked = ticked();
    boolean overlaid = address().text("view").equals("overlay") && !ticked.isEmpty();
    list.setVisible(!overlaid);
    overlay.setVisible(overlaid);
    if (overlaid) {
      overlay.show(ticked, address());
      return;
    }
    filters.show(address());
    if (!address().without(RUN).equals(listed)) {
      results.removeAll();
      results.add(results());
      listed = address().without(RUN);
    }
    table.show(address(), ticked);
    showTicks(ticked);
  }

  private Component results() {
    RunFilter filter = filter();
    long total = runs.count(filter);
    if (total == 0) {
      return address().without(RUN).parameters().isEmpty()
          ? new EmptyState(
                  "No runs yet", "They appear here once a campaign is started or imported.")
              .offer(Pages.CAMPAIGNS.button("Go to the campaigns"))
          : new EmptyState("No run matches", "Loosen the filters.")
              .offer(Pages.RUNS.button("Show all runs"));
    }
    RunOrder order = address().find("sort").map(RunOrder::parse).orElse(RunOrder.NEWEST_FIRST);
    int offset = new Pager(address(), total, PAGE_SIZE).offset();
    table.fill(
        runs.list(filter, order, offset, PAGE_SIZE),
        order,
        page -> new Pager(page, total, PAGE_SIZE));
    return table;
  }

  private RunFilter filter() {
    Address address = address();
    return new RunFilter(
        address.find("campaign").map(campaigns::idOf).orElse(null),
        address.text("algorithm"),
        address.text("suite"),
        address.find("function").orElse(null),
        address.count("dimension").orElse(null),
        address.find("status").map(RunStatus::parse).orElse(null),
        address.find("origin").map(Origin::parse).orElse(null));
  }

  private static void check(String name, String value) {
    Address.of("").with(name, value).count("dimension");
  }

  private List<Long> ticked() {
    return address().values(RUN).stream()
        .map(id -> Address.whole(RUN, id, Long.MAX_VALUE))
        .distinct()
        .limit(Pages.MOST_OVERLAID)
        .toList();
  }

  private void tick(long id, boolean isTicked) {
    List<Long> ids = new ArrayList<>(ticked());
    ids.remove(id);
    if (isTicked) {
      ids.add(id);
    }
    address().withAll(RUN, ids).without("view").go();
  }

  private void showTicks(List<Long> ticked) {
    String limit = ticked.size() == Pages.MOST_OVERLAID ? ", the most that one plot takes" : "";
    ticks.setVisible(!ticked.isEmpty());
    Html.replace(
        ticks,
        new Span(Numbers.count(ticked.size(), "run") + " ticked" + limit),
        Html.styled("primary", address().with("view", "overlay").button("Overlay the traces")),
        address().without(RUN).button("Clear"));
  }
}
