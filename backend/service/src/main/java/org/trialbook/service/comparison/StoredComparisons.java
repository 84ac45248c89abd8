package org.trialbook.service.comparison;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.comparison.Comparisons;
import org.trialbook.api.report.Inputs;
import org.trialbook.core.Sha256;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.db.Json;

/**
 * Compares stored sources. A result is found again, not recomputed, until its inputs change.
 *
 * <p>The database keeps each campaign's own comparison, and those that reports froze. All others
 * stay in memory, since anyone who may read could otherwise fill the disk.
 */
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

  /** Compares the campaigns and published tables that have these names. */
  public Comparison compare(List<String> names, ComparisonOptions options) {
    Sources.Found found = sources.find(names);
    return recent.get(keyOf(found, options), key -> findOrCompute(key, found, options));
  }

  /** The same, and the database keeps the result with its tests, in the caller's transaction. */
  public Comparison compareAndKeep(List<String> names, ComparisonOptions options) {
    Sources.Found found = sources.find(names);
    ComparisonStore.Key key = keyOf(found, options);
    // The caller holds a connection, so it does not wait for another reader's computation.
    Comparison comparison =
        Optional.ofNullable(recent.getIfPresent(key)).orElseGet(() -> compute(found, options));
    if (!store.has(key)) {
      store.save(key, found.names(), comparison);
    }
    return comparison;
  }

  private ComparisonStore.Key keyOf(Sources.Found found, ComparisonOptions options) {
    String question =
        new Sha256().add(Json.write(found.names())).add(Json.write(options.toParameters())).hex();
    return new ComparisonStore.Key(question, sources.stateOf(found, catalogs.fingerprint()));
  }

  private Comparison findOrCompute(
      ComparisonStore.Key key, Sources.Found found, ComparisonOptions options) {
    Optional<Comparison> stored = store.find(key);
    if (stored.isPresent()) {
      return stored.get();
    }
    Comparison comparison = compute(found, options);
    if (isCampaignsOwn(found, options)) {
      saveIfPossible(key, found, comparison);
    }
    return comparison;
  }

  private static boolean isCampaignsOwn(Sources.Found found, ComparisonOptions options) {
    return found.campaignIds().size() == 1
        && found.tables().isEmpty()
        && options.toParameters().isEmpty();
  }

  private Comparison compute(Sources.Found found, ComparisonOptions options) {
    Inputs inputs = sources.load(found, options);
    return Comparisons.compare(inputs.datasets(), inputs.tables(), options, catalogs.current());
  }

  /** Results stay readable on a full disk. */
  private void saveIfPossible(ComparisonStore.Key key, Sources.Found found, Comparison comparison) {
    try {
      store.save(key, found.names(), comparison);
    } catch (DatabaseException failure) {
      LOG.warn(
          "A comparison was not stored. "
              + DatabaseException.outage(failure).orElseThrow(() -> failure));
    }
  }
}
