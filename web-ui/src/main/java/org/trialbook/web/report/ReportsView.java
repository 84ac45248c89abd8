package org.trialbook.web.report;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.util.List;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.service.report.Reports;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pager;
import org.trialbook.web.shell.Pages;

/** The lab's reports, the newest first. */
@Route(value = "reports", layout = MainLayout.class)
public class ReportsView extends AddressedView {
  private static final int PAGE_SIZE = 50;
  private static final int HASH_DIGITS = 12;

  private final Reports reports;

  @Inject
  ReportsView(Reports reports) {
    super("Reports");
    this.reports = reports;
  }

  @Override
  protected void show(RouteParameters route) {
    Pager pager = new Pager(address(), reports.list(0, 0).total(), PAGE_SIZE);
    Html.replace(
        this,
        new PageHeader("Reports")
            .describe("Frozen comparisons with permanent links. Later runs never change them."));
    if (pager.total() == 0) {
      add(
          new EmptyState("No reports yet", "Open a comparison, and choose Freeze as report.")
              .offer(Pages.compare(List.of()).button("Compare")));
    } else {
      add(table().of(reports.list(pager.offset(), PAGE_SIZE).items()), pager.links());
    }
  }

  private static ListTable<ReportInfo> table() {
    return new ListTable<ReportInfo>("Reports")
        .column(
            new Text("Title"), "prose", report -> Pages.report(report.key()).link(report.title()))
        .prose("Sources", report -> String.join(", ", report.sources()))
        .text("Owner", ReportInfo::owner)
        .column("Frozen", report -> Html.time(report.createdAt()))
        .column("SHA-256", report -> new Code(report.contentSha256().substring(0, HASH_DIGITS)));
  }
}
