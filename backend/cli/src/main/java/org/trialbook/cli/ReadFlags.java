package org.trialbook.cli;

import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.formats.read.Findings;
import org.trialbook.formats.read.Proposal;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.ReadOption.Direction;
import org.trialbook.formats.read.ReadOptions;

/** The flags that say how to read result files. */
class ReadFlags extends OptionFlags {
  ReadFlags() {
    super(ReadOption.ALL);
  }

  /**
   * The options; bad input if one is not valid.
   *
   * @param maximize what the command's own flags say of the direction; null for nothing
   */
  ReadOptions options(@Nullable Boolean maximize) {
    ReadOptions options = ReadOptions.fromParameters(parameters());
    if (maximize == null) {
      return options;
    }
    return options.with(ReadOption.DIRECTION, maximize ? Direction.MAXIMIZE : Direction.MINIMIZE);
  }

  /** Says on standard error that the given flags do nothing, for a command that reads no file. */
  void reportUnused() {
    for (String name : parameters().keySet()) {
      String hint =
          ReadOption.BUDGET.isCalled(name)
              ? " To compare at a smaller budget, use " + flag(ComparisonOption.BUDGET) + "."
              : "";
      System.err.println(
          "Warning: --" + name + " has no effect, because no source is a file." + hint);
    }
  }

  /** Says on standard error what was taken for whatever the files leave open. */
  static void report(Findings findings) {
    for (Proposal proposal : findings.proposals()) {
      System.err.println(
          "%s: took %s = %s: %s. %s sets it."
              .formatted(
                  findings.name(),
                  proposal.option(),
                  proposal.value(),
                  proposal.reason(),
                  flag(proposal.option())));
    }
  }
}
