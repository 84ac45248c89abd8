package org.trialbook.web.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import org.trialbook.api.account.UserInfo;
import org.trialbook.service.account.Accounts;
import org.trialbook.service.account.Actors;
import org.trialbook.service.account.Passwords;
import org.trialbook.service.account.Tokens;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.FormDialog;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.PageHeader;

/** The caller's own account: password and tokens. */
@Route(value = "account", layout = MainLayout.class)
public class AccountView extends AddressedView {
  private final Accounts accounts;
  private final Tokens tokens;
  private final Actors actors;

  @Inject
  AccountView(Accounts accounts, Tokens tokens, Actors actors) {
    super("Account");
    this.accounts = accounts;
    this.tokens = tokens;
    this.actors = actors;
  }

  @Override
  protected void show(RouteParameters route) {
    accounts.own(actors.current()).ifPresentOrElse(this::showAccount, this::showNone);
  }

  private void showAccount(UserInfo user) {
    PageHeader header = new PageHeader(user.name(), Html.badge(user.role(), Html.Tone.ACTIVE));
    if (user.oidc()) {
      header.describe("You sign in through your institution, and have no password here.");
    } else {
      header.offer(new Button("Change password", click -> askForPassword()));
    }
    Html.replace(this, header, new TokenList(tokens, actors));
  }

  private void showNone() {
    Html.replace(
        this, new EmptyState("No account", "A personal server needs no password and no tokens."));
  }

  private void askForPassword() {
    PasswordField current = passwordField("Current password", "current-password");
    PasswordField password = passwordField("New password", "new-password");
    password.setHelperText(Passwords.FEWEST_CHARACTERS + " characters or more");
    PasswordField repeated = passwordField("The new password again", "new-password");
    Runnable change =
        () -> {
          Passwords.checkRepeated(password.getValue(), repeated.getValue());
          accounts.changeOwnPassword(current.getValue(), password.getValue(), actors.current());
        };
    Component consequence = Html.quiet("You then sign in again, here and in every other browser.");
    new FormDialog(
            "Change your password", "Change", change, current, password, repeated, consequence)
        .open();
  }

  private static PasswordField passwordField(String label, String autocomplete) {
    PasswordField field = new PasswordField(label);
    field.getElement().setAttribute("autocomplete", autocomplete);
    return field;
  }
}
