package org.trialbook.analysis.table;

import static org.trialbook.analysis.option.OptionType.choice;
import static org.trialbook.analysis.option.OptionType.whole;

import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.analysis.table.TableOptions.EffectSize;

/** Declares how tables can be printed. None of it changes a test. */
public final class TableOption {
  private static final OptionSet.Builder DECLARED = OptionSet.builder();

  public static final Option<Integer> DIGITS =
      Option.of("digits", whole(1, 17), "The significant digits of a table's numbers.")
          .byDefault(3)
          .declareIn(DECLARED);

  public static final Option<EffectSize> EFFECT =
      Option.of(
              "effect",
              choice(EffectSize.class),
              "The effect size that the table of results shows in brackets after each mark.")
          .byDefault(EffectSize.NONE)
          .label("Effect size")
          .title(EffectSize.COHEN_D, "Cohen's d")
          .declareIn(DECLARED);

  /** Every option that is declared above. */
  public static final OptionSet ALL = DECLARED.build();

  private TableOption() {}

  /** The options that change this table. */
  public static OptionSet takenBy(TableKind kind) {
    return ALL.filter(option -> !option.equals(EFFECT) || kind == TableKind.RESULTS);
  }
}
