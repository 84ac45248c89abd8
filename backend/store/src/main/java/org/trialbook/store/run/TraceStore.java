package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Trace;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.Sql;

/** Writes and reads traces, as chunks of PostgreSQL arrays. */
@ApplicationScoped
public class TraceStore {
  /** Long enough for the arrays to compress well, and short enough to stream. */
  static final int CHUNK_LENGTH = 8192;

  private static final String GENERATIONS =
      "select * from trace_chunk where run_id = any(:ids) order by run_id, first_generation";
  private static final String IMPROVEMENTS =
      "select * from improvement_chunk where run_id = any(:ids) order by run_id, first_evaluation";

  private final Sql sql;

  public TraceStore(Sql sql) {
    this.sql = sql;
  }

  /** A run's whole trace, as far as it is stored. */
  public Trace read(long runId) {
    return Objects.requireNonNull(readAll(new long[] {runId}).get(runId));
  }

  /** Every improvement of a run's best result. */
  public Curve improvements(long runId) {
    TraceAssembly trace = new TraceAssembly(List.of());
    sql.query(IMPROVEMENTS).with("ids", new long[] {runId}).forEach(trace::addImprovements);
    return trace.improvements();
  }

  /** The runs' traces, by id. Not found if one of the runs has been deleted. */
  Map<Long, Trace> readAll(long[] runIds) {
    Map<Long, TraceAssembly> parts = new HashMap<>();
    sql.query("select id, series from run where id = any(:ids)")
        .with("ids", runIds)
        .forEach(row -> parts.put(row.whole("id"), new TraceAssembly(row.texts("series"))));
    Arrays.stream(runIds).forEach(id -> assemblyOf(id, parts));
    sql.query(GENERATIONS)
        .with("ids", runIds)
        .forEach(row -> assemblyOf(row.whole("run_id"), parts).addGenerations(row));
    sql.query(IMPROVEMENTS)
        .with("ids", runIds)
        .forEach(row -> assemblyOf(row.whole("run_id"), parts).addImprovements(row));
    Map<Long, Trace> traces = new HashMap<>();
    parts.forEach((id, assembly) -> traces.put(id, assembly.trace()));
    return traces;
  }

  /** Stores recordings by their runs' ids, in the transaction that marks the runs as finished. */
  void write(Map<Long, Recording> recordings) {
    sql.query(
            "insert into run_summary (run_id, evaluations, best, best_point) values (:run, :evaluations, :best, :bestPoint)")
        .executeEach(rowsOf(recordings, TraceStore::summaryRow));
    sql.query(
            """
            insert into trace_chunk (run_id, first_generation, evaluations, best, mean, worst, diversity, own)
            values (:run, :first, :evaluations, :best, :mean, :worst, :diversity, :own)
            """)
        .executeEach(rowsOf(recordings, TraceStore::generationRows));
    sql.query(
            "insert into improvement_chunk (run_id, first_evaluation, evaluations, best) values (:run, :first, :evaluations, :best)")
        .executeEach(rowsOf(recordings, TraceStore::improvementRows));
  }

  /** The arrays of a row of {@code trace_chunk}, for the generations from start to before end. */
  static Bindings generationArrays(Trace trace, int start, int end) {
    Map<String, double[]> series = new LinkedHashMap<>();
    trace
        .series()
        .forEach((name, values) -> series.put(name, Arrays.copyOfRange(values, start, end)));
    Bindings arrays =
        new Bindings().with("evaluations", Arrays.copyOfRange(trace.evaluations(), start, end));
    Trace.STANDARD_SERIES.forEach(name -> arrays.with(name, series.remove(name)));
    return arrays.with("own", series.isEmpty() ? null : series.values().toArray(double[][]::new));
  }

  private static Stream<Bindings> rowsOf(
      Map<Long, Recording> recordings, Function<Recording, Stream<Bindings>> rows) {
    return recordings.entrySet().stream()
        .flatMap(each -> rows.apply(each.getValue()).map(row -> row.with("run", each.getKey())));
  }

  private static Stream<Bindings> summaryRow(Recording recording) {
    Curve summary = recording.summary();
    return Stream.of(
        new Bindings()
            .with("evaluations", summary.evaluations())
            .with("best", summary.values())
            .with("bestPoint", recording.bestPoint()));
  }

  private static Stream<Bindings> generationRows(Recording recording) {
    Trace trace = recording.trace();
    return starts(trace.generations())
        .mapToObj(
            start ->
                generationArrays(trace, start, end(start, trace.generations()))
                    .with("first", start));
  }

  private static Stream<Bindings> improvementRows(Recording recording) {
    Curve curve = recording.trace().improvements();
    return starts(curve.size()).mapToObj(start -> improvementRow(curve, start));
  }

  private static Bindings improvementRow(Curve curve, int start) {
    int end = end(start, curve.size());
    return new Bindings()
        .with("first", curve.evaluations()[start])
        .with("evaluations", Arrays.copyOfRange(curve.evaluations(), start, end))
        .with("best", Arrays.copyOfRange(curve.values(), start, end));
  }

  private static IntStream starts(int length) {
    return IntStream.iterate(0, start -> start < length, start -> start + CHUNK_LENGTH);
  }

  private static int end(int start, int length) {
    return Math.min(start + CHUNK_LENGTH, length);
  }

  private static TraceAssembly assemblyOf(long runId, Map<Long, TraceAssembly> parts) {
    TraceAssembly assembly = parts.get(runId);
    if (assembly == null) {
      throw new NotFoundException("There is no run " + runId + ". It may have been deleted.");
    }
    return assembly;
  }
}
