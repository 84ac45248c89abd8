package org.trialbook.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.trialbook.analysis.comparison.ComparisonOptions;
import picocli.CommandLine.Option;

/** The flags that set a comparison's options. Each becomes the parameter of the same name. */
class ComparisonFlags {
  private final Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--reference",
      paramLabel = "A",
      description = "The algorithm that the others are tested against.")
  void reference(String label) {
    parameters.put("reference", label);
  }

  @Option(names = "--maximize", description = "Larger results are better.")
  void maximize(boolean on) {
    parameters.put("maximize", String.valueOf(on));
  }

  @Option(
      names = "--minimize",
      description = "Smaller results are better, whatever the source proposes.")
  void minimize(boolean on) {
    parameters.put("maximize", String.valueOf(!on));
  }

  @Option(
      names = "--zero",
      paramLabel = "E",
      description = "Count errors below this, such as 1e-8, as 0. Default: none.")
  void zero(String threshold) {
    parameters.put("zero", threshold);
  }

  @Option(names = "--alpha", paramLabel = "P", description = "The tests' level. Default: 0.05.")
  void alpha(String level) {
    parameters.put("alpha", level);
  }

  @Option(
      names = "--statistic",
      paramLabel = "S",
      description = "What stands for a cell: mean (default) or median.")
  void statistic(String name) {
    parameters.put("statistic", name);
  }

  @Option(
      names = "--at",
      paramLabel = "B",
      description = "Compare after this part of the budget, such as 10%%, 30000 or 1000*D.")
  void at(String budget) {
    parameters.put("budget", budget);
  }

  @Option(
      names = "--plus",
      paramLabel = "WHO",
      description = "Who is better where a table prints +: column (default) or reference.")
  void plus(String who) {
    parameters.put("plus", who);
  }

  @Option(names = "--rank-sum", paramLabel = "M", description = "asymptotic (default) or exact.")
  void rankSum(String method) {
    parameters.put("rankSum", method);
  }

  @Option(names = "--holm", description = "Correct the rank-sum tests for the number of problems.")
  void holm(boolean on) {
    parameters.put("holm", String.valueOf(on));
  }

  @Option(
      names = "--pooling",
      paramLabel = "P",
      description = "Cohen's d over n+m-2 (sample, default) or n+m (population).")
  void pooling(String name) {
    parameters.put("pooling", name);
  }

  @Option(
      names = "--keel",
      description = "Use KEEL's form of the signed-rank test, to match published tables.")
  void keel(boolean on) {
    parameters.put("keel", String.valueOf(on));
  }

  @Option(
      names = "--rope",
      paramLabel = "E",
      description = "The difference that the Bayesian test calls equivalent. Default: 0.")
  void rope(String width) {
    parameters.put("rope", width);
  }

  @Option(
      names = "--target",
      paramLabel = "E",
      description = "The result that counts as a success. Default: the suite's.")
  void target(String result) {
    parameters.put("target", result);
  }

  @Option(names = "--algorithms", paramLabel = "A,B", description = "Keep only these columns.")
  void algorithms(String labels) {
    parameters.put("algorithms", labels);
  }

  @Option(names = "--functions", paramLabel = "1-5,9", description = "Keep only these functions.")
  void functions(String names) {
    parameters.put("functions", names);
  }

  @Option(names = "--dimensions", paramLabel = "10,30", description = "Keep only these dimensions.")
  void dimensions(String numbers) {
    parameters.put("dimensions", numbers);
  }

  /** The options; bad input if one is not valid. */
  ComparisonOptions options() {
    return ComparisonOptions.fromParameters(parameters);
  }
}
