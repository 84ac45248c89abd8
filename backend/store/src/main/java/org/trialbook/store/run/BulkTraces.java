package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.trialbook.core.run.Trace;
import org.trialbook.store.db.Sql;

/** Reads the traces of many runs: short ones together, and never more than a few megabytes. */
@ApplicationScoped
public class BulkTraces {
  /** A longer trace is read alone. */
  private static final long NUMBERS_AT_ONCE = 1_000_000;

  private static final int RUNS_SIZED_AT_ONCE = 5_000;

  /** At most how many numbers each trace has. Its improvements are counted as full chunks. */
  private static final String SIZES =
      """
      select id,
             generations * (cardinality(series) + 1)
               + 2 * %d * (select count(*) from improvement_chunk where run_id = run.id) as numbers
      from run where id = any(:ids)
      """
          .formatted(TraceStore.CHUNK_LENGTH);

  private final Sql sql;
  private final TraceStore traces;

  public BulkTraces(Sql sql, TraceStore traces) {
    this.sql = sql;
    this.traces = traces;
  }

  /** Takes runs with their traces one at a time. */
  @FunctionalInterface
  public interface Visitor<T> {
    void visit(T run, Trace trace) throws IOException;
  }

  /** Visits the runs in their order. Not found if one of them is deleted meanwhile. */
  public <T> void forEach(List<T> runs, ToLongFunction<T> idOf, Visitor<T> visitor)
      throws IOException {
    for (int start = 0; start < runs.size(); start += RUNS_SIZED_AT_ONCE) {
      List<T> part = runs.subList(start, Math.min(runs.size(), start + RUNS_SIZED_AT_ONCE));
      for (List<T> batch : batchesOf(part, idOf)) {
        Map<Long, Trace> read = traces.readAll(batch.stream().mapToLong(idOf).toArray());
        for (T run : batch) {
          visitor.visit(run, Objects.requireNonNull(read.get(idOf.applyAsLong(run))));
        }
      }
    }
  }

  private <T> List<List<T>> batchesOf(List<T> runs, ToLongFunction<T> idOf) {
    Map<Long, Long> sizes = new HashMap<>();
    sql.query(SIZES)
        .with("ids", runs.stream().mapToLong(idOf).toArray())
        .forEach(row -> sizes.put(row.whole("id"), row.whole("numbers")));
    List<List<T>> batches = new ArrayList<>();
    long numbers = 0;
    for (T run : runs) {
      long size = sizes.getOrDefault(idOf.applyAsLong(run), 0L);
      if (batches.isEmpty() || numbers + size > NUMBERS_AT_ONCE) {
        batches.add(new ArrayList<>());
        numbers = 0;
      }
      batches.get(batches.size() - 1).add(run);
      numbers += size;
    }
    return batches;
  }
}
