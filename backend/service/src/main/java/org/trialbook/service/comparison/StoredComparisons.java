package org.trialbook.service.comparison;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jboss.logging.Logger;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.comparison.Comparisons;
import org.trialbook.api.report.Inputs;
import org.trialbook.core.Sha256;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.db.Json;

/** Compares stored sources. A result is found again, not recomputed, until its inputs change. */
@ApplicationScoped
public class StoredComparisons {
  private static final Logger LOG = Logger.getLogger(StoredComparisons.class);
  private static final int RECENT_RESULTS = 32;

  private final Sources sources;
  private final ComparisonStore store;
  private final Catalogs catalogs;

  /** Saves parsing, and lets many readers of one page wait for one computation. */
  private final Cache<ComparisonStore.Key, Comparison> recent =
      Caffeine.newBuilder().maximumSize(RECENT_RESULTS).softValues().build();

  StoredComparisons(Sources sources, ComparisonStore store, Catalogs catalogs) {
    this.sources = sources;
    this.store = store;
    this.catalogs = catalogs;
  }

  public Comparison compareAndKeep(List<String> names, ComparisonOptions options) {
    return compare(names, options);
  }

  /** Compares the campaigns and published tables that have these names. */
  public Comparison compare(List<String> names, ComparisonOptions options) {
    Sources.Found found = sources.find(names);
    String question =
        new Sha256().add(Json.write(found.names())).add(Json.write(options.toParameters())).hex();
    return recent.get(
        new ComparisonStore.Key(question, sources.stateOf(found)),
        key -> store.find(key).orElseGet(() -> compute(key, found, options)));
  }

  private Comparison compute(
      ComparisonStore.Key key, Sources.Found found, ComparisonOptions options) {
    Inputs inputs = sources.load(found, options);
    Comparison comparison =
        Comparisons.compare(inputs.datasets(), inputs.tables(), options, catalogs.current());
    try {
      store.save(key, found.names(), comparison);
    } catch (DatabaseException failure) {
      // Results stay readable on a full disk.
      LOG.warn(
          "A comparison was not stored. "
              + DatabaseException.outage(failure).orElseThrow(() -> failure));
    }
    return comparison;
  }
}
