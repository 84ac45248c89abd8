package org.trialbook.service.history;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.Prose;
import org.trialbook.analysis.comparison.ValidityWarnings;
import org.trialbook.analysis.data.KnownProblems;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;

/** Warns of a leaderboard's results that may not be results on their problem at all. */
@ApplicationScoped
class DoubtfulResults {
  /** The last condition is that of the index run_doubtful. */
  private static final String DOUBTFUL_CELLS =
      """
      select algorithm, version, parameters::text, function, instance,
             bool_or(outside_box > 0) as outside_box, bool_or(at_nan > 0) as at_nan,
             bool_or(origin = 'logged' and noise is null) as undeclared, bool_or(not noise) as noiseless
      from run join configuration on configuration.id = configuration_id
      where suite = :suite and dimension = :dimension and budget = :budget and status = 'finished'
        and (outside_box > 0 or at_nan > 0 or (origin = 'logged' and noise is not true))
      group by configuration.id, function, instance
      order by min(run.id)
      """;

  private final Sql sql;
  private final Catalogs catalogs;

  DoubtfulResults(Sql sql, Catalogs catalogs) {
    this.sql = sql;
    this.catalogs = catalogs;
  }

  private record Doubt(String headline, String place) {}

  /** One sentence for each kind of doubt, which lists the attempts that it concerns. */
  List<String> among(List<Attempt> attempts, Scope scope) {
    KnownProblems problems = new KnownProblems(catalogs.current());
    Set<String> shown = attempts.stream().map(DoubtfulResults::place).collect(Collectors.toSet());
    Map<String, Set<String>> places = new LinkedHashMap<>();
    Stream.concat(ofConditions(scope, problems), belowOptimum(attempts, scope, problems))
        .filter(doubt -> shown.contains(doubt.place()))
        .forEach(
            doubt ->
                places
                    .computeIfAbsent(doubt.headline(), key -> new LinkedHashSet<>())
                    .add(doubt.place()));
    return places.entrySet().stream()
        .map(
            kind ->
                kind.getKey() + ": " + String.join("; ", Prose.shortened(kind.getValue())) + ".")
        .toList();
  }

  private Stream<Doubt> ofConditions(Scope scope, KnownProblems problems) {
    return sql
        .query(DOUBTFUL_CELLS)
        .with("suite", scope.suite())
        .with("dimension", scope.dimension())
        .with("budget", scope.budget())
        .list(row -> doubts(row, scope, problems))
        .stream()
        .flatMap(List::stream);
  }

  private List<Doubt> doubts(Row row, Scope scope, KnownProblems problems) throws SQLException {
    Configuration configuration =
        new Configuration(
            row.text("algorithm"), row.text("version"), Json.readTexts(row.text("parameters")));
    String place =
        place(new ConfigurationNames(catalogs.current()).full(configuration), row.text("function"));
    ProblemKey problem =
        new ProblemKey(
            scope.suite(), row.text("function"), row.integer("instance"), scope.dimension());
    List<Doubt> doubts = new ArrayList<>();
    if (row.flag("outside_box")) {
      doubts.add(new Doubt(ValidityWarnings.OUTSIDE_BOX, place));
    }
    if (row.flag("at_nan")) {
      doubts.add(new Doubt(ValidityWarnings.AT_NAN, place));
    }
    if (row.flag("undeclared") && problems.isNoisy(problem)) {
      doubts.add(new Doubt(ValidityWarnings.UNDECLARED_NOISE, place));
    }
    if (row.flag("noiseless") && problems.isNoisy(problem)) {
      doubts.add(new Doubt(ValidityWarnings.WITHOUT_NOISE, place));
    }
    return doubts;
  }

  private Stream<Doubt> belowOptimum(List<Attempt> attempts, Scope scope, KnownProblems problems) {
    if (scope.maximize()) {
      return Stream.empty();
    }
    Set<Long> runs = bestRunsBelowOptimum(attempts, scope, problems);
    return attempts.stream()
        .filter(
            attempt ->
                attempt.bestRun() == null
                    ? isQuotedBelowOptimum(attempt, scope, problems)
                    : runs.contains(attempt.bestRun().id()))
        .map(attempt -> new Doubt(ValidityWarnings.BELOW_OPTIMUM, place(attempt)));
  }

  private Set<Long> bestRunsBelowOptimum(
      List<Attempt> attempts, Scope scope, KnownProblems problems) {
    long[] bestRuns =
        attempts.stream()
            .flatMap(attempt -> Stream.ofNullable(attempt.bestRun()))
            .mapToLong(Attempt.BestRun::id)
            .toArray();
    Set<Long> below = new HashSet<>();
    sql.query(
            "select id, function, instance, result, is_error, optimum from run where id = any(:ids) and (result < 0 or not is_error)")
        .with("ids", bestRuns)
        .forEach(
            row -> {
              ProblemKey problem =
                  new ProblemKey(
                      scope.suite(),
                      row.text("function"),
                      row.integer("instance"),
                      scope.dimension());
              if (problems
                  .errorBelowOptimum(
                      problem, row.real("result"), row.flag("is_error"), row.realOrNull("optimum"))
                  .isPresent()) {
                below.add(row.whole("id"));
              }
            });
    return below;
  }

  private static boolean isQuotedBelowOptimum(
      Attempt attempt, Scope scope, KnownProblems problems) {
    ProblemKey problem =
        new ProblemKey(scope.suite(), attempt.event().function(), 1, scope.dimension());
    double largest = attempt.printed() == null ? attempt.mean() : attempt.printed().most();
    return problems
        .errorBelowOptimum(problem, largest, attempt.event().isError(), null)
        .isPresent();
  }

  private static String place(Attempt attempt) {
    return place(attempt.competitor().label(), attempt.event().function());
  }

  private static String place(String label, String function) {
    return label + " on " + ProblemKey.functionLabel(function);
  }
}
