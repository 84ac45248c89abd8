package org.trialbook.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook export}. */
@Command(
    name = "export",
    footerHeading = "%nExamples:%n",
    footer = {
      "  trialbook export my-study --format paper --out paper.zip",
      "  trialbook export my-study --figure convergence --format pdf --out curves.pdf",
      "  trialbook export my-study --format runs --out runs.csv"
    },
    description = {
      "Export a campaign's tables and figures, or its runs themselves.",
      "Further formats: runs and traces (CSV); coco, iohprofiler and cec (for those tools); bundle (for another lab)."
    })
class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CAMPAIGN", description = "Its name, as 'list' shows it.")
  private String campaign;

  @Mixin private OutputOptions output;
  @Mixin private ComparisonFlags comparison;
  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    Route route =
        Route.of("campaigns", campaign, "export")
            .with(output.parameters())
            .with(comparison.options().toParameters());
    try (Session session = server.open()) {
      output.deliver(session.api().download(route));
    }
    return Trialbook.DONE;
  }
}
