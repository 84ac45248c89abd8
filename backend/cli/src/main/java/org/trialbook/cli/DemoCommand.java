package org.trialbook.cli;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.spec.Overrides;
import org.trialbook.api.spec.Presets;
import org.trialbook.cli.local.ServerSettings;
import org.trialbook.cli.local.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trialbook demo}. */
@Command(
    name = "demo",
    description = "Serve, run a small real campaign, and print its table and the address to open.")
class DemoCommand implements Callable<Integer> {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 8080, or any free one if that is in use.")
  private @Nullable Integer port;

  @Mixin private WorkerOptions workers;
  @Mixin private DatabaseOptions database;

  @Override
  public Integer call() throws IOException {
    try (Session session =
        database.open(
            ServerSettings.forServing(ServerSettings.LOOPBACK, port(), workers.threads(), false))) {
      CampaignWatch watch =
          CampaignWatch.submit(
              session, Presets.named("demo").text(), Overrides.NONE, workers.threads());
      System.err.println("Watch it at " + session.api().address());
      int status = watch.await();
      watch.comparison(Map.of()).content().writeTo(System.out);
      System.out.println();
      if (session.hosted()) {
        ServeCommand.serve(session);
      } else {
        System.out.println("Trialbook is at " + session.api().address());
      }
      return status;
    }
  }

  private int port() {
    if (port != null) {
      return port;
    }
    return ServerSettings.isFree(ServeCommand.USUAL_PORT) ? ServeCommand.USUAL_PORT : 0;
  }
}
