package org.trialbook.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trialbook.cli.tryout.Candidate;
import org.trialbook.cli.tryout.Candidates;
import org.trialbook.cli.tryout.Tryout;
import org.trialbook.core.BadInputException;
import org.trialbook.programs.source.ProgramSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trialbook try}. */
@Command(
    name = "try",
    footerHeading = "%nExamples:%n",
    footer = {
      "  trialbook try my_de.py",
      "  trialbook try my_de.py NP=20 F=0.7 --function 4 --dimension 30",
      "  trialbook try my_es.cpp --under 'gdb --args'"
    },
    description = {
      "Run your own algorithm once, in the foreground and with no database, and check it.",
      "It shows the algorithm's prints and errors, and a debugger can stop in it."
    })
class TryCommand implements Callable<Integer> {
  @Mixin private ProgramArgument file;

  @Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description = "The algorithm's parameters. The others keep their defaults.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "One of a plug-in's or a spec's algorithms. Default: each in turn.")
  private @Nullable String algorithm;

  @Option(
      names = "--under",
      paramLabel = "COMMAND",
      description = "A debugger or a profiler to start the program with, such as 'gdb --args'.")
  private String under = "";

  @Option(names = "--once", description = "Leave out the second run, which checks the seed.")
  private boolean once;

  @Mixin private TryoutOptions problem;
  @Mixin private UnusedServerOptions unused;

  @Override
  public Integer call() throws IOException {
    Map<String, String> given = parsedParameters();
    List<String> wrapper = under.isBlank() ? List.of() : List.of(under.strip().split("\\s+"));
    try (Candidates candidates = new Candidates(System.getenv())) {
      for (ProgramSpec program : file.programs()) {
        candidates.add(program, wrapper);
      }
      Tryout tryout = problem.tryout(candidates.suites());
      boolean allFinished = true;
      for (Candidate candidate : candidates.named(algorithm)) {
        allFinished &= tryout.run(candidate, given, !once);
      }
      return allFinished ? Trialbook.DONE : Trialbook.FAILED;
    }
  }

  private Map<String, String> parsedParameters() {
    Map<String, String> given = new LinkedHashMap<>();
    for (String parameter : parameters) {
      String[] parts = parameter.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "Write a parameter as NAME=VALUE, such as NP=20, but this is '" + parameter + "'.");
      }
      if (given.put(parts[0], parts[1]) != null) {
        throw new BadInputException("The parameter " + parts[0] + " is given twice.");
      }
    }
    return given;
  }
}
