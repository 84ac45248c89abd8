package org.trialbook.service.history;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.analysis.stats.Moments;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.ConfigurationNames;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Row;
import org.trialbook.store.db.Sql;

/**
 * Reads the lab's finished runs as attempts. The means are taken here, because PostgreSQL's refuse
 * results whose squares overflow.
 */
@ApplicationScoped
class RunAttempts {
  private static final String IN_SCOPE =
      "suite = :suite and dimension = :dimension and budget = :budget";

  private static final String SCOPES =
      CountedRuns.where(
          "true",
          "select suite, dimension, budget, maximize, count(*) from %s group by 1, 2, 3, 4");

  private static final String CELL_RUNS =
      CountedRuns.where(
          IN_SCOPE,
          """
          select function, configuration_id, shown_origin as origin, suite_version, target, is_error, campaign_id,
            array_agg(id) as ids, array_agg(result) as results, max(id) as newest_id,
            max(coalesce(finished_at, created_at)) as finished_at
          from %s where maximize = :maximize
          group by 1, 2, 3, 4, 5, 6, 7
          """);

  private static final String REPEATED_COPIES =
      """
      select count(*) from run
      where copy_of is not null and status = 'finished' and origin in ('computed', 'outside')
        and not :maximize and %s and %s
      """
          .formatted(IN_SCOPE, CountedRuns.REPEATED_HERE);

  private static final String CELLS =
      """
      select cell.*, algorithm, version, parameters::text, campaign.name as campaign,
        (select created_by from run where id = cell.newest_id) as created_by
      from (%s) cell
      join configuration on configuration.id = configuration_id
      left join campaign on campaign.id = campaign_id
      order by newest_id
      """
          .formatted(CELL_RUNS);

  private final Sql sql;
  private final Catalogs catalogs;

  RunAttempts(Sql sql, Catalogs catalogs) {
    this.sql = sql;
    this.catalogs = catalogs;
  }

  /** The number of finished runs in each scope. */
  Map<Scope, Long> counts() {
    Map<Scope, Long> counts = new HashMap<>();
    sql.query(SCOPES).forEach(row -> counts.merge(readScope(row), row.whole("count"), Long::sum));
    return counts;
  }

  List<Attempt> in(Scope scope, double zero) {
    Map<String, Competitor> known = new HashMap<>();

    return sql.query(CELLS)
        .with(bindings(scope))
        .list(row -> readAttempt(row, competitor(row, known), scope.maximize(), zero));
  }

  /** How many runs that came in bundles this lab has also computed. They count as ours. */
  long repeatedCopiesIn(Scope scope) {
    return sql.query(REPEATED_COPIES).with(bindings(scope)).count();
  }

  private static Bindings bindings(Scope scope) {
    return new Bindings()
        .with("suite", scope.suite())
        .with("dimension", scope.dimension())
        .with("budget", scope.budget())
        .with("maximize", scope.maximize());
  }

  private static Scope readScope(Row row) throws SQLException {
    return new Scope(
        row.text("suite"), row.integer("dimension"), row.whole("budget"), row.flag("maximize"));
  }

  private Competitor competitor(Row row, Map<String, Competitor> known) throws SQLException {
    String key =
        String.join(
            "/",
            row.text("configuration_id"),
            row.text("origin"),
            row.text("campaign_id"),
            row.text("suite_version"),
            row.text("target"));
    Competitor competitor = known.get(key);
    if (competitor == null) {
      competitor = readCompetitor(row, key);
      known.put(key, competitor);
    }
    return competitor;
  }

  private Competitor readCompetitor(Row row, String key) throws SQLException {
    ConfigurationNames names = new ConfigurationNames(catalogs.current());
    Configuration configuration =
        new Configuration(
            row.text("algorithm"), row.text("version"), Json.readTexts(row.text("parameters")));
    return new Competitor(
        key,
        names.full(configuration),
        row.text("origin"),
        row.text("campaign"),
        names.declaration(configuration).map(Algorithm::reconstruction).orElse(""),
        row.text("suite_version"),
        row.realOrNull("target"));
  }

  private static Attempt readAttempt(Row row, Competitor competitor, boolean maximize, double zero)
      throws SQLException {
    double[] results = row.reals("results");
    int best = 0;
    for (int run = 1; run < results.length; run++) {
      if (Leaderboard.cost(results[run], maximize) < Leaderboard.cost(results[best], maximize)) {
        best = run;
      }
    }
    double[] counted =
        Arrays.stream(results).map(result -> Histories.counted(result, zero)).sorted().toArray();
    return new Attempt(
        competitor,
        new Event(row.text("function"), row.flag("is_error")),
        Moments.of(counted).mean(),
        null,
        results.length,
        new Attempt.BestRun(row.wholes("ids")[best], results[best]),
        row.text("created_by"),
        row.instant("finished_at"));
  }
}
