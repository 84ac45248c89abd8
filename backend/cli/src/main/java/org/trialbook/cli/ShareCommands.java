package org.trialbook.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.trialbook.api.report.IssuedLink;
import org.trialbook.api.report.NewLink;
import org.trialbook.api.report.ReportLinkInfo;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands of {@code trialbook report} that manage links for reviewers. */
final class ShareCommands {
  private ShareCommands() {}

  @Command(
      name = "share",
      description = "Create a read-only link for reviewers, and print it once.")
  static class Share implements Callable<Integer> {
    @Parameters(paramLabel = "KEY", description = "As 'list reports' shows it.")
    private String key;

    @Option(
        names = "--label",
        paramLabel = "TEXT",
        description = "Whom it is for. Default: ${DEFAULT-VALUE}.")
    private String label = "reviewers";

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      Route links = Route.of("reports", key, "links");
      NewLink request = new NewLink(label);
      try (Session session = server.open()) {
        IssuedLink issued = session.api().call("POST", links, request, IssuedLink.class);
        String address = session.temporary() ? "" : session.api().address().toString();
        System.err.println("Link " + issued.link().id() + ", shown this once:");
        System.out.println(issued.urlOr(address));
      }
      return Trialbook.DONE;
    }
  }

  @Command(name = "links", description = "List a report's links for reviewers.")
  static class Links implements Callable<Integer> {
    @Parameters(paramLabel = "KEY", description = "As 'list reports' shows it.")
    private String key;

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      try (Session session = server.open()) {
        ReportLinkInfo[] links =
            session.api().get(Route.of("reports", key, "links"), ReportLinkInfo[].class);
        Columns.print(
            List.of("ID", "LABEL", "CREATED BY", "CREATED"),
            Arrays.stream(links).map(Links::row).toList());
      }
      return Trialbook.DONE;
    }

    private static List<String> row(ReportLinkInfo link) {
      return List.of(
          String.valueOf(link.id()),
          link.label(),
          link.createdBy(),
          Columns.time(link.createdAt()));
    }
  }

  @Command(name = "unshare", description = "Revoke a link for reviewers.")
  static class Unshare implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "KEY", description = "As 'list reports' shows it.")
    private String key;

    @Parameters(index = "1", paramLabel = "ID", description = "As 'report links' shows it.")
    private long id;

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      Route route = Route.of("reports", key, "links", id);
      try (Session session = server.open()) {
        ReportLinkInfo link = session.api().call("DELETE", route, null, ReportLinkInfo.class);
        System.out.println("Link " + link.id() + " (" + link.label() + "): revoked");
      }
      return Trialbook.DONE;
    }
  }
}
