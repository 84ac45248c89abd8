package org.trialbook.cli.local;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.trialbook.api.server.ServerInfo;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Failure;
import org.trialbook.cli.client.Route;

/**
 * A command's hold on a server: a lab's, the one on its data folder, or one in its own process.
 *
 * @param hosted whether the server runs in this process
 * @param temporary whether the server lasts only as long as the commands that use it
 * @param hold closing it lets go of the server, and stops a hosted one
 * @param awaitStop returns once a hosted server has stopped
 */
public record Session(
    ApiClient api, boolean hosted, boolean temporary, Closeable hold, Runnable awaitStop)
    implements AutoCloseable {

  /** A server that someone else runs. */
  public static Session remote(ApiClient api) {
    return new Session(api, false, false, () -> {}, () -> {});
  }

  /** The folder of a server on this machine. A joined one may have another than this command. */
  public Path pluginFolder() throws IOException {
    String folder = api.get(Route.of("server"), ServerInfo.class).pluginFolder();
    if (folder == null) {
      throw new Failure(
          "The server that is running is of an older release. Stop it, and try again.");
    }
    return Path.of(folder);
  }

  /** Serves until the process is told to stop. */
  public void serveUntilStopped() {
    awaitStop.run();
  }

  @Override
  public void close() throws IOException {
    hold.close();
  }
}
