package org.trialbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.comparison.Comparisons;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTables;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.report.ComparisonFiles;
import org.trialbook.api.report.Inputs;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.formats.read.LoadedResults;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.formats.read.ResultFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trialbook compare}. */
@Command(
    name = "compare",
    footerHeading = "%nExamples:%n",
    footer = {
      "  trialbook compare my-study wang2014-table1",
      "  trialbook compare my-study wang2014-table1 --format paper --out paper.zip",
      "  trialbook compare results.csv --reference mine --zero 1e-8"
    },
    description = "Compare campaigns, published tables and result files. Files need no database.")
class CompareCommand implements Callable<Integer> {
  private static final Pattern LOOKS_LIKE_A_FILE =
      Pattern.compile(
          "(?i)[./~].*/.*|/.*|.*\\.(csv|tsv|txt|xlsx?|ods|mat|np[yz]|tex|tar|zip|tgz|gz|json|info)");

  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "A file, folder or archive of results; else a campaign or a published table.")
  private List<String> sources;

  @Mixin private OutputOptions output;
  @Mixin private ComparisonFlags comparison;
  @Mixin private ReadFlags reading;
  @Mixin private ServerOptions server;

  private final List<Dataset> datasets = new ArrayList<>();
  private final List<PublishedTable> tables = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    output.checkForComparison();
    ComparisonOptions options = comparison.options();
    if (sources.stream().noneMatch(CompareCommand::isFile)) {
      reading.reportUnused();
    }
    if (sources.stream().allMatch(CompareCommand::isAtHand)) {
      compareHere(options, null);
      return Trialbook.DONE;
    }
    try (Session session = server.open()) {
      if (sources.stream().anyMatch(CompareCommand::isFile)) {
        compareHere(options, session.api());
      } else {
        output.deliver(
            session
                .api()
                .download(
                    Route.of("comparison", "export")
                        .withEach("source", sources)
                        .with(options.toParameters())
                        .with(output.parameters())));
      }
    } catch (BadInputException failure) {
      throw explained(failure);
    }
    return Trialbook.DONE;
  }

  private static boolean isFile(String source) {
    return !source.isBlank() && Files.exists(Path.of(source));
  }

  private static boolean isAtHand(String source) {
    return isFile(source) || PublishedTables.find(source).isPresent();
  }

  /** A mistyped path was looked for among the campaigns, which is not what the user meant. */
  private BadInputException explained(BadInputException failure) {
    return sources.stream()
        .filter(
            source ->
                LOOKS_LIKE_A_FILE.matcher(source).matches()
                    && !isFile(source)
                    && failure.getMessage().contains("'" + source + "'"))
        .findFirst()
        .map(
            source ->
                new BadInputException("There is no file or campaign '" + source + "'.", failure))
        .orElse(failure);
  }

  private void compareHere(ComparisonOptions options, @Nullable ApiClient api) throws IOException {
    Catalog catalog = BuiltIn.catalog();
    for (String source : sources.stream().distinct().toList()) {
      if (isFile(source)) {
        addFile(Path.of(source), options, catalog);
      } else if (api == null) {
        tables.add(PublishedTables.find(source).orElseThrow());
      } else {
        Inputs stored =
            api.get(
                Route.of("comparison", "inputs")
                    .with("source", source)
                    .with(ComparisonOption.BUDGET, options.budget()),
                Inputs.class);
        datasets.addAll(stored.datasets());
        tables.addAll(stored.tables());
      }
    }
    String name = datasets.isEmpty() ? tables.get(0).name() : datasets.get(0).name();
    output.deliver(
        ComparisonFiles.export(
            Comparisons.compare(datasets, tables, options, catalog), output.request(), name));
  }

  private void addFile(Path path, ComparisonOptions options, Catalog catalog) {
    LoadedResults loaded =
        new ResultFiles(catalog, ReadLimits.ofThisProcess())
            .load(path, reading.options(options.maximize()), options.budget());
    ReadFlags.report(loaded.findings());
    reading.saveLayout(loaded.findings());
    datasets.addAll(loaded.datasets());
    tables.addAll(loaded.publishedTables());
  }
}
