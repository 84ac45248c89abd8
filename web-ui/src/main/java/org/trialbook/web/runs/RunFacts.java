package org.trialbook.web.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.Decimals;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.InvalidEvaluations;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.store.run.RunInfo;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;

/** A run's facts as text. What is not known is empty. */
final class RunFacts {
  private RunFacts() {}

  /** Such as "bbob F3, instance 2". */
  static String problem(ProblemKey problem) {
    String name = (problem.suite() + " " + ProblemKey.functionLabel(problem.function())).strip();
    return problem.instance() == 1 ? name : name + ", instance " + problem.instance();
  }

  static String dimension(ProblemKey problem) {
    return problem.dimension() == 0 ? "" : String.valueOf(problem.dimension());
  }

  static String result(RunInfo run) {
    Double result = run.result();
    return result == null ? "" : (run.isError() ? "" : "value ") + Numbers.scientific(result);
  }

  static String count(long value) {
    return value == 0 ? "" : Numbers.count(value);
  }

  static String exact(@Nullable Double value) {
    return value == null ? "" : Decimals.exact(value);
  }

  static String cpu(RunInfo run) {
    Double seconds = run.provenance().cpuSeconds();
    return seconds == null ? "" : Numbers.seconds(seconds);
  }

  static String cpuWithWarmUp(RunInfo run) {
    boolean timedHere = run.origin() == Origin.COMPUTED || run.origin() == Origin.OUTSIDE;
    boolean cold = timedHere && run.status() == RunStatus.FINISHED && !run.conditions().warm();
    return cpu(run) + (cold ? " (not warmed up)" : "");
  }

  /** One count of invalid evaluations, as a warning unless it is 0. Null until the run ends. */
  static @Nullable Component invalid(RunInfo run, ToLongFunction<InvalidEvaluations> kind) {
    InvalidEvaluations invalid = run.conditions().invalid();
    if (invalid == null) {
      return run.status() == RunStatus.FINISHED ? new Text("not counted") : null;
    }
    long count = kind.applyAsLong(invalid);
    return count == 0
        ? new Text("none")
        : Html.badge(Numbers.count(count, "evaluation"), Html.Tone.WARNING);
  }

  static String noise(RunInfo run) {
    Boolean noise = run.conditions().noise();
    if (noise == null) {
      return "";
    }
    return noise ? "included" : "left out";
  }

  static Component finishedAt(RunInfo run) {
    Instant moment = run.provenance().finishedAt();
    return moment == null ? new Text("") : Html.time(moment);
  }

  /** All that defines the run, by name. */
  static Map<String, String> settings(RunInfo run) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("Algorithm", run.configuration().algorithm());
    settings.put("Algorithm version", run.configuration().version());
    settings.putAll(new TreeMap<>(run.configuration().parameters()));
    settings.put("Problem", problem(run.problem()));
    settings.put("Dimension", dimension(run.problem()));
    settings.put("Suite version", run.suiteVersion());
    settings.put("Budget", count(run.budget()));
    settings.put("Stop target", exact(run.target()));
    settings.put("Seed", Objects.toString(run.seed(), ""));
    settings.put("Origin", run.origin().toString());
    return settings;
  }
}
