package org.trialbook.web.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.IssuedToken;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.TokenInfo;
import org.trialbook.service.account.Actors;
import org.trialbook.service.account.Tokens;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Dialogs;
import org.trialbook.web.shell.FormDialog;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.ShownOnce;

/** The caller's API tokens; for an admin, everyone's. */
final class TokenList extends Section {
  private final Tokens tokens;
  private final Actors actors;
  private final Div secretBox = Html.div("stack");
  private final Div table = Html.div("stack");

  TokenList(Tokens tokens, Actors actors) {
    this.tokens = tokens;
    this.actors = actors;
    addClassNames("card", "stack");
    String whose = actors.current().has(Role.ADMIN) ? " As an admin you see everyone's." : "";
    Component purpose =
        Html.quiet(
            "A token lets the command line, a script or an MLflow client act as you." + whose);
    Div heading = Html.div("heading", new H2("API tokens"), purpose);
    add(
        Html.div("spread", heading, Buttons.primary("New token", this::askForToken)),
        secretBox,
        table);
    showTokens();
  }

  private void showTokens() {
    List<TokenInfo> all = tokens.list(actors.current());
    ListTable<TokenInfo> columns =
        new ListTable<TokenInfo>("API tokens")
            .prose("Label", TokenInfo::label)
            .text("User", TokenInfo::user)
            .column("Created", token -> Html.time(token.createdAt()))
            .column("Expires", TokenList::expiryOf)
            .column("Last used", token -> Html.timeOrNever(token.usedAt()))
            .column(
                "Actions",
                token -> Buttons.inRow("Revoke", token.label(), () -> askToRevoke(token)));
    Html.replace(table, all.isEmpty() ? Html.quiet("There is no token yet.") : columns.of(all));
  }

  private static Component expiryOf(TokenInfo token) {
    Instant expiry = token.expiresAt();
    return expiry != null && expiry.isBefore(Instant.now())
        ? Html.badge("expired", Html.Tone.WARNING)
        : Html.timeOrNever(expiry);
  }

  private void askForToken() {
    TextField label = new TextField("Label", "What it is for");
    Select<Integer> days = new Select<>();
    days.setLabel("Lasts");
    days.setItems(7, 30, 90, 365);
    days.setEmptySelectionAllowed(true);
    days.setEmptySelectionCaption("until it is revoked");
    days.setItemLabelGenerator(count -> count == null ? "until it is revoked" : count + " days");
    Runnable create = () -> create(label.getValue(), days.getValue());
    new FormDialog("New token", "Create", create, label, days).open();
  }

  private void create(String label, @Nullable Integer days) {
    IssuedToken issued = tokens.create(null, label, days, actors.current());
    Html.replace(secretBox, new ShownOnce("This is your new token.", issued.secret()));
    showTokens();
  }

  private void askToRevoke(TokenInfo token) {
    Dialogs.confirm(
        "Revoke the token '" + token.label() + "'?",
        "Programs that use it are refused from now on.",
        "Revoke",
        () -> {
          tokens.revoke(token.id(), actors.current());
          secretBox.removeAll();
          showTokens();
        });
  }
}
