package org.trialbook.analysis.figure;

import static org.trialbook.analysis.option.OptionType.choice;
import static org.trialbook.analysis.option.OptionType.text;

import org.trialbook.analysis.figure.FigureOptions.CurveKind;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;

/** Declares what a figure can show. None of it changes a test. */
public final class FigureOption {
  private static final OptionSet.Builder DECLARED = OptionSet.builder();

  public static final Option<String> PROBLEM =
      Option.of(
              "problem",
              text(),
              "The one problem that a figure shows: a function (F9), or a suite, function and"
                  + " dimension (cec2005/9/30).")
          .whenUnset("all")
          .declareIn(DECLARED);

  public static final Option<CurveKind> CURVE =
      Option.of(
              "curve",
              choice(CurveKind.class),
              "How a convergence figure sums up the runs: by their median in a band between the"
                  + " quartiles, by their mean, or by the run whose final result is the median.")
          .byDefault(CurveKind.MEDIAN_BAND)
          .declareIn(DECLARED);

  /** Every option that is declared above. */
  public static final OptionSet ALL = DECLARED.build();

  private FigureOption() {}

  /** The options that change this figure. */
  public static OptionSet takenBy(FigureKind kind) {
    return ALL.filter(option -> !option.equals(PROBLEM) || kind.byProblem())
        .filter(option -> !option.equals(CURVE) || kind == FigureKind.CONVERGENCE);
  }
}
