package org.trialbook.cli.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trialbook.api.catalog.BuiltIn;
import org.trialbook.core.Catalog;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.Runner;
import org.trialbook.programs.Program;
import org.trialbook.programs.ProgramRunner;
import org.trialbook.programs.process.Folders;
import org.trialbook.programs.source.ProgramSpec;

/**
 * What a program pays to have points evaluated, beside Java and beside the REST route. Each figure
 * comes from whole runs, so it holds the function, the counting and the search for the best point.
 */
final class RoundTrips {
  private static final int CALLS_A_ROUND = 10_000;
  private static final int DIMENSION = 30;
  private static final List<Integer> POINTS_A_CALL = List.of(1, 100);
  private static final Parameter<Integer> POINTS = Parameter.integer("N", 1, 1, "Points a call.");
  private static final Algorithm IN_JAVA =
      Algorithm.named("round-trip", "Round trip")
          .summary("Asks for the same N points until the budget is spent.")
          .parameters(POINTS)
          .build(configuration -> search -> evaluateInJava(search, configuration.get(POINTS)));

  private final Suite suite = BuiltIn.catalog().suite("cec2005");
  private final ProblemKey sphere = suite.problem("1", 1, DIMENSION);
  private final ProgramRunner runner;
  private final Path folder;
  private final int calls;

  /** A program among this package's resources. */
  enum Caller {
    PYTHON("Python", "round_trip.py"),
    C("C", "round_trip.c"),
    OCTAVE_FOBJ("Octave's fobj(x)", "round_trip_fobj.m"),
    OCTAVE_PROBLEM("Octave's problem(x)", "round_trip.m");

    private final String title;
    private final String file;

    Caller(String title, String file) {
      this.title = title;
      this.file = file;
    }
  }

  /** Measures rounds of this many calls, with the programs in an empty folder. */
  RoundTrips(ProgramRunner runner, Path folder, int calls) {
    this.runner = runner;
    this.folder = folder;
    this.calls = calls;
  }

  static List<Reading> measure(Lab lab) throws IOException {
    Path folder = Files.createTempDirectory("trialbook-bench-");
    try (ProgramRunner runner = new ProgramRunner(folder.resolve("builds"), System.getenv())) {
      RoundTrips trips = new RoundTrips(runner, folder, CALLS_A_ROUND);
      List<Reading> readings = new ArrayList<>();
      for (Caller caller : Caller.values()) {
        readings.addAll(trips.besideJava(caller));
      }
      readings.addAll(trips.routeBesidePython(lab.api().address()));
      return readings;
    } finally {
      Folders.delete(folder);
    }
  }

  List<Reading> besideJava(Caller caller) throws IOException {
    Program program = load(caller);
    if (!program.manifest().loads()) {
      return List.of(skipped(caller.title, program));
    }
    List<Reading> readings = new ArrayList<>();
    for (int points : POINTS_A_CALL) {
      readings.add(
          Reading.of(
              "%s, %d %s a call".formatted(caller.title, points, points == 1 ? "point" : "points"),
              cost(runner.algorithm(program, report -> {}), points).cpuMicros(),
              "µs of CPU",
              cost(IN_JAVA, points).cpuMicros(),
              "in Java"));
    }
    return readings;
  }

  private List<Reading> routeBesidePython(URI server) throws IOException {
    String work = "The REST route from Python, 1 point a call";
    Program python = load(Caller.PYTHON);
    if (!python.manifest().loads()) {
      return List.of(skipped(work, python));
    }
    RouteCalls route =
        new RouteCalls(server, python.manifest().interpreter(), copy("route_client.py"), sphere);
    CallCost rest = CallCost.warm(() -> route.round(calls));
    CallCost piped = cost(runner.algorithm(python, report -> {}), 1);
    return List.of(
        Reading.of(work, rest.cpuMicros(), "µs of CPU", piped.cpuMicros(), "as a program"),
        Reading.of(
            "  by the wall clock", rest.wallMicros(), "µs", piped.wallMicros(), "as a program"));
  }

  private CallCost cost(Algorithm algorithm, int points) throws IOException {
    Catalog catalog = new Catalog(List.of(algorithm), List.of(suite));
    RunDefinition run =
        new RunDefinition(
            algorithm.configure(Map.of(POINTS.name(), String.valueOf(points))),
            sphere,
            suite.version(),
            (long) calls * points,
            null,
            1);
    return CallCost.warm(
        () -> {
          long start = System.nanoTime();
          double cpuSeconds = Runner.run(catalog, run).cpuSeconds();
          return CallCost.of(cpuSeconds, (System.nanoTime() - start) / 1e9, calls);
        });
  }

  private static void evaluateInJava(Search search, int count) {
    double[][] points = new double[count][DIMENSION];
    double[] values = new double[count];
    while (search.running()) {
      search.evaluate(points, count, values);
    }
  }

  private static Reading skipped(String work, Program program) {
    String reason = program.manifest().failure().lines().findFirst().orElse("");
    System.err.println(work + " is skipped. " + reason);
    return new Reading(work, "skipped", "", "");
  }

  private Program load(Caller caller) throws IOException {
    return runner.load(ProgramSpec.ofFile(copy(caller.file)));
  }

  private Path copy(String resource) throws IOException {
    try (InputStream content = RoundTrips.class.getResourceAsStream(resource)) {
      return Files.write(folder.resolve(resource), Objects.requireNonNull(content).readAllBytes());
    }
  }
}
