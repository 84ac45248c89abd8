package org.trialbook.analysis.data;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trialbook.core.run.Origin;

/**
 * The stored runs of one column. It tells whether two columns are one experiment.
 *
 * <p>A computed run is shared only under one configuration, so it settles the question. Of other
 * runs we know just a label and numbers, and two experiments that both solve a function have the
 * same numbers there. So they are one experiment only if they hold the same runs, or if one holds
 * all runs of the other and those are not all solved.
 */
public final class StoredRunSet {
  private static final double SOLVED = 1e-8;

  private final Set<Long> ids = new HashSet<>();
  private final Set<Long> computed = new HashSet<>();
  private final Set<Long> unsolved = new HashSet<>();

  /** Adds a finished or unfinished run of the column, and says whether it is new there. */
  public boolean add(long id, Origin origin, double result) {
    if (origin == Origin.COMPUTED || origin == Origin.OUTSIDE) {
      computed.add(id);
    }
    if (Math.abs(result) > SOLVED) {
      unsolved.add(id);
    }
    return ids.add(id);
  }

  /** The stored ones among these runs. */
  public static StoredRunSet of(List<RunRecord> runs) {
    StoredRunSet stored = new StoredRunSet();
    for (RunRecord run : runs) {
      if (run.id() != null) {
        stored.add(run.id(), run.origin(), run.result());
      }
    }
    return stored;
  }

  public boolean isSameExperimentAs(StoredRunSet other) {
    if (Collections.disjoint(ids, other.ids)) {
      return false;
    }
    return !Collections.disjoint(computed, other.ids)
        || ids.equals(other.ids)
        || isEarlierPartOf(other)
        || other.isEarlierPartOf(this);
  }

  /** How many runs are in both with a result that chance hardly repeats: one above 1e-8. */
  public long unsolvedInCommonWith(StoredRunSet other) {
    return unsolved.stream().filter(other.ids::contains).count();
  }

  private boolean isEarlierPartOf(StoredRunSet other) {
    return !unsolved.isEmpty() && other.ids.containsAll(ids);
  }
}
