package org.trialbook.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.account.IssuedToken;
import org.trialbook.api.account.NewToken;
import org.trialbook.api.account.TokenInfo;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook token}. */
@Command(
    name = "token",
    description = "Manage API tokens, with which programs act as a user.",
    subcommands = {
      TokenCommand.Create.class,
      TokenCommand.ListAll.class,
      TokenCommand.Revoke.class
    })
class TokenCommand {

  @Command(name = "create", description = "Create a token, and print it this once.")
  static class Create implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "LABEL", description = "What it is for.")
    private String label = "command line";

    @Option(names = "--user", paramLabel = "NAME", description = "Whose it is. Default: yours.")
    private @Nullable String user;

    @Option(names = "--days", paramLabel = "N", description = "Default: until it is revoked.")
    private @Nullable Integer days;

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      NewToken request = new NewToken(label, user, days);
      try (Session session = server.open()) {
        IssuedToken issued =
            session.api().call("POST", Route.of("tokens"), request, IssuedToken.class);
        TokenInfo token = issued.token();
        System.err.println("Token " + token.id() + " of " + token.user() + ", shown this once:");
        System.out.println(issued.secret());
      }
      return Trialbook.DONE;
    }
  }

  @Command(name = "list", description = "List your tokens; for an admin, everyone's.")
  static class ListAll implements Callable<Integer> {
    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      try (Session session = server.open()) {
        TokenInfo[] tokens = session.api().get(Route.of("tokens"), TokenInfo[].class);
        Columns.print(
            List.of("ID", "USER", "LABEL", "EXPIRES", "LAST USED"),
            Arrays.stream(tokens).map(ListAll::row).toList());
      }
      return Trialbook.DONE;
    }

    private static List<String> row(TokenInfo token) {
      return List.of(
          String.valueOf(token.id()),
          token.user(),
          token.label(),
          Columns.time(token.expiresAt()),
          Columns.time(token.usedAt()));
    }
  }

  @Command(name = "revoke", description = "Revoke a token.")
  static class Revoke implements Callable<Integer> {
    @Parameters(paramLabel = "ID", description = "As 'token list' shows it.")
    private long id;

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      try (Session session = server.open()) {
        TokenInfo token =
            session.api().call("DELETE", Route.of("tokens", id), null, TokenInfo.class);
        System.out.println("Token " + token.id() + " (" + token.label() + "): revoked");
      }
      return Trialbook.DONE;
    }
  }
}
