package org.trialbook.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.algorithms.BuiltInAlgorithms;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.comparison.Comparisons;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.DatasetColumn;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.core.Catalog;
import org.trialbook.core.Decimals;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.core.run.Runner;
import org.trialbook.core.run.Summaries;
import org.trialbook.suites.BuiltInSuites;

/** Comparisons to export: some of real runs, and some of awkward figures and names. */
public final class Studies {
  public static final Catalog CATALOG =
      Catalog.of(List.of(new BuiltInAlgorithms(), new BuiltInSuites()));
  public static final List<String> AWKWARD_LABELS =
      List.of(
          "DE_best/1 & 50% {α} #2",
          "=SUM(A1)", "<script>alert(1)</script>", "[a]|*b*, \"c\" \\end ~^$", "Škoda 差分 😀 ё");

  private static Comparison real;

  private Studies() {}

  /** Four algorithms on six CEC2005 functions at D = 10, five runs of 12,000 evaluations each. */
  public static synchronized Comparison real() {
    if (real == null) {
      List<DatasetColumn> columns =
          Stream.of("cobide", "jade", "jde", "de").map(Studies::column).toList();
      real = compare(computed(columns, List.of(1, 2, 6, 8, 9, 13), 10, 5, 12_000), Map.of());
    }
    return real;
  }

  /** DE on a grid of F and CR with this many steps a side. */
  public static Comparison sweep(int steps, List<Integer> functions, long budget) {
    List<DatasetColumn> columns = new ArrayList<>();
    for (int cell = 0; cell < steps * steps; cell++) {
      Map<String, String> swept = new LinkedHashMap<>();
      swept.put("F", Decimals.exact((1 + cell % steps) / 10.0));
      swept.put("CR", Decimals.exact((double) (cell / steps) / 10));
      String label = "DE F=" + swept.get("F") + " CR=" + swept.get("CR");
      columns.add(
          new DatasetColumn(label, CATALOG.algorithm("de").configure(swept), swept, "study"));
    }
    return compare(computed(columns, functions, 10, 2, budget), Map.of());
  }

  /** Names that are markup somewhere, with results that are NaN, infinite, tiny and negative. */
  public static Comparison awkward() {
    Map<String, double[]> samples = new LinkedHashMap<>();
    samples.put("1", new double[] {0, 0, 0});
    samples.put("2", new double[] {1e-300, 0, Double.MIN_VALUE});
    samples.put("3", new double[] {Double.NaN, 1, 2});
    samples.put("4", new double[] {Double.POSITIVE_INFINITY, 1e300, Double.NEGATIVE_INFINITY});
    samples.put("5", new double[] {Double.NaN, Double.NaN, Double.NaN});
    samples.put("=f_6 & <b>", new double[] {-12569.5, -12000.25, 0.1 + 0.2});
    List<RunRecord> runs = new ArrayList<>();
    for (String label : AWKWARD_LABELS) {
      double factor = 1 + AWKWARD_LABELS.indexOf(label);
      samples.forEach(
          (function, sample) ->
              runs.addAll(
                  runs(
                      label,
                      function,
                      Arrays.stream(sample).map(value -> factor * value).toArray())));
    }
    runs.remove(runs.size() - 1);
    return compare(dataset(runs), Map.of());
  }

  /** One run of one algorithm. */
  public static Comparison lone() {
    return compare(dataset(runs("only", "1", 0.5)), Map.of());
  }

  /** Imported runs with these final errors, which each reach after 1000 evaluations. */
  public static List<RunRecord> runs(String algorithm, String function, double... results) {
    return IntStream.range(0, results.length)
        .mapToObj(
            index ->
                RunRecord.builder(algorithm, new ProblemKey("lab", function, 1, 5))
                    .repetition(index + 1)
                    .budget(1000)
                    .evaluations(1000)
                    .result(results[index])
                    .curve(
                        new Curve(
                            new long[] {1, 1000},
                            new double[] {Math.abs(results[index]) + 50, results[index]}))
                    .build())
        .toList();
  }

  public static Dataset dataset(List<RunRecord> runs) {
    List<DatasetColumn> columns =
        runs.stream()
            .map(RunRecord::algorithm)
            .distinct()
            .map(label -> new DatasetColumn(label, null, Map.of(), "study"))
            .toList();
    return new Dataset("study", columns, runs, false, null, null, List.of());
  }

  public static Comparison compare(
      Dataset dataset, Map<String, String> options, PublishedTable... tables) {
    return Comparisons.compare(
        List.of(dataset), List.of(tables), ComparisonOptions.fromParameters(options), CATALOG);
  }

  public static DatasetColumn column(String name) {
    Algorithm algorithm = CATALOG.algorithm(name);
    return new DatasetColumn(algorithm.title(), algorithm.configure(Map.of()), Map.of(), "study");
  }

  /** Real runs on CEC2005. */
  public static Dataset computed(
      List<DatasetColumn> columns,
      List<Integer> functions,
      int dimension,
      int repetitions,
      long budget) {
    List<RunRecord> runs = new ArrayList<>();
    for (DatasetColumn column : columns) {
      for (int function : functions) {
        ProblemKey problem = new ProblemKey("cec2005", String.valueOf(function), 1, dimension);
        IntStream.rangeClosed(1, repetitions)
            .forEach(repetition -> runs.add(run(column, problem, repetition, budget)));
      }
    }
    return new Dataset("study", columns, runs, false, null, null, List.of());
  }

  private static RunRecord run(
      DatasetColumn column, ProblemKey problem, int repetition, long budget) {
    Suite suite = CATALOG.suite(problem.suite());
    long seed = RunDefinition.seedOf(1, problem, repetition);
    RunOutcome outcome =
        Runner.run(
            CATALOG,
            new RunDefinition(
                column.configuration(), problem, suite.version(), budget, null, seed));
    long[] checkpoints = suite.protocol().checkpoints().of(budget, problem.dimension());
    return RunRecord.builder(column.label(), problem)
        .origin(Origin.COMPUTED)
        .suiteVersion(suite.version())
        .repetition(repetition)
        .seed(seed)
        .budget(budget)
        .evaluations(outcome.evaluations())
        .result(outcome.result())
        .cpuSeconds(outcome.cpuSeconds())
        .curve(Summaries.thin(outcome.trace().improvements(), budget, checkpoints))
        .build();
  }
}
