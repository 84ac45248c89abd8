package org.trialbook.service.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trialbook.analysis.figure.Axes;
import org.trialbook.analysis.figure.Axis;
import org.trialbook.analysis.figure.LineFigure;
import org.trialbook.analysis.figure.LineFigure.Line;
import org.trialbook.analysis.figure.LineFigure.Panel;
import org.trialbook.analysis.figure.LineStyle;
import org.trialbook.analysis.figure.Palette;
import org.trialbook.core.run.Trace;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.TraceStore;

/** Draws runs' traces, thinned so that no peak is lost. */
@ApplicationScoped
public class TracePlots {
  /** The series that every run with a trace has. */
  private static final String BEST = "best";

  private static final int BUCKETS_A_PANEL = 2500;
  private static final int MOST_BUCKETS_A_LINE = 600;

  private final TraceStore traces;

  TracePlots(TraceStore traces) {
    this.traces = traces;
  }

  /** A panel for each series, with a line for each run that has it, under the run's label. */
  public LineFigure overlay(Map<String, RunInfo> runs) {
    Map<String, LineStyle> looks = looks(runs);
    int buckets = Math.min(MOST_BUCKETS_A_LINE, BUCKETS_A_PANEL / Math.max(1, runs.size()));
    Map<String, List<Line>> lines = new LinkedHashMap<>();
    runs.forEach(
        (label, run) ->
            seriesOf(traces.read(run.id()))
                .forEach(
                    (name, series) ->
                        lines
                            .computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(
                                series.thinned(
                                    label, Objects.requireNonNull(looks.get(label)), buckets))));
    List<Panel> panels = new ArrayList<>();
    lines.forEach((name, ofSeries) -> panels.add(panel(name, ofSeries)));
    String caption =
        "Each series against the evaluations spent. Long traces are thinned for display, keeping"
            + " their peaks; the downloads have every generation.";
    return new LineFigure("traces", caption, panels, "");
  }

  /** An algorithm's first run has its usual colour. Dashes would blur a restless series. */
  private static Map<String, LineStyle> looks(Map<String, RunInfo> runs) {
    Map<String, String> names = new HashMap<>();
    Set<String> algorithms = new HashSet<>();
    runs.forEach(
        (label, run) -> {
          String algorithm = run.configuration().algorithm();
          names.put(label, algorithms.add(algorithm) ? algorithm : label);
        });
    Palette palette = Palette.of(names.values());
    Map<String, LineStyle> looks = new HashMap<>();
    names.forEach(
        (label, name) -> {
          LineStyle look = palette.look(name);
          looks.put(label, new LineStyle(look.colour(), List.of(), look.marker()));
        });
    return looks;
  }

  /** Values that were recorded at these evaluations. Unlike a curve's, they may rise and fall. */
  private record Series(long[] evaluations, double[] values) {
    Line thinned(String label, LineStyle look, int buckets) {
      int[] kept = Thinning.indices(values, buckets);
      return Line.withoutBand(
          label,
          look,
          Arrays.stream(kept).mapToDouble(index -> (double) evaluations[index]).toArray(),
          Arrays.stream(kept).mapToDouble(index -> values[index]).toArray());
    }
  }

  private static Map<String, Series> seriesOf(Trace trace) {
    Map<String, Series> series = new LinkedHashMap<>();
    series.put(BEST, new Series(trace.improvements().evaluations(), trace.improvements().values()));
    if (trace.generations() > 0) {
      trace
          .series()
          .forEach((name, values) -> series.put(name, new Series(trace.evaluations(), values)));
    }
    series.values().removeIf(recorded -> recorded.values().length == 0);
    return series;
  }

  private static Panel panel(String series, List<Line> lines) {
    double end = lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())).max().orElse(1);
    Axis y =
        Axes.forResults(series, lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())));
    return new Panel(series, series, Axes.linear("Evaluations", 0, Math.max(1, end)), y, lines);
  }
}
