package org.trialbook.service.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialbook.core.Decimals;

/** Says what limits the comparability of a leaderboard's rows. */
final class HistoryNotes {
  private HistoryNotes() {}

  static List<String> of(Scope scope, List<Attempt> attempts, double zero, long repeatedCopies) {
    List<Competitor> competitors = attempts.stream().map(Attempt::competitor).distinct().toList();
    List<String> notes = new ArrayList<>();
    if (scope.suite().isEmpty() || scope.dimension() == 0 || scope.budget() == 0) {
      notes.add("The suite, dimension or budget is not known, so it may differ between the rows.");
    }
    List<String> versions = suiteVersions(attempts);
    if (versions.size() > 1) {
      notes.add(
          "The suite's versions differ (%s). Each has rows of its own."
              .formatted(String.join(", ", versions)));
    }
    targets(competitors, zero).ifPresent(notes::add);
    if (attempts.stream().map(attempt -> attempt.event().isError()).distinct().count() > 1) {
      notes.add("Some results are errors and some objective values. They are ranked apart.");
    }

    if (repeatedCopies > 0) {
      notes.add(
          "%d runs that came in bundles were also computed here. Each counts once, in this lab's row."
              .formatted(repeatedCopies));
    }
    return notes;
  }

  static List<String> suiteVersions(List<Attempt> attempts) {
    return attempts.stream()
        .map(attempt -> attempt.competitor().suiteVersion())
        .filter(version -> !version.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  private static Optional<String> targets(List<Competitor> competitors, double zero) {
    return competitors.stream()
        .flatMap(competitor -> Stream.ofNullable(competitor.target()))
        .max(Comparator.naturalOrder())
        .filter(target -> target > zero)
        .map(
            target ->
                "Some runs stopped at a target of up to %s, and lose to those that went on. A zero threshold that high makes them tie."
                    .formatted(Decimals.exact(target)));
  }
}
