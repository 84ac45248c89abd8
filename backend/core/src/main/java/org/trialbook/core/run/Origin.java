package org.trialbook.core.run;

import java.util.List;
import org.trialbook.core.Names;

/** Where a run's numbers come from. Only computed runs are reused and replayed. */
public enum Origin {
  COMPUTED,
  /** Computed here, with an outside objective or with a program that its seed does not fix. */
  OUTSIDE,
  LOGGED,
  IMPORTED;

  /** The lower-case word of the database, the API and the exports. */
  @Override
  public String toString() {
    return Names.of(this);
  }

  public static Origin parse(String text) {
    return Names.require("origin", text, List.of(values()), Origin::toString);
  }
}
