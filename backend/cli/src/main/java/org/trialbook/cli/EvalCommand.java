package org.trialbook.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trialbook.api.Limits;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.api.catalog.Evaluator;
import org.trialbook.api.catalog.Points;
import org.trialbook.api.catalog.Values;
import org.trialbook.cli.client.ApiClient;
import org.trialbook.cli.client.Route;
import org.trialbook.cli.local.Session;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.random.RandomStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trialbook eval}. */
@Command(
    name = "eval",
    description = {
      "Evaluate points from standard input, and print one value a line.",
      "A line is: function, instance, dimension, a value that is ignored, and the coordinates. A header line is optional."
    })
class EvalCommand implements Callable<Integer> {
  @Option(names = "--suite", paramLabel = "S", required = true, description = "Such as cec2005.")
  private String suite = "";

  @Option(names = "--no-noise", description = "Switch a noisy function's noise off.")
  private boolean noNoise;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the noise. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(names = "--error", description = "Print the error, not the objective value.")
  private boolean error;

  @Mixin private ServerOptions server;

  @Override
  public Integer call() throws IOException {
    Optional<Suite> builtIn =
        BuiltIn.catalog().findSuite(suite).filter(found -> found.unavailable().isEmpty());
    if (builtIn.isPresent()) {
      try (Evaluator evaluator =
          new Evaluator(
              builtIn.get(), noNoise ? Noise.OFF : Noise.seeded(seed), error, Limits.DEFAULT)) {
        evaluateInput(line -> evaluator.evaluate(line.function(), line.instance(), line.point()));
      }
    } else {
      try (Session session = server.open()) {
        evaluateOnServer(session.api());
      }
    }
    return Trialbook.DONE;
  }

  /** For a suite whose data or code only the server has. Each line gets noise of its own. */
  private void evaluateOnServer(ApiClient api) throws IOException {
    Route route = Route.of("suites", suite, "evaluations");
    api.call("POST", route, new Points("", 1, List.of(), error, null), Values.class);
    RandomStream seeds = new RandomStream(seed);
    evaluateInput(
        line -> {
          Points points =
              new Points(
                  line.function(),
                  line.instance(),
                  List.of(line.point()),
                  error,
                  noNoise ? null : seeds.nextLong());
          return api.call("POST", route, points, Values.class).values()[0];
        });
  }

  private interface Objective {
    double at(PointLine line) throws IOException;
  }

  private static void evaluateInput(Objective objective) throws IOException {
    BufferedReader input = new BufferedReader(PointLine.decode(System.in));
    int number = 1;
    for (String text = input.readLine(); text != null; text = input.readLine(), number++) {
      try {
        Optional<PointLine> line = PointLine.parse(text);
        if (line.isPresent()) {
          System.out.println(Decimals.exact(objective.at(line.get())));
        }
      } catch (BadInputException e) {
        throw new BadInputException("Line " + number + ": " + e.getMessage(), e);
      }
    }
  }
}
