package org.trialbook.cli;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.campaign.Deletion;
import org.trialbook.api.campaign.Extension;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.core.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that change one campaign, and start no workers. */
abstract class ControlCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CAMPAIGN", description = "Its name, as 'list' shows it.")
  private String campaign;

  @Mixin private ServerOptions server;

  /** Does it, and says what came of it. */
  abstract String apply(Session session, String name) throws IOException;

  @Override
  public Integer call() throws IOException {
    try (Session session = server.open()) {
      System.out.println(apply(session, campaign));
    }
    return Trialbook.DONE;
  }

  private static String post(Session session, String name, String action, @Nullable Object body)
      throws IOException {
    CampaignInfo changed =
        session.api().call("POST", Route.of("campaigns", name, action), body, CampaignInfo.class);
    if (changed.status() == CampaignStatus.RUNNING && session.hosted()) {
      System.err.println(
          "Its runs are queued. 'trialbook serve', 'worker' or 'run' computes them.");
    }
    return "%s: %s, %s of %s runs finished"
        .formatted(
            changed.name(), changed.status(), changed.runs().finished(), changed.runs().total());
  }

  @Command(name = "pause", description = "Stop a campaign's work for now.")
  static class Pause extends ControlCommand {
    @Override
    String apply(Session session, String name) throws IOException {
      return post(session, name, "pause", null);
    }
  }

  @Command(name = "resume", description = "Take up a paused or cancelled campaign.")
  static class Resume extends ControlCommand {
    @Override
    String apply(Session session, String name) throws IOException {
      return post(session, name, "resume", null);
    }
  }

  @Command(
      name = "cancel",
      description = "Give up a campaign's unfinished runs, and keep the finished ones.")
  static class Cancel extends ControlCommand {
    @Override
    String apply(Session session, String name) throws IOException {
      return post(session, name, "cancel", null);
    }
  }

  @Command(name = "retry", description = "Give a campaign's failed runs another try.")
  static class Retry extends ControlCommand {
    @Override
    String apply(Session session, String name) throws IOException {
      return post(session, name, "retry", null);
    }
  }

  @Command(name = "extend", description = "Raise a campaign's runs on each problem, in place.")
  static class Extend extends ControlCommand {
    @Option(
        names = "--runs",
        paramLabel = "N",
        required = true,
        description = "The new number of runs, such as 51.")
    private int runs;

    @Override
    String apply(Session session, String name) throws IOException {
      return post(session, name, "extend", new Extension(runs));
    }
  }

  @Command(
      name = "delete",
      description =
          "Delete a campaign, with the runs that no other campaign and no report holds; or an imported published table.")
  static class Delete extends ControlCommand {
    @Override
    String apply(Session session, String name) throws IOException {
      ApiClient api = session.api();
      List<PublishedTable> tables = api.get(Route.of("published-tables"), new TypeReference<>() {});
      if (Names.find(name, tables, PublishedTable::name).isPresent()) {
        Route table = Route.of("published-tables", name);
        return api.call("DELETE", table, null, PublishedTable.class).name() + ": deleted";
      }
      Route campaign = Route.of("campaigns", name);
      int runs = api.call("DELETE", campaign, null, Deletion.class).runsDeleted();
      return name + ": deleted, with " + runs + " runs that nothing else held";
    }
  }
}
