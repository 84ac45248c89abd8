package org.trialbook.analysis.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Rankings;
import org.trialbook.analysis.comparison.Rankings.Pair;
import org.trialbook.analysis.comparison.Rankings.PostHoc;
import org.trialbook.analysis.comparison.Rankings.Ranking;
import org.trialbook.analysis.stats.Significance;
import org.trialbook.core.Decimals;

/** Mean ranks over all problems, with their omnibus and post-hoc tests. */
final class RankTables {
  private static final int POST_HOC_COLUMNS = 6;
  private static final String TOO_FEW = "There are too few problems to tell: ";

  private final Comparison comparison;
  private final Rankings rankings;
  private final Labels labels;
  private final double alpha;

  RankTables(Comparison comparison) {
    this.comparison = comparison;
    this.rankings = MeanRank.rankings(comparison).orElseThrow();
    this.labels = new Labels(comparison);
    this.alpha = comparison.options().alpha();
  }

  TableBuilder friedman() {
    TableBuilder table = ranks("Friedman", rankings.friedman(), places() - 1);
    table.note(sentence("With the correction for ties", rankings.friedmanTieCorrected()));
    table.note(sentence("Iman–Davenport test", rankings.imanDavenport()));
    table.note("Nemenyi's critical difference: " + hundredths(rankings.criticalDifference()) + ".");
    return table;
  }

  TableBuilder aligned() {
    return ranks("Friedman aligned", rankings.aligned(), (places() - 1) * rankings.rows().size());
  }

  TableBuilder quade() {
    return ranks("Quade", rankings.quade(), places() - 1);
  }

  /**
   * The widest gap is that between the mean ranks of an algorithm always first and one always last.
   */
  private TableBuilder ranks(String method, Ranking ranking, int widestGap) {
    String caption =
        method
            + " ranks over "
            + problems()
            + labels.scope()
            + ", with post-hoc tests against "
            + labels.reference()
            + ".";
    TableBuilder table = new TableBuilder(caption, 1);
    table.header(
        "Algorithm", "Mean rank", "z", "p", "Bonferroni–Dunn", "Holm", "Hochberg", "Finner");
    for (int place : bestFirst(ranking)) {
      int column = rankings.columns().get(place);
      List<TableCell> line = new ArrayList<>();
      line.add(TableCell.number(ranking.meanRanks()[place], Notation.HUNDREDTHS));
      line.addAll(postHoc(ranking, column));
      table.row(labels.algorithm(column), line);
    }
    table.bestMeans("an adjusted p below " + Decimals.exact(alpha));
    table.note("A lower rank is better.");
    table.note(sentence(method + " test", ranking.test()));
    if (rankings.hasTooFewProblems(alpha)) {
      table.note(
          TOO_FEW
              + "not even the same order on every problem would be significant in an exact test, so do not rely on these approximate p-values.");
    } else if (ranking.bonferroniDunnDifference() > widestGap) {
      table.note(
          TOO_FEW
              + "not even the first and the last place would differ significantly after Bonferroni–Dunn's correction.");
    }
    return table;
  }

  private List<TableCell> postHoc(Ranking ranking, int column) {
    return ranking.postHoc().stream()
        .filter(test -> test.column() == column)
        .findFirst()
        .map(this::cells)
        .orElse(Collections.nCopies(POST_HOC_COLUMNS, TableCell.EMPTY));
  }

  private List<TableCell> cells(PostHoc test) {
    return List.of(
        TableCell.numberOrAbsent(test.z(), Notation.HUNDREDTHS),
        TableCell.probability(test.p()),
        adjusted(test.bonferroniDunn()),
        adjusted(test.holm()),
        adjusted(test.hochberg()),
        adjusted(test.finner()));
  }

  TableBuilder pairwise() {
    List<Integer> columns =
        bestFirst(rankings.friedman()).stream().map(rankings.columns()::get).toList();
    Map<Set<Integer>, Pair> pairs = new HashMap<>();
    rankings.pairs().forEach(pair -> pairs.put(Set.of(pair.first(), pair.second()), pair));
    TableBuilder table =
        new TableBuilder(
            "Adjusted p of all pairs by their Friedman ranks over "
                + problems()
                + labels.scope()
                + ".",
            1);
    table.header(
        TableBuilder.labelled(
            "Algorithm", columns.stream().map(labels::algorithm).map(TableCell::text).toList()));
    for (int first = 0; first < columns.size(); first++) {
      List<TableCell> line = new ArrayList<>();
      for (int second = 0; second < columns.size(); second++) {
        Pair pair =
            first == second ? null : pairs.get(Set.of(columns.get(first), columns.get(second)));
        line.add(
            pair == null
                ? TableCell.EMPTY
                : adjusted(first < second ? pair.shaffer() : pair.nemenyi()));
      }
      table.row(labels.algorithm(columns.get(first)), line);
    }
    table.bestMeans("an adjusted p below " + Decimals.exact(alpha));
    table.note(
        "Algorithms are in the order of their mean ranks, the best first. Shaffer's "
            + "adjustment is above the diagonal and Nemenyi's below it.");
    if (rankings.cannotSeparateAnyPair(alpha)) {
      table.note(TOO_FEW + "not even the first and the last place would differ significantly.");
    }
    return table;
  }

  private TableCell adjusted(double p) {
    return TableCell.probability(p).bestIf(p < alpha);
  }

  private List<Integer> bestFirst(Ranking ranking) {
    return IntStream.range(0, rankings.columns().size())
        .boxed()
        .sorted(Comparator.comparingDouble(place -> ranking.meanRanks()[place]))
        .toList();
  }

  private int places() {
    return rankings.columns().size();
  }

  private String problems() {
    int ranked = rankings.rows().size();
    int all = comparison.rows().size();
    return (ranked == all ? "" : ranked + " of ") + all + (all == 1 ? " problem" : " problems");
  }

  /** Such as "Friedman test: χ²(4) = 20.12, p = 0.00047." */
  static String sentence(String name, Significance test) {
    if (Double.isNaN(test.p())) {
      return name + ": not defined here.";
    }
    String symbol =
        test.df2() == 0 ? "χ²(" + test.df1() + ")" : "F(" + test.df1() + ", " + test.df2() + ")";
    return name
        + ": "
        + symbol
        + " = "
        + hundredths(test.statistic())
        + ", p = "
        + Notation.GENERAL.format(test.p(), 3)
        + ".";
  }

  private static String hundredths(double value) {
    return Notation.HUNDREDTHS.format(value, 3);
  }
}
