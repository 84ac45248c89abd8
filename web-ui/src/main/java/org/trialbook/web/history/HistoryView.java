package org.trialbook.web.history;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.service.history.Histories;
import org.trialbook.service.history.Histories.ScopeInfo;
import org.trialbook.service.history.History;
import org.trialbook.service.history.Scope;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.LinkTabs;
import org.trialbook.web.shell.LoadingPanel;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.OptionFields;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pager;

/** The leaderboard and the records of one suite, dimension and budget. */
@Route(value = "history", layout = MainLayout.class)
public class HistoryView extends AddressedView {
  private static final OptionSet OPTIONS =
      OptionSet.of(ComparisonOption.FUNCTIONS, ComparisonOption.ZERO);

  private final Histories histories;
  private final ScopePicker picker;
  private final OptionFields options = new OptionFields(OPTIONS);
  private final LoadingPanel content = new LoadingPanel();

  @Inject
  HistoryView(Histories histories) {
    super("History");
    this.histories = histories;
    picker = new ScopePicker(histories.scopes().stream().map(ScopeInfo::scope).toList());
    options.text(ComparisonOption.FUNCTIONS);
    Html.styled("narrow", options.text(ComparisonOption.ZERO)).setPlaceholder("none");
    PageHeader header =
        new PageHeader("History")
            .describe(
                "Every configuration that the lab has run, logged or imported, among the published figures.");
    add(header, Html.div("fields", picker, options), content);
  }

  @Override
  protected void show(RouteParameters route) {
    Scope scope = picker.show(address());
    Address page = ScopePicker.at(address(), scope);
    options.show(page);
    ComparisonOptions chosen = ComparisonOptions.fromParameters(page.select(OPTIONS));
    content.load("Ranking…", () -> histories.of(scope, chosen), history -> render(history, page));
  }

  private static Component render(History history, Address page) {
    if (history.standings().isEmpty()) {
      return new EmptyState(
          "No results here", "Choose another suite, dimension, budget or functions.");
    }
    boolean records = page.text("view").equals("records");
    Address plain = page.without("view", Pager.PAGE, RecordsCards.FUNCTION);
    Div content = Html.div("stack");
    if (!history.notes().isEmpty()) {
      content.add(Html.div("message warning", Html.list(history.notes())));
    }
    content.add(
        new LinkTabs("Views of the history")
            .tab("Leaderboard", plain, !records)
            .tab("Records", plain.with("view", "records"), records));
    content.add(records ? RecordsCards.of(history, page) : LeaderboardTable.of(history, page));
    if (!history.misprints().isEmpty()) {
      String summary =
          Numbers.count(history.misprints().size(), "known misprint") + ", counted as printed";
      content.add(Html.styled("notes", Html.details(summary, Html.list(history.misprints()))));
    }
    return content;
  }
}
