package org.trialbook.web.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import org.trialbook.api.account.RandomPasswords;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.UserInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Accounts;
import org.trialbook.service.account.Actors;
import org.trialbook.service.account.OidcSignIn;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Dialogs;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.FormDialog;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Notices;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pages;
import org.trialbook.web.shell.ShownOnce;

/** The lab's accounts and their roles. */
@Route(value = "users", layout = MainLayout.class)
@Needs(Role.ADMIN)
public class UsersView extends AddressedView {
  private final Accounts accounts;
  private final OidcSignIn oidc;
  private final Actors actors;
  private final Div secretBox = Html.div("stack");
  private final Div table = Html.div("stack");

  @Inject
  UsersView(Accounts accounts, OidcSignIn oidc, Actors actors) {
    super("Users");
    this.accounts = accounts;
    this.oidc = oidc;
    this.actors = actors;
  }

  @Override
  protected void show(RouteParameters route) {
    PageHeader header = new PageHeader("Users");
    if (!accounts.exist()) {
      Html.replace(this, header, personalMode());
      return;
    }
    header
        .describe(
            "Viewers read everything. Members also run campaigns and change their own."
                + " Admins change anything.")
        .offer(Buttons.primary("Add user", this::askForNewUser));
    Html.replace(this, header, secretBox, table);
    showUsers();
  }

  private static Component personalMode() {
    return new EmptyState(
        "This is a personal server",
        "It has no accounts, and answers only this machine. To share it with a lab, run"
            + " 'trialbook user add NAME'. That admin then owns all its data, and everyone signs in.");
  }

  private void showUsers() {
    String me = actors.current().name();
    Html.replace(
        table,
        new ListTable<UserInfo>("Users")
            .text("Name", user -> user.name() + (user.name().equals(me) ? " (you)" : ""))
            .column("Role", this::roleOf)
            .text("Signs in with", user -> user.oidc() ? "OpenID Connect" : "a password")
            .column("Last sign-in", user -> Html.timeOrNever(user.signedInAt()))
            .column("Added", user -> Html.time(user.createdAt()))
            .column("Actions", user -> user.name().equals(me) ? ownActions() : actionsOn(user))
            .of(accounts.list(actors.current())));
  }

  private Component roleOf(UserInfo user) {
    Select<Role> role = roles(user.role());
    role.setAriaLabel("Role of " + user.name());
    role.addValueChangeListener(change -> setRole(user, change.getValue()));
    return role;
  }

  private void setRole(UserInfo user, Role role) {
    try {
      accounts.setRole(user.name(), role, actors.current());
      Notices.done(user.name() + " now has the role " + role + ".");
    } catch (BadInputException refused) {
      Notices.failed(refused);
      showUsers();
    }
  }

  /** A generated password would sign its own admin out before they could copy it. */
  private static Component ownActions() {
    return Pages.ACCOUNT.link("Your account");
  }

  private Component actionsOn(UserInfo user) {
    return Html.div(
        "row",
        Buttons.inRow("Reset password", user.name(), () -> askToResetPassword(user.name())),
        Buttons.inRow("Remove", user.name(), () -> askToRemove(user.name())));
  }

  private void askForNewUser() {
    TextField name = new TextField("User name");
    Select<Role> role = roles(Role.MEMBER);
    role.setLabel("Role");
    Checkbox throughProvider = new Checkbox("Signs in with " + oidc.label().orElse(""));
    throughProvider.setVisible(oidc.label().isPresent());
    Runnable add = () -> addUser(name.getValue(), role.getValue(), throughProvider.getValue());
    new FormDialog("Add a user", "Add", add, name, role, throughProvider).open();
  }

  private void addUser(String name, Role role, boolean throughProvider) {
    String password = throughProvider ? null : RandomPasswords.generate();
    UserInfo user = accounts.add(name, role, password, actors.current());
    secretBox.removeAll();
    if (password != null) {
      showPassword(user.name(), password);
    }
    showUsers();
  }

  private void askToResetPassword(String name) {
    Dialogs.confirm(
        "Reset the password of " + name + "?",
        "They are signed out everywhere, and need the new password from you. Their tokens are revoked.",
        "Reset",
        () -> {
          String password = RandomPasswords.generate();
          accounts.setPassword(name, password, actors.current());
          showPassword(name, password);
          showUsers();
        });
  }

  private void askToRemove(String name) {
    Dialogs.confirm(
        "Remove " + name + "?",
        "Their sign-ins and tokens end at once. Their campaigns and reports stay.",
        "Remove",
        () -> {
          accounts.remove(name, actors.current());
          secretBox.removeAll();
          showUsers();
        });
  }

  private void showPassword(String name, String password) {
    Html.replace(secretBox, new ShownOnce("This is the password of " + name + ".", password));
  }

  private static Select<Role> roles(Role chosen) {
    Select<Role> select = new Select<>();
    select.setItems(Role.values());
    select.setValue(chosen);
    return select;
  }
}
