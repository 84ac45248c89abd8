package org.trialbook.store.run;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.Trace;
import org.trialbook.store.db.Row;

/** Puts one trace together from its chunks, which come in order. */
final class TraceAssembly {
  private final LongStream.Builder evaluations = LongStream.builder();
  private final Map<String, DoubleStream.Builder> series = new LinkedHashMap<>();
  private final LongStream.Builder improvedAt = LongStream.builder();
  private final DoubleStream.Builder improvedTo = DoubleStream.builder();

  TraceAssembly(List<String> seriesNames) {
    seriesNames.forEach(name -> series.put(name, DoubleStream.builder()));
  }

  /** Takes a row of {@code trace_chunk}. */
  void addGenerations(Row chunk) throws SQLException {
    Arrays.stream(chunk.wholes("evaluations")).forEach(evaluations);
    Iterator<double[]> own = List.of(chunk.realRows("own")).iterator();
    for (Map.Entry<String, DoubleStream.Builder> named : series.entrySet()) {
      String name = named.getKey();
      double[] values = Trace.STANDARD_SERIES.contains(name) ? chunk.reals(name) : own.next();
      Arrays.stream(values).forEach(named.getValue());
    }
  }

  /** Takes a row of {@code improvement_chunk}. */
  void addImprovements(Row chunk) throws SQLException {
    Arrays.stream(chunk.wholes("evaluations")).forEach(improvedAt);
    Arrays.stream(chunk.reals("best")).forEach(improvedTo);
  }

  /** Ends the assembly, as {@link #improvements} does. */
  Trace trace() {
    Map<String, double[]> whole = new LinkedHashMap<>();
    series.forEach((name, values) -> whole.put(name, values.build().toArray()));
    return new Trace(evaluations.build().toArray(), whole, improvements());
  }

  Curve improvements() {
    return new Curve(improvedAt.build().toArray(), improvedTo.build().toArray());
  }
}
