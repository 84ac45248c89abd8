package org.trialbook.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.AcrossProblems;
import org.trialbook.analysis.comparison.AcrossProblems.Bayesian;
import org.trialbook.analysis.comparison.AcrossProblems.SignedRanks;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Conclusion;
import org.trialbook.core.Decimals;

/** The reference against each rival across all problems. */
final class SignedRankTables {
  private static final String TOO_FEW = "too few problems";

  private final Comparison comparison;
  private final AcrossProblems across;
  private final Labels labels;

  SignedRankTables(Comparison comparison) {
    this.comparison = comparison;
    this.across = Objects.requireNonNull(comparison.across());
    this.labels = new Labels(comparison);
  }

  TableBuilder wilcoxon() {
    List<Double> levels =
        Stream.of(comparison.options().alpha(), 0.05, 0.1).distinct().sorted().toList();
    List<String> titles =
        new ArrayList<>(
            List.of(labels.reference() + " vs.", "W/T/L", "R⁺", "R⁻", "Exact p", "Asymptotic p"));
    levels.forEach(level -> titles.add("α = " + Decimals.exact(level)));
    titles.add("Holm's p");
    titles.add("Corrected verdict");
    TableBuilder table = new TableBuilder(caption("Wilcoxon signed-rank test"), 1);
    table.header(titles.stream().map(TableCell::text).toList());
    List<SignedRanks> tests = across.signedRanks();
    double[] adjusted = AcrossProblems.holmAdjusted(tests);
    List<Conclusion> corrected =
        Conclusion.afterHolm(tests, comparison.options().alpha(), comparison.options().keel());
    for (int index = 0; index < tests.size(); index++) {
      SignedRanks test = tests.get(index);
      List<TableCell> line = uncorrected(test, levels);
      line.add(TableCell.probability(adjusted[index]));
      line.add(winner(test, corrected.get(index)));
      table.row(labels.algorithm(test.column()), line);
    }
    wilcoxonNotes(table);
    return table;
  }

  private void wilcoxonNotes(TableBuilder table) {
    table.note(
        "W/T/L counts the problems on which "
            + labels.reference()
            + " wins, ties and loses; R⁺ is the rank sum of its wins and R⁻ that of its losses.");
    table.note(
        "Each column α names the algorithm that is significantly better in that test alone, without correction, by the exact p where there is one.");
    table.note(
        "Holm's p is corrected for the number of tests. The corrected verdict judges it at α = "
            + Decimals.exact(comparison.options().alpha())
            + ", and is the one to report.");
    if (table.mentions(TOO_FEW)) {
      table.note(
          "Too few problems to tell: not even winning every problem on which the two differ would be significant.");
    }
    if (comparison.options().keel()) {
      table.note("The test takes KEEL's form.");
    }
    if (across.signedRanks().size() > 1) {
      table.note(
          "Combined p of all these tests: " + Notation.GENERAL.format(across.combinedP(), 3) + ".");
    }
  }

  private List<TableCell> uncorrected(SignedRanks test, List<Double> levels) {
    List<TableCell> line = new ArrayList<>();
    line.add(TableCell.text(test.wins() + "/" + test.ties() + "/" + test.losses()));
    line.add(TableCell.number(test.rPlus(), Notation.TENTHS));
    line.add(TableCell.number(test.rMinus(), Notation.TENTHS));
    line.add(TableCell.probability(test.exactP()));
    line.add(TableCell.probability(test.asymptoticP()));
    for (double level : levels) {
      line.add(winner(test, Conclusion.alone(test, level, comparison.options().keel())));
    }
    return line;
  }

  private TableCell winner(SignedRanks test, Conclusion conclusion) {
    return TableCell.text(
        switch (conclusion) {
          case COLUMN_BETTER -> labels.algorithm(test.column());
          case REFERENCE_BETTER -> labels.reference();
          case NO_DIFFERENCE -> "neither";
          case TOO_FEW_PROBLEMS -> TOO_FEW;
        });
  }

  TableBuilder bayesian() {
    TableBuilder table = new TableBuilder(caption("Bayesian signed-rank test"), 1);
    table.header(
        labels.reference() + " vs.",
        "P(" + labels.reference() + " better)",
        "P(equivalent)",
        "P(rival better)");
    for (SignedRanks test : across.signedRanks()) {
      Bayesian posterior = test.bayesian();
      if (posterior != null) {
        table.row(
            labels.algorithm(test.column()),
            DoubleStream.of(
                    posterior.referenceBetter(), posterior.equivalent(), posterior.columnBetter())
                .mapToObj(share -> TableCell.number(share, Notation.THOUSANDTHS))
                .toList());
        table.note(
            String.format(
                Locale.ROOT,
                "Posterior probabilities from %,d draws with seed %d; results within "
                    + "%s of each other are equivalent.",
                posterior.draws(),
                posterior.seed(),
                Decimals.exact(comparison.options().rope())));
      }
    }
    return table;
  }

  private String caption(String test) {
    String compared =
        comparison.options().statistic() + " " + Labels.quantity(comparison.rows()) + "s";
    return test + " of the " + compared + labels.scope() + ".";
  }
}
