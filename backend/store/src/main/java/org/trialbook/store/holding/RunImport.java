package org.trialbook.store.holding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Trace;
import org.trialbook.store.db.Transactions;
import org.trialbook.store.run.Configurations;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.RunInserts;

/** Stores the runs of one import as they are read, a batch at a time. */
public final class RunImport {
  private static final int RUNS_PER_BATCH = 1_000;
  private static final int NUMBERS_PER_BATCH = 500_000;

  private final RunInserts inserts;
  private final Configurations configurations;
  private final Transactions transactions;
  private final String importedBy;
  private final Set<Configuration> storedConfigurations = new HashSet<>();
  private final List<NewRun> batch = new ArrayList<>();
  private final LongStream.Builder ids = LongStream.builder();
  private long numbersInBatch;
  private long added;

  RunImport(
      RunInserts inserts,
      Configurations configurations,
      Transactions transactions,
      String importedBy) {
    this.inserts = inserts;
    this.configurations = configurations;
    this.transactions = transactions;
    this.importedBy = importedBy;
  }

  /**
   * The runs of an import, each once.
   *
   * @param added how many of them the lab did not have
   */
  public record Imported(long[] ids, long added) {}

  public void add(NewRun run) {
    storeAhead(run.setup().configuration());
    batch.add(run);
    Trace trace = Objects.requireNonNull(run.imported(), "imported").recording().trace();
    numbersInBatch +=
        trace.improvements().size() + (long) trace.generations() * trace.series().size();
    if (batch.size() >= RUNS_PER_BATCH || numbersInBatch >= NUMBERS_PER_BATCH) {
      flush();
    }
  }

  /** Stores what is left. Nothing can be added afterwards. */
  public Imported finish() {
    flush();
    return new Imported(ids.build().distinct().toArray(), added);
  }

  /** Whoever needs the same new configuration would otherwise wait for the whole import. */
  private void storeAhead(Configuration configuration) {
    if (storedConfigurations.add(configuration)) {
      transactions.separate(() -> configurations.idOf(configuration));
    }
  }

  private void flush() {
    RunInserts.Stored stored = inserts.insertMissing(batch, importedBy);
    Arrays.stream(stored.ids()).forEach(ids);
    added += stored.added();
    batch.clear();
    numbersInBatch = 0;
  }
}
