package org.trialbook.cli.local;

import java.io.Closeable;
import java.io.IOException;
import org.trialbook.cli.client.ApiClient;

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

  /** Serves until the process is told to stop. */
  public void serveUntilStopped() {
    awaitStop.run();
  }

  @Override
  public void close() throws IOException {
    hold.close();
  }
}
