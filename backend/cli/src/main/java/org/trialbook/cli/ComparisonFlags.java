package org.trialbook.cli;

import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.comparison.ComparisonOptions;
import picocli.CommandLine.Option;

/** The flags that set a comparison's options. */
class ComparisonFlags extends OptionFlags {
  ComparisonFlags() {
    super(ComparisonOption.ALL);
  }

  @Option(
      names = "--minimize",
      description = "Smaller results are better, whatever the source proposes.")
  void minimize(boolean on) {
    set(ComparisonOption.MAXIMIZE, !on);
  }

  /** The options; bad input if one is not valid. */
  ComparisonOptions options() {
    return ComparisonOptions.fromParameters(parameters());
  }
}
