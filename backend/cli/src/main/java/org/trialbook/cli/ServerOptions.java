package org.trialbook.cli;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.local.ServerSettings;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which server a command talks to. */
class ServerOptions {
  @Mixin private DatabaseOptions database;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "A lab's server (TRIALBOOK_URL). Its token comes from TRIALBOOK_TOKEN.")
  private @Nullable String server;

  /** A session that starts no workers. */
  Session open() throws IOException {
    return open(0);
  }

  /** A session whose server, if it is started for this command, has this many workers. */
  Session open(int workers) throws IOException {
    Optional<String> url = url();
    if (url.isEmpty()) {
      return database.open(ServerSettings.forCommand(workers));
    }
    return Session.remote(clientOf(url.get()));
  }

  /** A client of a lab's server, with the token of TRIALBOOK_TOKEN. */
  static ApiClient clientOf(String url) {
    return new ApiClient(
        address(url), DatabaseOptions.variable("TRIALBOOK_TOKEN").map(String::strip).orElse(null));
  }

  boolean isRemote() {
    return url().isPresent();
  }

  DatabaseOptions database() {
    return database;
  }

  private Optional<String> url() {
    if (server != null && database.isFolderGiven()) {
      throw new BadInputException("Give --server or --data, not both.");
    }
    if (server != null || database.isFolderGiven()) {
      return Optional.ofNullable(server);
    }
    return DatabaseOptions.variable("TRIALBOOK_URL");
  }

  private static URI address(String url) {
    String plain = url.strip().replaceFirst("/+$", "").replaceFirst("/api/v1$", "");
    try {
      URI address = URI.create(plain);
      HttpRequest.newBuilder(address);
      return address;
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "The server's address must look like http://localhost:8080, but is '" + url + "'.", e);
    }
  }
}
