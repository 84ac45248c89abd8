package org.trialbook.cli.tryout;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Durations;
import org.trialbook.core.Decimals;
import org.trialbook.core.run.RunOutcome;

/**
 * What a tryout found, a line for each check.
 *
 * @param second the run with the same seed; null if there was none
 */
record TryoutReport(Tryout tryout, Attempt first, @Nullable Attempt second) {
  String text() {
    ObservedProblem observed = first.problem();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Result", result());
    lines.put(
        "Budget used", format("%,d of %,d evaluations", observed.evaluations(), tryout.budget()));
    lines.put(
        "Points outside the box",
        observed.box().bounded()
            ? observed.outsideBox().describe()
            : "allowed, since this problem has no bounds");
    lines.put("Points with NaN", observed.nanPoints().describe());
    lines.put("Results that are NaN", observed.nanResults().describe());
    lines.put("The seed repeats", repeatability());
    lines.put("Time", time());
    return lines.entrySet().stream()
        .map(line -> format("%-24s%s%n", line.getKey(), line.getValue()))
        .collect(Collectors.joining());
  }

  private String result() {
    RunOutcome outcome = first.outcome();
    if (outcome == null) {
      return "none, because the run failed";
    }
    String measure = outcome.optimum() == null ? "objective value " : "error ";
    return measure + Decimals.exact(outcome.result());
  }

  private String repeatability() {
    RunOutcome once = first.outcome();
    if (once == null || second == null) {
      return "not checked";
    }
    RunOutcome again = second.outcome();
    if (again == null) {
      return "not known, because a second run in the background failed";
    }
    if (once.trace().digest().equals(again.trace().digest())) {
      return "yes, bit for bit";
    }
    return "NO. A second run has another trace, which ends at %s. Take all random numbers from the run's generator, and keep nothing from one run to the next"
        .formatted(Decimals.exact(again.result()));
  }

  /** The second run tells it best, since no debugger and no terminal holds that one up. */
  private String time() {
    ObservedProblem timed =
        second != null && second.finished() ? second.problem() : first.problem();
    OptionalDouble seconds = timed.secondsPerEvaluation();
    if (seconds.isEmpty()) {
      return "not measured, since it made fewer than two calls";
    }
    long budget = tryout.protocolBudget();
    return format(
        "%.1f µs an evaluation, or %s for the protocol's %,d%s",
        seconds.getAsDouble() * 1e6,
        Durations.describe(seconds.getAsDouble() * budget),
        budget,
        timed.gotOnePointACall() ? ". Several points a call would be faster" : "");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
