package org.trialbook.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.campaign.Amended;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook amend}. */
@Command(
    name = "amend",
    footerHeading = "%nExample:%n",
    footer = "  trialbook amend last-year --suite cec2017 --dimension 30 --budget 10000*D",
    description =
        "Give imported results the suite, dimension or budget that their file did not state.")
class AmendCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "An imported campaign or published table.")
  private String name;

  @Option(names = "--suite", paramLabel = "SUITE", description = "Such as cec2017.")
  private @Nullable String suite;

  @Option(names = "--dimension", paramLabel = "N", description = "Such as 30.")
  private @Nullable String dimension;

  @Option(
      names = "--budget",
      paramLabel = "BUDGET",
      description = "The evaluations that each run was allowed, such as 3e5 or 10000*D.")
  private @Nullable String budget;

  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    Route route =
        Route.of("imports", name, "amend")
            .with("suite", suite)
            .with("dimension", dimension)
            .with("budget", budget);
    try (Session session = server.open()) {
      System.out.println(session.api().call("POST", route, null, Amended.class).describe());
    }
    return Trialbook.DONE;
  }
}
