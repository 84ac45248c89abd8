package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.DatasetColumn;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.Catalog;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Box;
import org.trialbook.core.problem.Dimensions;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;
import org.trialbook.core.run.Curve;

/** Made-up sources for tests of comparisons. */
final class Lab {
  static final Citation PAPER =
      new Citation(
          "storn1997",
          Citation.Kind.ARTICLE,
          List.of("Storn, R.", "Price, K."),
          1997,
          "Differential evolution",
          "Journal of Global Optimization",
          "11",
          "341-359");
  static final Catalog CATALOG =
      new Catalog(
          List.of(
              algorithm("de", "DE").cites(PAPER).build(configuration -> search -> {}),
              algorithm("sade", "SaDE").build(configuration -> search -> {}),
              algorithm("dcma-ea", "DCMA-EA").build(configuration -> search -> {}),
              algorithm("dcma-ea-2012", "DCMA-EA-2012")
                  .reconstruction("Its schedule is guessed.")
                  .dependsOnBudget()
                  .build(configuration -> search -> {})),
          List.of(new ToySuite()));

  private record ToySuite() implements Suite {
    @Override
    public String name() {
      return "toy";
    }

    @Override
    public String title() {
      return "Toy";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public List<SuiteFunction> functions() {
      return IntStream.rangeClosed(1, 10)
          .mapToObj(
              number ->
                  SuiteFunction.numbered(
                      number,
                      "Toy " + number,
                      number < 3 ? "Easy" : "Hard",
                      Dimensions.from(1),
                      0.01))
          .toList();
    }

    @Override
    public Protocol protocol() {
      return new Protocol(
          5,
          List.of(2),
          List.of(1),
          dimension -> 1000,
          (budget, dimension) -> new long[] {budget / 10, budget});
    }

    @Override
    public Problem create(ProblemKey key, Noise noise) {
      return new ToyProblem(
          Box.cube(key.dimension(), -1, 1), key.function().equals("4") ? noise : Noise.OFF);
    }
  }

  /** Its result is its noise, which only F4 has. */
  private record ToyProblem(Box box, Noise noise) implements Problem {
    @Override
    public OptionalDouble optimum() {
      return OptionalDouble.of(-450);
    }

    @Override
    public void evaluate(Batch points, double[] results) {
      results[0] = noise.uniform();
    }
  }

  private final String name;
  private final List<DatasetColumn> columns = new ArrayList<>();
  private final List<RunRecord> runs = new ArrayList<>();
  private UnaryOperator<RunRecord.Builder> change = UnaryOperator.identity();

  Lab(String name) {
    this.name = name;
  }

  /** Changes each run that is added from now on. */
  Lab with(UnaryOperator<RunRecord.Builder> newChange) {
    change = newChange;
    return this;
  }

  Lab column(
      String label, String algorithm, Map<String, String> parameters, Map<String, String> sweep) {
    columns.add(
        new DatasetColumn(label, CATALOG.algorithm(algorithm).configure(parameters), sweep, name));
    return this;
  }

  Lab cell(String label, int function, double... results) {
    for (int index = 0; index < results.length; index++) {
      runs.add(
          change.apply(run(label, function).repetition(index + 1).result(results[index])).build());
    }
    return this;
  }

  /** Adds a run of 1,000 evaluations whose curve has these pairs of evaluation and result. */
  Lab traced(String label, int function, double... steps) {
    Curve.Builder builder = new Curve.Builder();
    for (int index = 0; index < steps.length; index += 2) {
      builder.add((long) steps[index], steps[index + 1]);
    }
    Curve curve = builder.build();
    runs.add(
        change
            .apply(
                run(label, function)
                    .budget(1000)
                    .evaluations(1000)
                    .curve(curve)
                    .result(curve.last()))
            .build());
    return this;
  }

  /** Adds one run on each function from F1 on. */
  Lab singleRuns(String label, double... results) {
    for (int index = 0; index < results.length; index++) {
      cell(label, index + 1, results[index]);
    }
    return this;
  }

  Dataset dataset() {
    return new Dataset(name, columns, runs, false, null, null, List.of());
  }

  Comparison compare(String... options) {
    return compare(List.of(dataset()), List.of(), options);
  }

  /** The options are written as "name=value". */
  static Comparison compare(
      List<Dataset> datasets, List<PublishedTable> tables, String... options) {
    Map<String, String> parameters =
        Arrays.stream(options)
            .map(option -> option.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return Comparisons.compare(
        datasets, tables, ComparisonOptions.fromParameters(parameters), CATALOG);
  }

  static Comparison compare(Lab first, Lab second, String... options) {
    return compare(List.of(first.dataset(), second.dataset()), List.of(), options);
  }

  static List<String> warnings(Comparison comparison, Warning.Kind kind) {
    return comparison.warnings().stream()
        .filter(warning -> warning.kind() == kind)
        .map(Warning::message)
        .toList();
  }

  private static RunRecord.Builder run(String label, int function) {
    return RunRecord.builder(label, new ProblemKey("toy", String.valueOf(function), 1, 2));
  }

  private static Algorithm.Builder algorithm(String name, String title) {
    return Algorithm.named(name, title).parameters(Parameter.integer("NP", 50, 4, "Population"));
  }
}
