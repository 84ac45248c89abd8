package org.trialbook.web.report;

import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.service.report.ReportLinks;
import org.trialbook.service.report.Reports;
import org.trialbook.store.NotFoundException;
import org.trialbook.web.access.OpenToReviewers;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Notices;

/** A report as its reviewers see it, with no links to the rest of the lab. */
@Route("shared/:secret")
@OpenToReviewers
public class SharedReportView extends AddressedView {
  private final ReportLinks links;
  private final Reports reports;
  private final Main content = Html.styled("page stack", new Main());
  private String shownKey = "";
  private @Nullable ReportBody body;

  @Inject
  SharedReportView(ReportLinks links, Reports reports) {
    super("Shared report");
    this.links = links;
    this.reports = reports;
    removeClassName("stack");
    Header bar =
        Html.styled("bar", new Header(Html.span("quiet", "A read-only report from Trialbook")));
    bar.add(Html.div("bar-tools", MainLayout.themeSwitch()));
    add(bar, content);
  }

  /** It shows its own failures, because the usual page for them is closed to a reviewer. */
  @Override
  protected void show(RouteParameters route) {
    try {
      String key =
          links
              .reportOpenedBy(route.get("secret").orElseThrow())
              .orElseThrow(() -> new NotFoundException(ReportLinks.NOT_VALID));
      bodyOf(key).show(address());
    } catch (RuntimeException failure) {
      showFailure(failure);
    }
  }

  private ReportBody bodyOf(String key) {
    if (body == null || !key.equals(shownKey)) {
      ReportInfo report = reports.get(key);
      setPageTitle(report.title());
      body = new ReportBody(report, reports.comparison(key), false);
      shownKey = key;
      Html.replace(content, body);
    }
    return body;
  }

  private void showFailure(RuntimeException failure) {
    EmptyState state = new EmptyState("This report cannot be shown", Notices.explain(failure));
    body = null;
    Html.replace(content, state.offerWithoutOptions(address()));
  }
}
