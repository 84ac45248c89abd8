package org.trialbook.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.Me;
import org.trialbook.api.account.NewPassword;
import org.trialbook.api.account.NewRole;
import org.trialbook.api.account.NewUser;
import org.trialbook.api.account.Role;
import org.trialbook.api.account.UserInfo;
import org.trialbook.api.server.Mode;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook user}. */
@Command(
    name = "user",
    description = "Manage a team's accounts.",
    subcommands = {
      UserCommand.Add.class,
      UserCommand.ListAll.class,
      UserCommand.SetRole.class,
      UserCommand.SetPassword.class,
      UserCommand.Remove.class
    })
class UserCommand {

  @Command(name = "add", description = "Add a user. The first one makes the database a team's.")
  static class Add implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The name that they sign in with.")
    private String name;

    @Option(
        names = "--role",
        paramLabel = "ROLE",
        description = "viewer, member or admin. Default: member, and admin for the first user.")
    private @Nullable String role;

    @Option(
        names = "--oidc",
        description = "They sign in through the OpenID Connect provider, and get no password.")
    private boolean oidc;

    @Mixin private PasswordOptions passwordOptions;
    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      if (oidc && passwordOptions.isFromStandardInput()) {
        throw new BadInputException("Give --oidc or --password-stdin, not both.");
      }
      String knownRole = role == null ? null : Role.named(role).toString();
      PasswordOptions.Password password = oidc ? null : passwordOptions.read();
      NewUser request =
          new NewUser(name, knownRole, password == null ? null : password.text(), oidc);
      try (Session session = server.open()) {
        add(request, session.api());
        if (password != null) {
          password.showOnce();
        }
      }
      return Trialbook.DONE;
    }

    private static void add(NewUser request, ApiClient api) throws IOException {
      Mode before = api.get(Route.of("me"), Me.class).mode();
      UserInfo user = api.call("POST", Route.of("users"), request, UserInfo.class);
      System.err.println(user.name() + ": added as " + user.role());
      if (before == Mode.PERSONAL) {
        System.err.println(
            "The database is now a team's: everyone must sign in, and "
                + user.name()
                + " owns what it holds.");
      }
    }
  }

  @Command(name = "list", description = "List the users.")
  static class ListAll implements Callable<Integer> {
    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      try (Session session = server.open()) {
        UserInfo[] users = session.api().get(Route.of("users"), UserInfo[].class);
        Columns.print(
            List.of("NAME", "ROLE", "SIGN-IN", "LAST SIGN-IN"),
            Arrays.stream(users).map(ListAll::row).toList());
      }
      return Trialbook.DONE;
    }

    private static List<String> row(UserInfo user) {
      return List.of(
          user.name(),
          user.role().toString(),
          user.oidc() ? "oidc" : "password",
          Columns.time(user.signedInAt()));
    }
  }

  @Command(name = "role", description = "Change a user's role.")
  static class SetRole implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "NAME", description = "The name that they sign in with.")
    private String name;

    @Parameters(index = "1", paramLabel = "ROLE", description = "viewer, member or admin.")
    private String role;

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      NewRole request = new NewRole(Role.named(role).toString());
      try (Session session = server.open()) {
        UserInfo user =
            session.api().call("PUT", Route.of("users", name, "role"), request, UserInfo.class);
        System.out.println(user.name() + ": " + user.role());
      }
      return Trialbook.DONE;
    }
  }

  @Command(
      name = "password",
      description = "Reset a user's password, sign them out and revoke their tokens.")
  static class SetPassword implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The name that they sign in with.")
    private String name;

    @Mixin private PasswordOptions passwordOptions;
    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      PasswordOptions.Password password = passwordOptions.read();
      NewPassword request = new NewPassword(password.text());
      try (Session session = server.open()) {
        UserInfo user =
            session.api().call("PUT", Route.of("users", name, "password"), request, UserInfo.class);
        System.err.println(user.name() + ": password changed");
        password.showOnce();
      }
      return Trialbook.DONE;
    }
  }

  @Command(name = "remove", description = "Remove a user and their tokens. Their work stays.")
  static class Remove implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The name that they sign in with.")
    private String name;

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      try (Session session = server.open()) {
        UserInfo user = session.api().call("DELETE", Route.of("users", name), null, UserInfo.class);
        System.out.println(user.name() + ": removed");
      }
      return Trialbook.DONE;
    }
  }
}
