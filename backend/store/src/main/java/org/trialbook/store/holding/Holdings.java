package org.trialbook.store.holding;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.store.db.BusyException;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.db.Sql;
import org.trialbook.store.db.Transactions;
import org.trialbook.store.run.Configurations;
import org.trialbook.store.run.RunInserts;

/**
 * The way to change which runs a campaign or a report holds. A run is stored for as long as
 * something holds it.
 *
 * <p>Each holder has a lock of its own, so a long change delays only changes to the same holder or
 * to the same runs. Threads queue for a lock before they take a connection, and every wait has a
 * time-out.
 */
@ApplicationScoped
public class Holdings {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

  /** An import may have to wait for another that brings the same runs. */
  private static final Duration LONGEST_WAIT_OF_IMPORT = Duration.ofMinutes(30);

  private static final int MOST_IMPORTS_AT_ONCE = 4;
  private static final int MOST_TRIES = 4;

  private final Sql sql;
  private final Transactions transactions;
  private final RunInserts inserts;
  private final Configurations configurations;
  private final Duration longestWait;
  private final Semaphore importSlots = new Semaphore(MOST_IMPORTS_AT_ONCE, true);
  private final LoadingCache<String, Semaphore> queues =
      Caffeine.newBuilder().weakValues().build(holder -> new Semaphore(1, true));

  @Inject
  public Holdings(
      Sql sql, Transactions transactions, RunInserts inserts, Configurations configurations) {
    this(sql, transactions, inserts, configurations, LONGEST_WAIT);
  }

  Holdings(
      Sql sql,
      Transactions transactions,
      RunInserts inserts,
      Configurations configurations,
      Duration longestWait) {
    this.sql = sql;
    this.transactions = transactions;
    this.inserts = inserts;
    this.configurations = configurations;
    this.longestWait = longestWait;
  }

  /**
   * Does the work in one transaction, with the holder's lock. Call it outside any transaction but
   * an import's, so that waiting holds no connection. Work that collides with another transaction
   * is rolled back and done again, so it must have no other effects.
   *
   * @param holder equal for all changes to one campaign or report
   * @throws BusyException if the lock is not free in time
   */
  public <T> T change(String holder, Function<Holding, T> work) {
    return whenFree(
        queues.get(holder), longestWait, () -> inTransaction(() -> withLock(holder, work)));
  }

  /**
   * Does an import in one transaction, with no lock, however long it takes. The work adds runs, and
   * ends with a {@link #change} that holds them. Nobody else sees any of them before that commits.
   */
  public <T> T importRuns(String importedBy, Function<RunImport, T> work) {
    Set<Configuration> storedAhead = new HashSet<>();
    Supplier<T> oneTry =
        () -> {
          limitWaits(LONGEST_WAIT_OF_IMPORT);
          Consumer<Configuration> ahead = configuration -> storeAhead(configuration, storedAhead);
          return work.apply(new RunImport(inserts, ahead, importedBy));
        };
    try {
      return whenFree(importSlots, LONGEST_WAIT_OF_IMPORT, () -> inTransaction(oneTry));
    } catch (RuntimeException failure) {
      takeBack(storedAhead, failure);
      throw failure;
    }
  }

  /** Whoever needs the same new configuration would otherwise wait for the whole import. */
  private void storeAhead(Configuration configuration, Set<Configuration> stored) {
    if (stored.add(configuration)) {
      transactions.separate(() -> configurations.idOf(configuration));
    }
  }

  private void takeBack(Set<Configuration> storedAhead, RuntimeException failureOfImport) {
    try {
      configurations.deleteUnused(storedAhead);
    } catch (DatabaseException failure) {
      failureOfImport.addSuppressed(failure);
    }
  }

  private <T> T withLock(String holder, Function<Holding, T> work) {
    limitWaits(longestWait);
    sql.query("select pg_advisory_xact_lock(hashtext('trialbook holder'), hashtext(:holder))")
        .with("holder", holder)
        .execute();
    try (Holding holding = new Holding(sql, inserts, configurations)) {
      return work.apply(holding);
    }
  }

  private void limitWaits(Duration longest) {
    sql.query("select set_config('lock_timeout', :millis, true)")
        .with("millis", String.valueOf(longest.toMillis()))
        .execute();
  }

  /** Only the outermost transaction can begin again. */
  private <T> T inTransaction(Supplier<T> work) {
    int triesLeft = transactions.isActive() ? 1 : MOST_TRIES;
    while (true) {
      try {
        return transactions.joining(work);
      } catch (RuntimeException failure) {
        if (--triesLeft == 0 || !DatabaseException.isCollision(failure)) {
          throw failure;
        }
      }
    }
  }

  private static <T> T whenFree(Semaphore queue, Duration longest, Supplier<T> work) {
    try {
      if (!queue.tryAcquire(longest.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new BusyException();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BusyException();
    }
    try {
      return work.get();
    } finally {
      queue.release();
    }
  }
}
