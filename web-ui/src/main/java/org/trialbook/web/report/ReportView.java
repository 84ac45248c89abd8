package org.trialbook.web.report;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.service.account.Actors;
import org.trialbook.service.report.ReportLinks;
import org.trialbook.service.report.Reports;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Dialogs;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Pages;

/** A report at its permanent link. */
@Route(value = "reports/:key", layout = MainLayout.class)
public class ReportView extends AddressedView {
  private final Reports reports;
  private final ReportLinks links;
  private final Actors actors;
  private String shownKey = "";
  private @Nullable ReportBody body;

  @Inject
  ReportView(Reports reports, ReportLinks links, Actors actors) {
    super("Report");
    this.reports = reports;
    this.links = links;
    this.actors = actors;
  }

  @Override
  protected void show(RouteParameters route) {
    String key = route.get("key").orElseThrow();
    if (body == null || !key.equals(shownKey)) {
      body = open(reports.get(key));
      shownKey = key;
      Html.replace(this, body);
    }
    body.show(address());
  }

  private ReportBody open(ReportInfo report) {
    setPageTitle(report.title());
    ReportBody opened = new ReportBody(report, reports.comparison(report.key()), true);
    if (actors.current().mayChange(report.owner())) {
      opened
          .header()
          .offer(new Button("Share", click -> new ShareDialog(report.key(), links, actors).open()));
      opened.header().offer(new Button("Delete", click -> askToDelete(report)));
    }
    return opened;
  }

  private void askToDelete(ReportInfo report) {
    Dialogs.confirm(
        "Delete the report " + report.title() + "?",
        "Its link will lead nowhere, and runs that nothing else holds go with it. This cannot be undone.",
        "Delete",
        () -> {
          reports.delete(report.key(), actors.current());
          Pages.REPORTS.go();
        });
  }
}
