package org.trialbook.analysis.table;

import org.trialbook.analysis.option.OptionValues;
import org.trialbook.core.Names;

/** What was chosen for each {@link TableOption}. */
public record TableOptions(OptionValues values) {
  public static final TableOptions DEFAULT = new TableOptions(TableOption.ALL.defaults());

  /** A measure of how far an algorithm's results lie from the reference's. */
  public enum EffectSize {
    NONE,
    COHEN_D,
    A12;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  public int digits() {
    return values.get(TableOption.DIGITS);
  }

  public EffectSize effectSize() {
    return values.get(TableOption.EFFECT);
  }
}
