package org.trialbook.store.holding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Trace;
import org.trialbook.store.run.NewRun;
import org.trialbook.store.run.RunInserts;

/** Stores the runs of one import as they are read, a batch at a time. */
public final class RunImport {
  private static final int RUNS_PER_BATCH = 1_000;
  private static final int NUMBERS_PER_BATCH = 500_000;

  private final RunInserts inserts;
  private final Consumer<Configuration> storeAhead;
  private final String importedBy;

  private final List<NewRun> batch = new ArrayList<>();
  private final LongStream.Builder ids = LongStream.builder();
  private long numbersInBatch;
  private long added;

  RunImport(RunInserts inserts, Consumer<Configuration> storeAhead, String importedBy) {
    this.inserts = inserts;
    this.storeAhead = storeAhead;
    this.importedBy = importedBy;
  }

  /**
   * The runs of an import, each once.
   *
   * @param added how many of them the lab did not have
   */
  public record Imported(long[] ids, long added) {}

  public void add(NewRun run) {
    storeAhead.accept(run.setup().configuration());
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

  private void flush() {
    RunInserts.Stored stored = inserts.insertMissing(batch, importedBy);
    Arrays.stream(stored.ids()).forEach(ids);
    added += stored.added();
    batch.clear();
    numbersInBatch = 0;
  }
}
