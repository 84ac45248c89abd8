package org.trialbook.analysis.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trialbook.analysis.stats.Significance;
import org.trialbook.core.Decimals;

/** Flattens the tests of a comparison. */
final class TestResults {
  private final Comparison comparison;
  private final ComparisonOptions options;
  private final List<TestResult> results = new ArrayList<>();

  TestResults(Comparison comparison) {
    this.comparison = comparison;
    this.options = comparison.options();
  }

  List<TestResult> all() {
    comparison.rows().forEach(this::addRow);
    AcrossProblems across = comparison.across();
    if (across != null) {
      across.signedRanks().forEach(this::addSignedRanks);
      addCombined(across);
      addHolm(across.signedRanks());
      if (across.rankings() != null) {
        addRankings(across.rankings());
      }
    }
    comparison.reproductions().forEach(this::addReproduction);
    return List.copyOf(results);
  }

  private void addRow(Row row) {
    Map<String, double[]> samples = new LinkedHashMap<>();
    for (int column = 0; column < row.cells().size(); column++) {
      Cell cell = row.cells().get(column);
      if (!cell.runs().isEmpty()) {
        addRankSum(row, column);
        if (!comparison.repeats().contains(column)) {
          samples.put(label(column), cell.results());
        }
      }
    }
    if (row.kruskalWallis() != null) {
      addOmnibus("kruskal-wallis", row.label(), settings(), samples, row.kruskalWallis());
    }
  }

  private void addRankSum(Row row, int column) {
    PairwiseResult versus = row.cells().get(column).versus();
    if (versus == null || Double.isNaN(versus.p())) {
      return;
    }
    Map<String, double[]> samples = new LinkedHashMap<>();
    for (int side : List.of(comparison.reference(), column)) {
      samples.put(label(side), row.cells().get(side).results());
    }
    Map<String, String> settings = settings();
    settings.put("rankSum", versus.basis().name().toLowerCase(Locale.ROOT));
    String subject = pair(comparison.reference(), column) + " on " + row.label();
    results.add(new TestResult("rank-sum", subject, settings, samples, versus.u(), versus.p()));
    if (options.holm()) {
      Map<String, double[]> family = Map.of("p", rankSumPValues(column));
      results.add(
          new TestResult(
              "rank-sum/holm", subject, settings, family, versus.u(), versus.adjustedP()));
    }
  }

  private double[] rankSumPValues(int column) {
    return comparison.rows().stream()
        .map(row -> row.cells().get(column).versus())
        .mapToDouble(versus -> versus == null ? Double.NaN : versus.p())
        .filter(p -> !Double.isNaN(p))
        .toArray();
  }

  private void addSignedRanks(AcrossProblems.SignedRanks test) {
    String subject = pair(comparison.reference(), test.column());
    Map<String, double[]> values =
        centres(List.of(comparison.reference(), test.column()), test.rows());
    results.add(
        new TestResult(
            signedRankMethod(), subject, acrossSettings(), values, test.rPlus(), test.p()));
    AcrossProblems.Bayesian bayesian = test.bayesian();
    if (bayesian != null) {
      Map<String, String> settings = acrossSettings();
      settings.put("rope", Decimals.exact(options.rope()));
      settings.put("draws", String.valueOf(bayesian.draws()));
      settings.put("seed", String.valueOf(bayesian.seed()));
      double probability = bayesian.referenceBetter();
      results.add(
          new TestResult(
              "bayesian-signed-rank", subject, settings, values, probability, Double.NaN));
    }
  }

  private void addHolm(List<AcrossProblems.SignedRanks> tests) {
    Map<String, double[]> family =
        Map.of("p", tests.stream().mapToDouble(AcrossProblems.SignedRanks::p).toArray());
    double[] adjusted = AcrossProblems.holmAdjusted(tests);
    for (int index = 0; index < adjusted.length; index++) {
      AcrossProblems.SignedRanks test = tests.get(index);
      String subject = pair(comparison.reference(), test.column());
      addPostHoc(signedRankMethod() + "/holm", subject, family, test.rPlus(), adjusted[index]);
    }
  }

  private String signedRankMethod() {
    return options.keel() ? "signed-rank-keel" : "signed-rank";
  }

  private void addCombined(AcrossProblems across) {
    double[] pValues = across.signedRanks().stream().mapToDouble(test -> test.p()).toArray();
    if (pValues.length > 0) {
      String subject = label(comparison.reference()) + " vs all";
      Map<String, double[]> inputs = Map.of("p", pValues);
      results.add(
          new TestResult(
              "combined-p", subject, acrossSettings(), inputs, Double.NaN, across.combinedP()));
    }
  }

  private void addRankings(Rankings rankings) {
    Map<String, double[]> values = centres(rankings.columns(), rankings.rows());
    Map<String, String> settings = acrossSettings();
    addRanking("friedman", rankings, rankings.friedman(), values);
    addOmnibus("friedman-tie-corrected", "all", settings, values, rankings.friedmanTieCorrected());
    addOmnibus("iman-davenport", "all", settings, values, rankings.imanDavenport());
    addRanking("aligned-friedman", rankings, rankings.aligned(), values);
    addRanking("quade", rankings, rankings.quade(), values);
    Map<String, double[]> ranks = rankInputs(rankings, rankings.friedman());
    for (Rankings.Pair pair : rankings.pairs()) {
      String subject = pair(pair.first(), pair.second());
      addPostHoc("all-pairs/nemenyi", subject, ranks, pair.z(), pair.nemenyi());
      addPostHoc("all-pairs/holm", subject, ranks, pair.z(), pair.holm());
      addPostHoc("all-pairs/shaffer", subject, ranks, pair.z(), pair.shaffer());
    }
  }

  private void addRanking(
      String method, Rankings rankings, Rankings.Ranking ranking, Map<String, double[]> values) {
    addOmnibus(method, "all", acrossSettings(), values, ranking.test());
    Map<String, double[]> ranks = rankInputs(rankings, ranking);
    for (Rankings.PostHoc test : ranking.postHoc()) {
      String subject = pair(comparison.reference(), test.column());
      addPostHoc(method + "/bonferroni-dunn", subject, ranks, test.z(), test.bonferroniDunn());
      addPostHoc(method + "/holm", subject, ranks, test.z(), test.holm());
      addPostHoc(method + "/hochberg", subject, ranks, test.z(), test.hochberg());
      addPostHoc(method + "/finner", subject, ranks, test.z(), test.finner());
    }
  }

  private static Map<String, double[]> rankInputs(Rankings rankings, Rankings.Ranking ranking) {
    Map<String, double[]> inputs = new LinkedHashMap<>();
    inputs.put("meanRanks", ranking.meanRanks());
    inputs.put("problems", new double[] {rankings.rows().size()});
    return inputs;
  }

  private void addReproduction(Reproduction reproduction) {
    for (Reproduction.Check check : reproduction.checks()) {
      String pair =
          label(check.column()) + " vs " + check.printedAs() + " in " + reproduction.table();
      check.entries().stream()
          .filter(entry -> !Double.isNaN(entry.p()))
          .forEach(entry -> addWelch(pair, entry));
    }
  }

  private void addWelch(String pair, Reproduction.Entry entry) {
    double mean = Decimals.parse(entry.printed().mean()).orElse(Double.NaN);
    double deviation = Decimals.parse(entry.printed().deviation()).orElse(Double.NaN);
    Map<String, double[]> inputs = new LinkedHashMap<>();
    inputs.put("mean", new double[] {entry.mean(), mean});
    inputs.put("deviation", new double[] {entry.deviation(), deviation});
    inputs.put("runs", new double[] {entry.runs(), entry.printedRuns()});
    String subject = pair + " on " + comparison.rows().get(entry.row()).label();
    Map<String, String> settings = Map.of("printedMean", entry.printed().mean());
    results.add(new TestResult("welch", subject, settings, inputs, entry.t(), entry.p()));
  }

  private void addPostHoc(
      String method, String subject, Map<String, double[]> inputs, double statistic, double p) {
    results.add(new TestResult(method, subject, acrossSettings(), inputs, statistic, p));
  }

  private void addOmnibus(
      String method,
      String subject,
      Map<String, String> settings,
      Map<String, double[]> inputs,
      Significance test) {
    results.add(new TestResult(method, subject, settings, inputs, test.statistic(), test.p()));
  }

  private Map<String, double[]> centres(List<Integer> columns, List<Integer> rows) {
    Map<String, double[]> values = new LinkedHashMap<>();
    CostMatrix matrix = new CostMatrix(comparison.rows(), comparison.columns(), options);
    List<double[]> byRow = rows.stream().map(row -> matrix.centres(row, columns)).toList();
    for (int column : columns) {
      int place = values.size();
      values.put(label(column), byRow.stream().mapToDouble(row -> row[place]).toArray());
    }
    return values;
  }

  private Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("alpha", Decimals.exact(options.alpha()));
    settings.put("maximize", String.valueOf(options.maximizing()));
    settings.put("zero", Decimals.exact(options.threshold()));
    if (options.budget() != null) {
      settings.put("budget", options.budget().toString());
    }
    return settings;
  }

  private Map<String, String> acrossSettings() {
    Map<String, String> settings = settings();
    settings.put("statistic", options.statistic().toString());
    return settings;
  }

  private String pair(int first, int second) {
    return label(first) + " vs " + label(second);
  }

  private String label(int column) {
    return comparison.columns().get(column).label();
  }
}
