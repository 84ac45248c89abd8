package org.trialbook.analysis.comparison;

import static org.trialbook.analysis.option.OptionType.choice;
import static org.trialbook.analysis.option.OptionType.number;
import static org.trialbook.analysis.option.OptionType.onOrOff;
import static org.trialbook.analysis.option.OptionType.text;

import java.util.List;
import java.util.Optional;
import org.trialbook.analysis.comparison.ComparisonOptions.Plus;
import org.trialbook.analysis.comparison.ComparisonOptions.Pooling;
import org.trialbook.analysis.comparison.ComparisonOptions.RankSum;
import org.trialbook.analysis.comparison.ComparisonOptions.Statistic;
import org.trialbook.analysis.option.ListTypes;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.option.OptionType;

/** Declares the choices that make a comparison out of runs. */
public final class ComparisonOption {
  private static final OptionSet.Builder DECLARED = OptionSet.builder();
  private static final OptionType<Double> NOT_NEGATIVE =
      number("a number of at least 0", value -> value >= 0);

  public static final Option<String> REFERENCE =
      Option.of("reference", text(), "The label of the column that the others are tested against.")
          .whenUnset("the source's, else the first column")
          .prominent()
          .declareIn(DECLARED);

  public static final Option<Double> ALPHA =
      Option.of(
              "alpha",
              number("a number above 0 and below 1", level -> level > 0 && level < 1),
              "The significance level of all tests.")
          .byDefault(0.05)
          .prominent()
          .declareIn(DECLARED);

  public static final Option<Double> ZERO =
      Option.of(
              "zero",
              NOT_NEGATIVE.or("none", 0.0),
              "Results of smaller magnitude count as 0. The word none overrides a source's threshold.")
          .whenUnset("the largest that a source asks for, else none")
          .example("1e-8")
          .label("Zero below")
          .prominent()
          .declareIn(DECLARED);

  public static final Option<Statistic> STATISTIC =
      Option.of(
              "statistic",
              choice(Statistic.class),
              "What is ranked, tested across problems and printed in bold.")
          .byDefault(Statistic.MEAN)
          .label("Rank by")
          .prominent()
          .declareIn(DECLARED);

  public static final Option<Boolean> MAXIMIZE =
      Option.of(
              "maximize",
              onOrOff(),
              "Larger results are better. You must choose if the sources disagree.")
          .whenUnset("as recorded")
          .label("Better is")
          .title(true, "Higher")
          .title(false, "Lower")
          .declareIn(DECLARED);

  public static final Option<Plus> PLUS =
      Option.of("plus", choice(Plus.class), "Who is better where a table prints +.")
          .byDefault(Plus.COLUMN)
          .label("+ favours")
          .title(Plus.COLUMN, "The column")
          .title(Plus.REFERENCE, "The reference")
          .declareIn(DECLARED);

  public static final Option<BudgetCut> BUDGET =
      Option.of(
              "budget",
              OptionType.of(
                  BudgetCut.class, BudgetCut.FORMS, text -> Optional.of(BudgetCut.parse(text))),
              "Compare the results as they stood after this many evaluations.")
          .whenUnset("the end")
          .flag("at")
          .label("At budget")
          .prominent()
          .declareIn(DECLARED);

  public static final Option<RankSum> RANK_SUM =
      Option.of("rankSum", choice(RankSum.class), "How the rank-sum test computes its p.")
          .byDefault(RankSum.ASYMPTOTIC)
          .label("Rank-sum p")
          .declareIn(DECLARED);

  public static final Option<Boolean> HOLM =
      Option.of(
              "holm", onOrOff(), "Correct each column's rank-sum tests for its number of problems.")
          .byDefault(false)
          .label("Correction")
          .title(true, "Holm")
          .title(false, "None")
          .declareIn(DECLARED);

  public static final Option<Pooling> POOLING =
      Option.of(
              "pooling",
              choice(Pooling.class),
              "Cohen's d divides by n + m - 2 (sample), or by n + m (population) as in the CoBiDE"
                  + " paper.")
          .byDefault(Pooling.SAMPLE)
          .label("Cohen's d over")
          .title(Pooling.SAMPLE, "n + m − 2")
          .title(Pooling.POPULATION, "n + m")
          .declareIn(DECLARED);

  public static final Option<Boolean> KEEL =
      Option.of(
              "keel",
              onOrOff(),
              "Use KEEL's form of the signed-rank test, to match published tables.")
          .byDefault(false)
          .label("Signed ranks")
          .title(true, "As in KEEL")
          .title(false, "Standard")
          .declareIn(DECLARED);

  public static final Option<Double> ROPE =
      Option.of(
              "rope",
              NOT_NEGATIVE,
              "The difference, in the results' units, that the Bayesian test calls equivalent.")
          .byDefault(0.0)
          .label("Equivalent within")
          .declareIn(DECLARED);

  public static final Option<Double> TARGET =
      Option.of(
              "target",
              number("a number", value -> true),
              "The result that counts as a success. For an unknown suite it is an error of 1e-8.")
          .whenUnset("as in the suite")
          .label("Success at")
          .declareIn(DECLARED);

  public static final Option<List<String>> ALGORITHMS =
      Option.of(
              "algorithms",
              ListTypes.labels(),
              "Keep only these columns, in this order. Put a backslash before a comma in a label.")
          .byDefault(List.of())
          .whenUnset("all")
          .declareIn(DECLARED);

  public static final Option<List<String>> FUNCTIONS =
      Option.of("functions", ListTypes.namesAndRanges(), "Keep only these functions.")
          .byDefault(List.of())
          .whenUnset("all")
          .example("1-5,F9")
          .declareIn(DECLARED);

  public static final Option<List<Integer>> DIMENSIONS =
      Option.of("dimensions", ListTypes.wholeNumbers(), "Keep only these dimensions.")
          .byDefault(List.of())
          .whenUnset("all")
          .example("10,30")
          .declareIn(DECLARED);

  /** Every option that is declared above. */
  public static final OptionSet ALL = DECLARED.build();

  private ComparisonOption() {}
}
