package org.trialbook.web.report;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.StringJoiner;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.web.comparison.ComparisonPanel;
import org.trialbook.web.comparison.PreparedComparison;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Facts;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.PageHeader;

/**
 * A frozen comparison. It calls no service, so it can be shown to someone who may see only this.
 */
final class ReportBody extends Div {
  private final PageHeader header;
  private final ComparisonPanel panel;

  /** Call {@link #show} next. Downloads go to the report's own REST routes. */
  ReportBody(ReportInfo report, Comparison comparison, boolean linksToRuns) {
    String api = "api/v1/reports/" + report.key();
    PreparedComparison prepared =
        PreparedComparison.of(comparison, Address.of(api + "/export"), report.title());
    panel = new ComparisonPanel(prepared, prepared, linksToRuns);
    header = new PageHeader(report.title(), Html.badge("frozen", Html.Tone.ACTIVE));
    header.offer(PreparedComparison.paperButton(prepared.export()));
    addClassName("stack");
    add(header, facts(report, comparison, Address.of(api + "/content")), panel);
  }

  /** The header, which takes more actions. */
  PageHeader header() {
    return header;
  }

  /** Shows the view that the address asks for. Its links keep to the address's path. */
  void show(Address address) {
    panel.show(address);
  }

  private static Component facts(ReportInfo report, Comparison comparison, Address content) {
    Text author = new Text(" by " + report.owner() + ", with Trialbook " + report.release());
    StringJoiner options = new StringJoiner(", ");
    comparison.options().toParameters().forEach((name, value) -> options.add(name + " = " + value));
    Span hash =
        new Span(
            new Code(report.contentSha256()), new Text(" of "), content.download("its content"));
    return new Facts()
        .with("Frozen", new Span(Html.time(report.createdAt()), author))
        .with("Sources", String.join(", ", report.sources()))
        .with("Options", options)
        .with("SHA-256", hash);
  }
}
