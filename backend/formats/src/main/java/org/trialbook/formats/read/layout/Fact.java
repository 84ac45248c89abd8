package org.trialbook.formats.read.layout;

import java.util.Locale;
import org.trialbook.analysis.option.Option;
import org.trialbook.formats.read.ReadOption;

/** What must be known of a number in a table to make it a result. */
public enum Fact {
  ALGORITHM(ReadOption.ALGORITHM_FROM),
  FUNCTION(ReadOption.FUNCTION_FROM),
  DIMENSION(ReadOption.DIMENSION_FROM),
  SUITE(ReadOption.SUITE_FROM),
  RUN(ReadOption.RUN_FROM),
  /** The point in a run: a count of evaluations or generations, or a checkpoint. */
  STEP(ReadOption.STEP_FROM),
  /** Whether the number is a mean, a deviation or another statistic. */
  STATISTIC(ReadOption.STATISTIC_FROM);

  private final Option<String> option;

  Fact(Option<String> option) {
    this.option = option;
  }

  /** The option that gives its {@link Source}. */
  public Option<String> option() {
    return option;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
