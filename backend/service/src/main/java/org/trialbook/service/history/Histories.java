package org.trialbook.service.history;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.published.PublishedLibrary;
import org.trialbook.store.run.LabWideAnswers;

/** The leaderboards and records of everything that the lab has run, logged, imported or quoted. */
@ApplicationScoped
public class Histories {
  private static final Comparator<ScopeInfo> MOST_RUNS_FIRST =
      Comparator.comparingLong((ScopeInfo info) -> -info.runs())
          .thenComparing(info -> info.scope().suite())
          .thenComparingInt(info -> -info.scope().dimension())
          .thenComparingLong(info -> -info.scope().budget());

  private final RunAttempts runs;
  private final DoubtfulResults doubtful;
  private final PublishedLibrary library;
  private final Catalogs catalogs;
  private final LabWideAnswers answers;

  Histories(
      RunAttempts runs,
      DoubtfulResults doubtful,
      PublishedLibrary library,
      Catalogs catalogs,
      LabWideAnswers answers) {
    this.answers = answers;
    this.runs = runs;
    this.doubtful = doubtful;
    this.library = library;
    this.catalogs = catalogs;
  }

  /** A scope that has results, and the number of its finished runs. */
  public record ScopeInfo(Scope scope, long runs) {}

  /** Those with the most runs first. */
  public List<ScopeInfo> scopes() {
    return answers.to(List.of("scopes", catalogs.fingerprint()), this::findScopes);
  }

  private List<ScopeInfo> findScopes() {
    Map<Scope, Long> counts = runs.counts();
    published().scopes().forEach(scope -> counts.putIfAbsent(scope, 0L));
    return counts.entrySet().stream()
        .map(count -> new ScopeInfo(count.getKey(), count.getValue()))
        .sorted(MOST_RUNS_FIRST)
        .toList();
  }

  /** The history of a scope. Of the options, only the zero threshold and the functions count. */
  public History of(Scope scope, ComparisonOptions options) {
    return answers.to(
        List.of("history", catalogs.fingerprint(), scope, options), () -> compile(scope, options));
  }

  private History compile(Scope scope, ComparisonOptions options) {
    PublishedAttempts published = published();
    double zero = options.threshold();
    Set<String> functions =
        options.functions().stream().map(ProblemKey::plainFunction).collect(Collectors.toSet());
    List<Attempt> attempts =
        Stream.concat(runs.in(scope, zero).stream(), published.in(scope, zero).stream())
            .filter(
                attempt -> functions.isEmpty() || functions.contains(attempt.event().function()))
            .toList();
    Leaderboard board = new Leaderboard(attempts, scope.maximize());
    List<String> notes = new ArrayList<>(doubtful.among(attempts, scope));
    notes.addAll(HistoryNotes.of(scope, attempts, zero, runs.repeatedCopiesIn(scope)));
    return new History(
        scope,
        board.records(),
        board.standings(),
        HistoryNotes.suiteVersions(attempts),
        notes,
        published.misprintsIn(scope));
  }

  static double counted(double result, double zero) {
    return Math.abs(result) < zero ? 0 : result;
  }

  private PublishedAttempts published() {
    return new PublishedAttempts(library.all(), catalogs.current());
  }
}
