package org.trialbook.web.campaign;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.service.catalog.program.ProgramStore.VersionInCampaign;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Pages;

/** Leads from a campaign to the source of its programs, and to what changed since an old column. */
final class ProgramLinks {
  private ProgramLinks() {}

  /** The first version of each name is the one that the spec has now. */
  static Component of(List<VersionInCampaign> versions) {
    Div row = Html.div("row about quiet");
    Map<String, String> current = new HashMap<>();
    for (VersionInCampaign each : versions) {
      String now = current.computeIfAbsent(each.name(), name -> each.version());
      Span item = new Span(new Text(each.labels().get(0) + others(each) + ": "));
      item.add(Pages.program(each.name(), each.version()).link("source of " + each.version()));
      if (!now.equals(each.version())) {
        item.add(new Text(", "));
        item.add(Pages.changes(each.name(), each.version(), now).link("what changed"));
      }
      row.add(item);
    }
    return row;
  }

  private static String others(VersionInCampaign version) {
    int count = version.labels().size() - 1;
    return count == 0 ? "" : " and " + count + " more";
  }
}
