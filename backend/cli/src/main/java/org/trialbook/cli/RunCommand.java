package org.trialbook.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.api.Download;
import org.trialbook.api.Limits;
import org.trialbook.api.spec.Overrides;
import org.trialbook.api.spec.Presets;
import org.trialbook.api.spec.SpecReader;
import org.trialbook.cli.client.Failure;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.formats.ExportOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook run}. */
@Command(
    name = "run",
    footerHeading = "%nExamples:%n",
    footer = {
      "  trialbook run cobide-table1 --runs 5",
      "  trialbook run study.yaml --format latex --out tables.tex"
    },
    description = "Submit a spec or a preset, show its progress, and print the comparison.")
class RunCommand implements Callable<Integer> {
  /** The server applies its own limits on a spec. These only bound what is read. */
  private static final Limits READ_LIMITS =
      new Limits(64 * Limits.DEFAULT.specBytes(), 0, 0, 0, Limits.DEFAULT.nesting());

  @Parameters(
      paramLabel = "SPEC|PRESET",
      description = "A YAML or JSON file, - for standard input, or a preset's name.")
  private String source;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs on each problem, in place of the spec's.")
  private @Nullable String runs;

  @Option(
      names = "--budget",
      paramLabel = "B",
      description = "Evaluations a run, such as 30000 or 1000*D, in place of the spec's.")
  private @Nullable String budget;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description =
          "The campaign's name. Default: the spec's, with a suffix for --runs and --budget.")
  private @Nullable String name;

  @Mixin private WorkerOptions workers;
  @Mixin private OutputOptions output;
  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    output.checkForComparison();
    String spec = readSpec();
    try (Session session = server.open(workers.threads())) {
      String pinned =
          server.isRemote()
              ? spec
              : LocalPrograms.install(spec, specFolder(), session, READ_LIMITS);
      CampaignWatch watch =
          CampaignWatch.submit(
              session, pinned, new Overrides(name, runs, budget), workers.threads());
      int status = watch.await();
      output.deliver(watch.comparison(output.parameters()));
      if (output.isPlainText()) {
        printReproductions(watch);
      }
      return status;
    }
  }

  private Path specFolder() {
    return Path.of(source).toAbsolutePath().resolveSibling("");
  }

  private String readSpec() throws IOException {
    if (source.equals("-")) {
      return SpecReader.decode(System.in, READ_LIMITS);
    }
    Path file = Path.of(source);
    if (!Files.exists(file) || Files.isDirectory(file)) {
      return presetText();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return SpecReader.decode(in, READ_LIMITS);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + Failure.reason(e) + ".", e);
    }
  }

  private String presetText() {
    List<String> names = Presets.all().stream().map(Presets.Preset::name).toList();
    String complaint =
        "There is no file '" + source + "'. " + Names.unknown("preset", source, names);
    return Presets.find(source).orElseThrow(() -> new BadInputException(complaint)).text();
  }

  private static void printReproductions(CampaignWatch watch) throws IOException {
    for (String table : watch.campaign().published()) {
      try {
        Download check =
            watch.comparison(
                Map.of(ExportOption.TABLE.name(), TableKind.REPRODUCTION.toString()), table);
        System.out.println();
        check.content().writeTo(System.out);
      } catch (BadInputException nothingInCommon) {
        System.err.println(
            "No reproduction check against " + table + ": " + nothingInCommon.getMessage());
      }
    }
  }
}
