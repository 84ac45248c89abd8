package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Summaries;
import org.trialbook.core.run.Trace;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Sql;

/** Writes and reads traces, as chunks of PostgreSQL arrays. */
@ApplicationScoped
public class TraceStore {
  /** Long enough for the arrays to compress well, and short enough to stream. */
  static final int CHUNK_LENGTH = 8192;

  private static final String GENERATIONS =
      "select * from trace_chunk where run_id = any(?) order by run_id, first_generation";
  private static final String IMPROVEMENTS =
      "select * from improvement_chunk where run_id = any(?) order by run_id, first_evaluation";

  private final Sql sql;

  TraceStore(Sql sql) {
    this.sql = sql;
  }

  /**
   * All that is stored beside a finished run's row.
   *
   * @param bestPoint empty if it is not known
   */
  public record Recording(long runId, Trace trace, Curve summary, double[] bestPoint) {

    /** Makes the summary, exact at the checkpoints of the problem's suite if that is known. */
    public static Recording of(
        long runId,
        Trace trace,
        double[] bestPoint,
        ProblemKey problem,
        long budget,
        Catalog catalog) {
      long[] checkpoints =
          catalog
              .findSuite(problem.suite())
              .map(suite -> suite.protocol().checkpoints().of(budget, problem.dimension()))
              .orElse(new long[0]);
      return new Recording(
          runId, trace, Summaries.thin(trace.improvements(), budget, checkpoints), bestPoint);
    }
  }

  /** Stores recordings. Call it in the transaction that marks their runs as finished. */
  public void write(List<Recording> recordings) {
    sql.batch(
        "insert into run_summary (run_id, evaluations, best, best_point) values (?, ?, ?, ?)",
        recordings.stream()
            .map(
                each ->
                    Sql.values(
                        each.runId(),
                        each.summary().evaluations(),
                        each.summary().values(),
                        each.bestPoint())));
    sql.batch(
        """
        insert into trace_chunk (run_id, first_generation, evaluations, best, mean, worst, diversity, own)
        values (?, ?, ?, ?, ?, ?, ?, ?)
        """,
        recordings.stream()
            .flatMap(
                each ->
                    starts(each.trace().generations())
                        .mapToObj(start -> generationChunk(each, start))));
    sql.batch(
        "insert into improvement_chunk (run_id, first_evaluation, evaluations, best) values (?, ?, ?, ?)",
        recordings.stream()
            .flatMap(
                each ->
                    starts(each.trace().improvements().size())
                        .mapToObj(start -> improvementChunk(each, start))));
  }

  /** A run's whole trace, as far as it is stored. */
  public Trace read(long runId) {
    return Objects.requireNonNull(readAll(new long[] {runId}).get(runId));
  }

  /** Every improvement of a run's best result. */
  public Curve improvements(long runId) {
    TraceAssembly trace = new TraceAssembly(List.of());
    sql.forEach(IMPROVEMENTS, trace::addImprovements, new long[] {runId});
    return trace.improvements();
  }

  /** The runs' traces, by id. Not found if one of the runs has been deleted. */
  Map<Long, Trace> readAll(long[] runIds) {
    Map<Long, TraceAssembly> parts = new HashMap<>();
    sql.forEach(
        "select id, series from run where id = any(?)",
        row -> parts.put(row.whole("id"), new TraceAssembly(row.texts("series"))),
        runIds);
    Arrays.stream(runIds).forEach(id -> assemblyOf(id, parts));
    sql.forEach(
        GENERATIONS, row -> assemblyOf(row.whole("run_id"), parts).addGenerations(row), runIds);
    sql.forEach(
        IMPROVEMENTS, row -> assemblyOf(row.whole("run_id"), parts).addImprovements(row), runIds);
    Map<Long, Trace> traces = new HashMap<>();
    parts.forEach((id, assembly) -> traces.put(id, assembly.trace()));
    return traces;
  }

  private static TraceAssembly assemblyOf(long runId, Map<Long, TraceAssembly> parts) {
    TraceAssembly assembly = parts.get(runId);
    if (assembly == null) {
      throw new NotFoundException("There is no run " + runId + ". It may have been deleted.");
    }
    return assembly;
  }

  private static IntStream starts(int length) {
    return IntStream.iterate(0, start -> start < length, start -> start + CHUNK_LENGTH);
  }

  private static List<?> generationChunk(Recording recording, int start) {
    Trace trace = recording.trace();
    int end = Math.min(start + CHUNK_LENGTH, trace.generations());
    Map<String, double[]> parts = new LinkedHashMap<>();
    trace
        .series()
        .forEach((name, values) -> parts.put(name, Arrays.copyOfRange(values, start, end)));
    List<@Nullable Object> chunk =
        new ArrayList<>(
            List.of(recording.runId(), start, Arrays.copyOfRange(trace.evaluations(), start, end)));
    Trace.STANDARD_SERIES.forEach(name -> chunk.add(parts.remove(name)));
    chunk.add(parts.isEmpty() ? null : parts.values().toArray(double[][]::new));
    return chunk;
  }

  private static List<?> improvementChunk(Recording recording, int start) {
    Curve curve = recording.trace().improvements();
    int end = Math.min(start + CHUNK_LENGTH, curve.size());
    return Sql.values(
        recording.runId(),
        curve.evaluations()[start],
        Arrays.copyOfRange(curve.evaluations(), start, end),
        Arrays.copyOfRange(curve.values(), start, end));
  }
}
