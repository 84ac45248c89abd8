package org.trialbook.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.trialbook.api.account.Me;
import org.trialbook.api.account.Setup;
import org.trialbook.api.server.Mode;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Failure;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.ServerSettings;
import org.trialbook.cli.local.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trialbook serve}. */
@Command(
    name = "serve",
    description = "Serve the web app and the API, and compute runs, until Ctrl-C.")
class ServeCommand implements Callable<Integer> {
  static final int USUAL_PORT = 8080;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: ${DEFAULT-VALUE}. 0 takes any free one.")
  private int port = USUAL_PORT;

  @Option(
      names = "--host",
      paramLabel = "H",
      description =
          "The address to listen on. Default: ${DEFAULT-VALUE}. Any but loopback means --team.")
  private String host = ServerSettings.LOOPBACK;

  @Option(
      names = "--team",
      description = "Let only accounts and their tokens in. A database with accounts implies it.")
  private boolean team;

  @Mixin private WorkerOptions workers;
  @Mixin private DatabaseOptions database;

  @Override
  public Integer call() throws IOException {
    try (Session session =
        database.open(ServerSettings.forServing(host, port, workers.threads(), team))) {
      if (!session.hosted()) {
        throw new Failure(
            "Trialbook is already running on this data folder, at "
                + session.api().address()
                + ".");
      }
      serve(session);
    }
    return Trialbook.DONE;
  }

  static void serve(Session session) throws IOException {
    explainAccess(session.api());
    System.out.println("Trialbook is at " + session.api().address());
    System.err.println("Press Ctrl-C to stop. Everything is kept for the next start.");
    session.serveUntilStopped();
  }

  private static void explainAccess(ApiClient api) throws IOException {
    if (api.get(Route.of("me"), Me.class).mode() != Mode.TEAM) {
      return;
    }
    System.err.println("Team mode: everyone needs an account or a token.");
    String link = api.get(Route.of("setup"), Setup.class).link();
    if (link != null) {
      System.err.println("There is no account yet. This link makes the first admin, once:");
      System.err.println(api.address().resolve(link));
    }
  }
}
