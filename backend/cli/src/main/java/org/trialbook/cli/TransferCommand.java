package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.api.server.ServerInfo;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.ServerSettings;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Copies a campaign, as a bundle, between this machine's database and a lab's server. */
abstract class TransferCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CAMPAIGN", description = "Its name, as 'list' shows it.")
  private String campaign = "";

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "The lab's server (TRIALBOOK_URL). Its token comes from TRIALBOOK_TOKEN.")
  private @Nullable String server;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The copy's name. Default: the same.")
  private @Nullable String name;

  @Mixin DatabaseOptions database;

  /** A server, and how messages name it. */
  record Side(ApiClient api, String place) {}

  /** The lab's server. It is asked first, since that is quicker than to start this machine's. */
  Side lab() throws IOException {
    String url =
        Optional.ofNullable(server)
            .or(() -> DatabaseOptions.variable("TRIALBOOK_URL"))
            .orElseThrow(
                () ->
                    new BadInputException("Name the lab's server with --server or TRIALBOOK_URL."));
    ApiClient api = ServerOptions.clientOf(url);
    api.get(Route.of("server"), ServerInfo.class);
    return new Side(api, "on " + api.address());
  }

  static Side here(Session session) {
    return new Side(session.api(), "on this machine");
  }

  Session openHere() throws IOException {
    return database.open(ServerSettings.forCommand(0));
  }

  CampaignInfo find(Side source) throws IOException {
    try {
      return source.api().get(Route.of("campaigns", campaign), CampaignInfo.class);
    } catch (BadInputException unknown) {
      throw new BadInputException(
          "Looked %s. %s".formatted(source.place(), unknown.getMessage()), unknown);
    }
  }

  /** The copy always gets a stated name, so that a later transfer finds it and extends it. */
  void copy(CampaignInfo original, Side source, Side target) throws IOException {
    String copyName = Objects.requireNonNullElse(name, original.name());
    Route export = Route.of("campaigns", original.name(), "export").with("format", "bundle");
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"), "bundle.zip");
    try (PartialFile bundle = PartialFile.secret(temporary)) {
      bundle.write(source.api().download(export).content());
      System.out.println(describe(store(bundle.path(), copyName, target), target));
    }
    long unfinished = original.runs().total() - original.runs().finished();
    if (unfinished > 0) {
      System.err.printf(
          "Warning: %d of its runs had not finished. Once they have, the same command adds their results.%n",
          unfinished);
    }
  }

  private static ImportOutcome store(Path bundle, String name, Side target) throws IOException {
    Route route = Route.of("imports").with("file", name + ".zip").with("name", name);
    try {
      return target.api().upload(route, bundle, ImportOutcome.class);
    } catch (BadInputException refusal) {
      throw new BadInputException(
          "Nothing was stored %s. %s%s"
              .formatted(target.place(), refusal.getMessage(), adviceOnName(name, target)),
          refusal);
    }
  }

  private static String adviceOnName(String name, Side target) throws IOException {
    try {
      CampaignInfo holder = target.api().get(Route.of("campaigns", name), CampaignInfo.class);
      return " That campaign is owned by %s. Only an earlier copy of your own is extended, so give this one a name with --name."
          .formatted(holder.owner());
    } catch (BadInputException nameIsFree) {
      return "";
    }
  }

  private static String describe(ImportOutcome outcome, Side target) {
    String sentence =
        outcome.changed()
            ? "The campaign '%s' %s now has %d runs."
            : "Nothing was added. The campaign '%s' %s has all %d runs already.";
    return sentence.formatted(outcome.campaign(), target.place(), outcome.runs());
  }

  /** {@code trialbook push}. */
  @Command(
      name = "push",
      footerHeading = "%nExample:%n",
      footer = "  trialbook push my-study --server https://trialbook.example.org",
      description = {
        "Copy a campaign to a lab's server, with its traces and its programs' source.",
        "Pushing it again adds the runs that are new. The server never runs the source."
      })
  static final class Push extends TransferCommand {
    @Override
    public Integer call() throws IOException {
      Side lab = lab();
      database.requireExisting();
      try (Session session = openHere()) {
        copy(find(here(session)), here(session), lab);
      }
      return Trialbook.DONE;
    }
  }

  /** {@code trialbook pull}. */
  @Command(
      name = "pull",
      footerHeading = "%nExample:%n",
      footer = "  trialbook pull their-study --server https://trialbook.example.org",
      description = {
        "Copy a campaign from a lab's server, with its traces and its programs' source.",
        "Pulling it again adds the runs that are new. The source is stored, and never run."
      })
  static final class Pull extends TransferCommand {
    @Override
    public Integer call() throws IOException {
      Side lab = lab();
      CampaignInfo original = find(lab);
      try (Session session = openHere()) {
        copy(original, lab, here(session));
      }
      return Trialbook.DONE;
    }
  }
}
