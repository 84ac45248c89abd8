package org.trialbook.web.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.util.List;
import org.trialbook.api.Page;
import org.trialbook.api.account.Role;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditRecord;
import org.trialbook.service.access.AuditRecord.AuditLine;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pager;
import org.trialbook.web.shell.QueryFields;

/** Who did what, the newest first. */
@Route(value = "audit", layout = MainLayout.class)
@Needs(Role.ADMIN)
public class AuditView extends AddressedView {
  private static final int LINES = 50;

  private final AuditRecord auditRecord;
  private final Actors actors;
  private final QueryFields fields = new QueryFields();
  private final Div lines = Html.div("stack");

  @Inject
  AuditView(AuditRecord auditRecord, Actors actors) {
    super("Audit record");
    this.auditRecord = auditRecord;
    this.actors = actors;
    fields.text("search", "Search", "A user, an action or a name").addClassName("wide");
    add(
        new PageHeader("Audit record").describe("Who changed what, and who signed in."),
        fields,
        lines);
  }

  @Override
  protected void show(RouteParameters route) {
    fields.show(address());
    Actor actor = actors.current();
    String search = address().text("search");
    Pager pager = new Pager(address(), auditRecord.list(search, 0, 0, actor).total(), LINES);
    Page<AuditLine> page = auditRecord.list(search, pager.offset(), LINES, actor);
    if (page.items().isEmpty()) {
      String advice = search.isEmpty() ? "Every change will appear here." : "Try a shorter search.";
      Html.replace(lines, new EmptyState("Nothing is recorded", advice));
    } else {
      Html.replace(lines, tableOf(page.items()), pager.links());
    }
  }

  private static Component tableOf(List<AuditLine> items) {
    return new ListTable<AuditLine>("Audit record")
        .column("When", line -> Html.time(line.happenedAt()))
        .text("Who", AuditLine::actor)
        .text("Did", AuditLine::action)
        .prose("What", AuditLine::subject)
        .of(items);
  }
}
