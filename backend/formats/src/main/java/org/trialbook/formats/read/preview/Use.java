package org.trialbook.formats.read.preview;

import java.util.Locale;
import org.trialbook.analysis.option.Option;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.layout.Fact;

/** What a column, a row of headings or a name is used for. */
public enum Use {
  ALGORITHM(ReadOption.ALGORITHM_FROM),
  FUNCTION(ReadOption.FUNCTION_FROM),
  DIMENSION(ReadOption.DIMENSION_FROM),
  SUITE(ReadOption.SUITE_FROM),
  RUN(ReadOption.RUN_FROM),
  STEP(ReadOption.STEP_FROM),
  STATISTIC(ReadOption.STATISTIC_FROM),
  RESULT(ReadOption.VALUE_COLUMN),
  MEAN(ReadOption.MEAN_COLUMN),
  DEVIATION(ReadOption.DEVIATION_COLUMN),
  /** It tells variants of an algorithm apart. */
  VARIANT(ReadOption.VARIANT_COLUMNS),
  /** It tells problems apart. */
  PROBLEM_KEY(ReadOption.KEY_COLUMNS),
  UNUSED(ReadOption.IGNORE_COLUMNS);

  private final Option<?> option;

  Use(Option<?> option) {
    this.option = option;
  }

  static Use of(Fact fact) {
    return valueOf(fact.name());
  }

  /** The option that gives a place this use. */
  Option<?> option() {
    return option;
  }

  /** Whether one place alone can have it. */
  boolean isFact() {
    return compareTo(STATISTIC) <= 0;
  }

  /** How a page calls it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
