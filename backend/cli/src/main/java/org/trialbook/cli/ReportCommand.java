package org.trialbook.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.trialbook.api.report.NewReport;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook report}. */
@Command(
    name = "report",
    description = "Freeze a comparison under a permanent link, and export, share or delete one.",
    subcommands = {
      ReportCommand.Freeze.class,
      ReportCommand.Export.class,
      ShareCommands.Share.class,
      ShareCommands.Links.class,
      ShareCommands.Unshare.class,
      ReportCommand.Delete.class
    })
class ReportCommand {

  @Command(
      name = "freeze",
      description = "Freeze a comparison, and print its key, link and content hash.")
  static class Freeze implements Callable<Integer> {
    @Parameters(
        arity = "1..*",
        paramLabel = "SOURCE",
        description = "A campaign or a published table.")
    private List<String> sources;

    @Option(names = "--title", paramLabel = "TEXT", description = "Default: the sources' names.")
    private String title = "";

    @Mixin private ComparisonFlags comparison;
    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      NewReport request = new NewReport(sources, comparison.options().toParameters(), title);
      try (Session session = server.open()) {
        ReportInfo report =
            session.api().call("POST", Route.of("reports"), request, ReportInfo.class);
        System.out.println("key     " + report.key());
        System.out.println(
            "link    "
                + (session.temporary() ? "" : session.api().address())
                + "/reports/"
                + report.key());
        System.out.println("sha256  " + report.contentSha256());
      }
      return Trialbook.DONE;
    }
  }

  @Command(name = "export", description = "Export a report's tables and figures.")
  static class Export implements Callable<Integer> {
    @Parameters(paramLabel = "KEY", description = "As 'list reports' shows it.")
    private String key;

    @Mixin private OutputOptions output;
    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      output.checkForComparison();
      try (Session session = server.open()) {
        output.deliver(
            session.api().download(Route.of("reports", key, "export").with(output.parameters())));
      }
      return Trialbook.DONE;
    }
  }

  @Command(name = "delete", description = "Delete a report, with the runs that nothing else holds.")
  static class Delete implements Callable<Integer> {
    @Parameters(paramLabel = "KEY", description = "As 'list reports' shows it.")
    private String key;

    @Mixin private ServerOptions server;

    @Override
    public Integer call() throws IOException {
      try (Session session = server.open()) {
        System.out.println(
            session.api().call("DELETE", Route.of("reports", key), null, ReportInfo.class).title()
                + ": deleted");
      }
      return Trialbook.DONE;
    }
  }
}
