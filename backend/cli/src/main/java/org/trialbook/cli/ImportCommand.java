package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.formats.read.Findings;
import org.trialbook.formats.read.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook import}. */
@Command(
    name = "import",
    footerHeading = "%nExamples:%n",
    footer = {
      "  trialbook import results.csv --name last-year",
      "  trialbook import results/ --suite cec2017 --budget 10000*D"
    },
    description =
        "Store another tool's results, or a bundle, as a campaign; and a paper's table as a published table.")
class ImportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATH",
      description = "A file, a folder, a zip or a tgz. Its format is detected.")
  private Path path;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Default: the file's or folder's name.")
  private @Nullable String name;

  @Option(names = "--maximize", description = "Larger results are better.")
  private @Nullable Boolean maximize;

  @Mixin private ReadFlags reading;
  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    ReadOptions options = reading.options(maximize);
    try (Parcel parcel = Parcel.of(path);
        Session session = server.open()) {
      Route route =
          Route.of("imports")
              .with("file", parcel.name())
              .with("name", name)
              .with(options.toParameters());
      ImportOutcome outcome = session.api().upload(route, parcel.file(), ImportOutcome.class);
      Findings findings = outcome.findings();
      if (findings != null) {
        ReadFlags.report(findings);
        reading.saveLayout(findings);
        findings.warnings().forEach(warning -> System.err.println("Warning: " + warning));
      }
      System.out.println(outcome.describe());
      if (findings != null && !findings.gaps().isEmpty()) {
        System.err.println("'trialbook amend' adds what is missing, without importing again.");
      }
    }
    return Trialbook.DONE;
  }
}
