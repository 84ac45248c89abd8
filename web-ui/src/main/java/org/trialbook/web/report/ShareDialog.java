package org.trialbook.web.report;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.trialbook.api.report.IssuedLink;
import org.trialbook.api.report.ReportLinkInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.service.account.Actors;
import org.trialbook.service.report.ReportLinks;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Dialogs;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.ShownOnce;

/** A report's links for reviewers: making, listing and revoking them. */
final class ShareDialog extends Dialog {
  private final String reportKey;
  private final ReportLinks links;
  private final Actors actors;
  private final TextField label = new TextField("Whom a new link is for");
  private final Div secretBox = Html.div("stack");
  private final Div table = Html.div("stack");

  ShareDialog(String reportKey, ReportLinks links, Actors actors) {
    super("Share with reviewers");
    this.reportKey = reportKey;
    this.links = links;
    this.actors = actors;
    setWidth("44rem");
    setCloseOnOutsideClick(false);
    label.setValue("reviewers");
    Component scope =
        Html.quiet(
            "Whoever has a link can read this report and download its data, with no account."
                + " They see nothing else of the lab.");
    Div form = Html.div("row baseline", label, Buttons.primary("Create link", this::create));
    add(Html.div("stack", scope, form, secretBox, table));
    getFooter().add(new Button("Close", click -> close()));
    Dialogs.closeOnLeaving(this, this::close);
    showLinks();
  }

  private void create() {
    try {
      IssuedLink issued = links.create(reportKey, label.getValue(), actors.current());
      UI.getCurrent()
          .getPage()
          .executeJs("return location.origin")
          .then(
              String.class,
              origin ->
                  Html.replace(
                      secretBox, new ShownOnce("This is the link.", issued.urlOr(origin))));
      showLinks();
    } catch (BadInputException mistake) {
      Html.replace(secretBox, Html.message(mistake.getMessage(), Html.Tone.BAD));
    }
  }

  private void showLinks() {
    List<ReportLinkInfo> all = links.list(reportKey, actors.current());
    ListTable<ReportLinkInfo> columns =
        new ListTable<ReportLinkInfo>("Links for reviewers")
            .prose("For", ReportLinkInfo::label)
            .text("Created by", ReportLinkInfo::createdBy)
            .column("Created", link -> Html.time(link.createdAt()))
            .column(
                "Actions", link -> Buttons.inRow("Revoke", link.label(), () -> askToRevoke(link)));
    Html.replace(table, all.isEmpty() ? Html.quiet("There is no link yet.") : columns.of(all));
  }

  private void askToRevoke(ReportLinkInfo link) {
    Dialogs.confirm(
        "Revoke the link for " + link.label() + "?",
        "It stops working at once, also where the report is open.",
        "Revoke",
        () -> {
          links.revoke(reportKey, link.id(), actors.current());
          secretBox.removeAll();
          showLinks();
        });
  }
}
