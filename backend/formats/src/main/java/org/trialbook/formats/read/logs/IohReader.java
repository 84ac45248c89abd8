package org.trialbook.formats.read.logs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.formats.exchange.IohWriter;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.read.BestSoFar;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.input.InputFile;

/** Reads IOHprofiler's current format: a JSON index per algorithm and function, and data files. */
public final class IohReader {
  private static final long MOST_EVALUATIONS = 1_000_000_000_000_000L;

  /** The data files have ten decimals; the index has all digits. */
  private static final double ROUNDING = 1e-9;

  private static final List<String> BBOB_NAMES =
      List.of(
          ("Sphere Ellipsoid Rastrigin BuecheRastrigin LinearSlope AttractiveSector StepEllipsoid"
                  + " Rosenbrock RosenbrockRotated EllipsoidRotated Discus BentCigar SharpRidge"
                  + " DifferentPowers RastriginRotated Weierstrass Schaffers10 Schaffers1000"
                  + " GriewankRosenbrock Schwefel Gallagher101 Gallagher21 Katsuura"
                  + " LunacekBiRastrigin")
              .split(" "));

  private final Reading reading;
  private final LoggedRuns logs;
  private final IohJson json;

  /** What an index says of all its runs. */
  private record Experiment(
      InputFile index, JsonNode root, Map<String, String> attributes, boolean maximize) {
    Place place() {
      return index.place();
    }
  }

  public IohReader(Reading reading, LoggedRuns logs) {
    this.reading = reading;
    this.logs = logs;
    json = new IohJson(reading.limits());
  }

  public void read(InputFile index) {
    TextFile text = index.text(reading);
    reading.noteEncoding(text);
    JsonNode root = json.parse(text);
    boolean maximize = reading.direction(index.place(), root.path("maximization").asBoolean());
    Experiment experiment = new Experiment(index, root, attributes(root), maximize);
    for (JsonNode scenario : IohJson.list(index.place(), root, "scenarios")) {
      logs.dataFile(index, index.place(), scenario.path("path").asText())
          .ifPresent(data -> readScenario(experiment, scenario, data));
    }
  }

  private static Map<String, String> attributes(JsonNode root) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("info", root.path("algorithm").path("info").asText());
    for (JsonNode attribute : root.path("experiment_attributes")) {
      attribute
          .properties()
          .forEach(pair -> attributes.put(pair.getKey(), pair.getValue().asText()));
    }
    attributes.values().removeIf(String::isEmpty);
    return attributes;
  }

  private void readScenario(Experiment experiment, JsonNode scenario, TextFile data) {
    Place place = experiment.place();
    JsonNode runs = IohJson.list(place, scenario, "runs");
    int dimension = (int) IohJson.count(place, scenario, "dimension", Integer.MAX_VALUE);
    List<Long> lengths = new ArrayList<>();
    runs.forEach(run -> lengths.add(IohJson.count(place, run, "evals", MOST_EVALUATIONS)));
    long budget = runs.path(0).has("budget") ? 0 : logs.proposeBudget(lengths);
    try (DataBlocks blocks = new DataBlocks(data, experiment.maximize())) {
      for (JsonNode run : runs) {
        DataBlocks.Block block = LoggedRuns.announced(blocks, data);
        RunRecord.Builder built = build(experiment, run, dimension, block);
        built.budget(
            run.has("budget") ? IohJson.count(place, run, "budget", MOST_EVALUATIONS) : budget);
        reading.add(block.place(), built.build(), details(experiment, run));
      }
      logs.warnOfSurplus(blocks, data);
    }
  }

  private RunRecord.Builder build(
      Experiment experiment, JsonNode run, int dimension, DataBlocks.Block block) {
    Place place = experiment.place();
    int instance = (int) IohJson.count(place, run, "instance", Integer.MAX_VALUE);
    boolean isValue = "value".equals(experiment.attributes().get(IohWriter.RESULT_ATTRIBUTE));
    return LoggedRuns.run(
            experiment.root().path("algorithm").path("name").asText(),
            problem(experiment, instance, dimension),
            withExactBest(experiment, run.path("best"), block),
            IohJson.count(place, run, "evals", MOST_EVALUATIONS))
        .seed(run.path("seed").isIntegralNumber() ? run.path("seed").asLong() : null)
        .isError(!experiment.maximize() && !isValue);
  }

  private BestSoFar withExactBest(Experiment experiment, JsonNode best, DataBlocks.Block block) {
    BestSoFar log = block.log();
    if (!best.path("y").isNumber() || !best.has("evals")) {
      return log;
    }
    double exact = best.path("y").asDouble();
    boolean rounded = Math.abs(exact - log.best()) <= ROUNDING * Math.max(1, Math.abs(exact));
    if (!rounded && !log.isBetter(exact, log.best())) {
      reading.warn(block.place(), "the run's rows are better than its index says, and are used.");
      return log;
    }
    BestSoFar last = new BestSoFar(experiment.maximize());
    last.add(
        block.place(), IohJson.count(experiment.place(), best, "evals", MOST_EVALUATIONS), exact);
    return log.map(block.place(), value -> log.isBetter(value, exact) ? exact : value)
        .merge(block.place(), last);
  }

  private ProblemKey problem(Experiment experiment, int instance, int dimension) {
    String suite = experiment.root().path("suite").asText();
    String function = experiment.root().path("function_id").asText();
    String name = experiment.root().path("function_name").asText();
    String own = experiment.attributes().get(IohWriter.FUNCTION_ATTRIBUTE);
    boolean unknown = suite.isEmpty() || suite.equals(IohWriter.UNKNOWN_SUITE);
    if (own != null || !unknown) {
      return new ProblemKey(
          unknown ? "" : suite, own == null ? function : own, instance, dimension);
    }
    if (BBOB_NAMES.contains(name)
        && function.equals(String.valueOf(BBOB_NAMES.indexOf(name) + 1))) {
      reading.propose(ReadOption.SUITE, "bbob", "the functions have BBOB's numbers and names");
      return new ProblemKey("bbob", function, instance, dimension);
    }
    boolean byName =
        reading
            .propose(ReadOption.SUITE, "", "the log names none, so functions go by their names")
            .isEmpty();
    return new ProblemKey("", byName && !name.isBlank() ? name : function, instance, dimension);
  }

  private static Map<String, String> details(Experiment experiment, JsonNode run) {
    Map<String, String> details = new LinkedHashMap<>(experiment.attributes());
    details.remove(IohWriter.FUNCTION_ATTRIBUTE);
    details.remove(IohWriter.RESULT_ATTRIBUTE);
    for (JsonNode name : experiment.root().path("run_attributes")) {
      details.put(name.asText(), run.path(name.asText()).asText());
    }
    if (run.path("best").path("x").size() > 0) {
      details.put("best point", run.path("best").path("x").toString());
    }
    return details;
  }
}
