package org.trialbook.cli.tryout;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.trialbook.api.plugin.StackTraces;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.run.Runner;

/** One run to try an algorithm on. It has the bits of a campaign's run with the same seed. */
public record Tryout(Suite suite, ProblemKey problem, long budget, long seed) {

  /**
   * Runs the algorithm in the foreground, and prints a report.
   *
   * @param repeat whether to run it again in the background, to see if the seed gives the same run
   * @return whether every run finished
   */
  public boolean run(Candidate candidate, Map<String, String> parameters, boolean repeat) {
    System.out.println(heading(candidate.foreground(), parameters));
    Attempt first = attempt(candidate.foreground(), parameters);
    Attempt second =
        repeat && first.finished() ? attemptQuietly(candidate.background(), parameters) : null;
    System.out.println();
    System.out.print(new TryoutReport(this, first, second).text());
    Attempt last = second == null ? first : second;
    if (!last.finished()) {
      System.err.println("\n" + last.failure());
    }
    return last.finished();
  }

  long protocolBudget() {
    return suite.protocol().budget().applyAsLong(problem.dimension());
  }

  private String heading(Algorithm algorithm, Map<String, String> parameters) {
    Configuration configuration = algorithm.configure(parameters);
    String values =
        configuration.parameters().entrySet().stream()
            .map(parameter -> " " + parameter.getKey() + "=" + parameter.getValue())
            .collect(Collectors.joining());
    return String.format(
        Locale.ROOT,
        "Trying %s%s on %s %s at D = %d, with seed %d.",
        algorithm.name(),
        values,
        suite.title(),
        ProblemKey.functionLabel(problem.function()),
        problem.dimension(),
        seed);
  }

  private Attempt attempt(Algorithm algorithm, Map<String, String> parameters) {
    try (ObservedProblem observed =
        new ObservedProblem(suite.create(problem, Noise.seeded(seed)))) {
      try {
        return new Attempt(observed, Runner.run(algorithm, parameters, observed, budget, seed), "");
      } catch (RuntimeException | Error failure) {
        return new Attempt(observed, null, StackTraces.describe(failure));
      }
    }
  }

  /** A plug-in prints through this process's own streams. */
  private Attempt attemptQuietly(Algorithm algorithm, Map<String, String> parameters) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    System.setOut(nowhere);
    System.setErr(nowhere);
    try {
      return attempt(algorithm, parameters);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }
}
