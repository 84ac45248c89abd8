package org.trialbook.analysis.figure;

import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.option.OptionValues;
import org.trialbook.core.Names;

/** What was chosen for each {@link FigureOption}. */
public record FigureOptions(OptionValues values) {
  public static final FigureOptions DEFAULT = new FigureOptions(FigureOption.ALL.defaults());

  /** A line that stands for several runs. */
  public enum CurveKind {
    /** The median at each evaluation, in a band between the quartiles. */
    MEDIAN_BAND,
    MEAN,
    /** The one run whose final result is the median. */
    MEDIAN_RUN;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** The one problem to show; null for all. */
  public @Nullable String problem() {
    return values.find(FigureOption.PROBLEM).orElse(null);
  }

  public CurveKind curve() {
    return values.get(FigureOption.CURVE);
  }
}
