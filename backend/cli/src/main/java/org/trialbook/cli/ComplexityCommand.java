package org.trialbook.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.table.Table;
import org.trialbook.api.catalog.Measured;
import org.trialbook.api.catalog.Question;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.core.Names;
import org.trialbook.formats.table.CsvExport;
import org.trialbook.formats.table.LatexTable;
import org.trialbook.formats.table.MarkdownTable;
import org.trialbook.formats.table.Records;
import org.trialbook.formats.table.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trialbook complexity}. */
@Command(
    name = "complexity",
    description =
        "Measure an algorithm's T0, T1 and T2 as a CEC competition asks, and print the table.")
class ComplexityCommand implements Callable<Integer> {
  private static final List<String> FORMATS = List.of("text", "md", "latex", "csv");

  @Option(
      names = "--suite",
      paramLabel = "S",
      required = true,
      description = "cec2005, cec2013, cec2014, cec2017, cec2020, cec2021 or cec2022.")
  private String suite = "";

  @Option(names = "--algorithm", paramLabel = "A", required = true, description = "Such as jso.")
  private String algorithm = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the algorithm, such as NP=50.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--dimensions",
      split = ",",
      arity = "1..*",
      paramLabel = "D",
      description = "Default: those of the suite's protocol.")
  private @Nullable List<Integer> dimensions;

  @Option(names = "--format", paramLabel = "F", description = "text (default), md, latex or csv.")
  private String format = "text";

  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    String chosen = Names.require("format", format, FORMATS, Function.identity());
    Table table = ComplexityTable.of(measure());
    switch (chosen) {
      case "csv" -> CsvExport.write(Records.of(table), System.out);
      case "md" -> System.out.print(MarkdownTable.render(table));
      case "latex" -> System.out.print(LatexTable.render(table));
      default -> System.out.print(TextTable.render(table));
    }
    return Trialbook.DONE;
  }

  private Measured measure() throws IOException {
    Question question = new Question(algorithm, parameters, dimensions);
    try (Session session = server.open()) {
      return session
          .api()
          .call("POST", Route.of("suites", suite, "complexity"), question, Measured.class);
    }
  }
}
