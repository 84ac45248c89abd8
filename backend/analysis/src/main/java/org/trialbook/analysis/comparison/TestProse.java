package org.trialbook.analysis.comparison;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Decimals;

/** The methods paragraph's second half: the tests that were in fact made. */
final class TestProse {
  private final Paragraph text;
  private final Selection selection;
  private final ComparisonOptions options;

  TestProse(Paragraph text, Selection selection) {
    this.text = text;
    this.selection = selection;
    this.options = selection.options();
  }

  void write(List<Row> rows, @Nullable AcrossProblems across, List<Reproduction> reproductions) {
    describeRankSums(rows);
    if (across != null) {
      if (!across.signedRanks().isEmpty()) {
        describeSignedRanks(across.signedRanks());
      }
      if (across.rankings() != null) {
        describeRankings(across.rankings());
      }
      text.begin("The significance level is " + Decimals.exact(options.alpha()) + ".");
    }
    if (!reproductions.isEmpty()) {
      text.begin(
              "Our means were checked against the printed ones, allowing for their rounding, by Welch's test")
          .cite(TestLiterature.WELCH)
          .add(" at the level 0.01.");
    }
  }

  private void describeRankSums(List<Row> rows) {
    List<String> forms =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .flatMap(cell -> Stream.ofNullable(cell.versus()))
            .filter(versus -> !Double.isNaN(versus.p()))
            .map(
                versus ->
                    versus.basis() == PairwiseResult.Basis.EXACT
                        ? "exact p-values"
                        : "the normal approximation with tie and continuity corrections")
            .distinct()
            .toList();
    if (forms.isEmpty()) {
      return;
    }
    text.begin(
            "On each problem, each algorithm's runs were compared with those of "
                + selection.label(selection.reference()))
        .add(" by the two-sided Wilcoxon rank-sum test")
        .cite(TestLiterature.WILCOXON, TestLiterature.MANN_WHITNEY)
        .add(", using " + String.join(" or ", forms));
    if (options.holm()) {
      text.add(", and Holm's correction")
          .cite(TestLiterature.HOLM)
          .add(" over each algorithm's problems");
    } else if (rows.size() > 1) {
      text.add(", and no correction for the number of problems");
    }
    text.add("; all were compared at once by the Kruskal-Wallis test")
        .cite(TestLiterature.KRUSKAL_WALLIS)
        .add(".");
    String divisor = options.pooling() == ComparisonOptions.Pooling.SAMPLE ? "n + m − 2" : "n + m";
    text.begin("Effect sizes are Cohen's d, pooled over " + divisor + ", and A12")
        .cite(TestLiterature.VARGHA_DELANEY)
        .add(".");
  }

  private void describeSignedRanks(List<AcrossProblems.SignedRanks> tests) {
    text.begin(
            "Across problems, the "
                + options.statistic()
                + "s of "
                + selection.label(selection.reference()))
        .add(" were compared with each other algorithm's by the Wilcoxon signed-rank test")
        .cite(TestLiterature.WILCOXON)
        .add(
            options.keel()
                ? ", as the KEEL software computes it"
                : ", two-sided, with zero differences dropped and exact p-values for up to 50 differences");
    if (tests.size() > 1) {
      text.add(", with Holm's correction")
          .cite(TestLiterature.HOLM)
          .add(" over these " + tests.size() + " tests");
    }
    AcrossProblems.Bayesian bayesian = tests.get(0).bayesian();
    if (bayesian != null) {
      text.add(", and by the Bayesian signed-rank test")
          .cite(TestLiterature.BENAVOLI)
          .add(
              " with a rope of %s and %s"
                  .formatted(
                      Decimals.exact(options.rope()), Prose.count(bayesian.draws(), "draw")));
    }
    text.add(".");
  }

  private void describeRankings(Rankings rankings) {
    text.begin("The algorithms were ranked over " + Prose.count(rankings.rows().size(), "problem"))
        .add(" by Friedman's test")
        .cite(TestLiterature.FRIEDMAN)
        .add(" with Iman and Davenport's statistic and Nemenyi's critical difference")
        .cite(TestLiterature.DEMSAR)
        .add(", and by the aligned-ranks and Quade tests");
    if (!rankings.friedman().postHoc().isEmpty()) {
      text.add(
          ", with the Bonferroni-Dunn, Holm, Hochberg and Finner procedures against the reference");
    }
    text.cite(TestLiterature.ADVANCED_TESTS).add(".");
    if (rankings.pairs().size() > 1) {
      text.begin("All pairs were compared by the Nemenyi, Holm and Shaffer procedures")
          .cite(TestLiterature.ALL_PAIRS)
          .add(".");
    }
  }
}
