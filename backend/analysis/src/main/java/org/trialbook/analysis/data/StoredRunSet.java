package org.trialbook.analysis.data;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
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

  private final @Nullable Configuration configuration;
  private final Set<Key> keys = new HashSet<>();
  private final Set<Key> computed = new HashSet<>();
  private final Set<Key> unsolved = new HashSet<>();

  private sealed interface Key {}

  private record ById(long id) implements Key {}

  /** A computed run and its copy from a bundle have two ids, but agree in all of this. */
  private record ByBits(
      Configuration configuration,
      ProblemKey problem,
      String suiteVersion,
      long budget,
      @Nullable Double target,
      long seed,
      String traceDigest)
      implements Key {}

  /** An empty set for a column of this configuration, or of an unknown one. */
  public StoredRunSet(@Nullable Configuration configuration) {
    this.configuration = configuration;
  }

  /** The stored ones among a column's runs. */
  public static StoredRunSet of(@Nullable Configuration configuration, List<RunRecord> runs) {
    StoredRunSet stored = new StoredRunSet(configuration);
    runs.forEach(stored::add);
    return stored;
  }

  /** Adds a run of the column, and says whether it is new there. One from a file always is. */
  public boolean add(RunRecord run) {
    Long id = run.id();
    if (id == null) {
      return true;
    }
    Key key = keyOf(run, id);
    if (run.origin() == Origin.COMPUTED || run.origin() == Origin.OUTSIDE) {
      computed.add(key);
    }
    if (Math.abs(run.result()) > SOLVED) {
      unsolved.add(key);
    }
    return keys.add(key);
  }

  public boolean isSameExperimentAs(StoredRunSet other) {
    if (Collections.disjoint(keys, other.keys)) {
      return false;
    }
    return !Collections.disjoint(computed, other.keys)
        || keys.equals(other.keys)
        || isEarlierPartOf(other)
        || other.isEarlierPartOf(this);
  }

  /** How many runs are in both with a result that chance hardly repeats: one above 1e-8. */
  public long unsolvedInCommonWith(StoredRunSet other) {
    return unsolved.stream().filter(other.keys::contains).count();
  }

  private boolean isEarlierPartOf(StoredRunSet other) {
    return !unsolved.isEmpty() && other.keys.containsAll(keys);
  }

  private Key keyOf(RunRecord run, long id) {
    Long seed = run.seed();
    if (run.origin() != Origin.COMPUTED
        || configuration == null
        || seed == null
        || run.traceDigest().isEmpty()) {
      return new ById(id);
    }
    return new ByBits(
        configuration,
        run.problem(),
        run.suiteVersion(),
        run.budget(),
        run.target(),
        seed,
        run.traceDigest());
  }
}
