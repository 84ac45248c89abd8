package org.trialbook.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.trialbook.cli.local.ServerSettings;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trialbook worker}. */
@Command(
    name = "worker",
    description = "Compute a lab's runs, until Ctrl-C. TRIALBOOK_DB_URL names the lab's database.")
class WorkerCommand implements Callable<Integer> {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "For /q/health and /q/metrics. Default: any free one.")
  private int port;

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address for those. Default: ${DEFAULT-VALUE}.")
  private String host = ServerSettings.LOOPBACK;

  @Mixin private WorkerOptions workers;
  @Mixin private DatabaseOptions database;

  @Override
  public Integer call() throws IOException {
    if (workers.threads() < 1) {
      throw new BadInputException(
          "A worker needs at least one thread, but --workers is " + workers.threads() + ".");
    }
    database.requireNotMeantForServer("worker");
    try (Session session = database.open(ServerSettings.forWorker(host, port, workers.threads()))) {
      System.out.println(
          "The worker is ready. Its health is at " + session.api().address() + "/q/health");
      System.err.println(
          "Worker threads: " + workers.threads() + ". Ctrl-C hands their work back.");
      session.serveUntilStopped();
    }
    return Trialbook.DONE;
  }
}
