package org.trialbook.service.campaign;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trialbook.core.Catalog;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.store.db.Sql;

/** Guesses what runs will cost: from the lab's latest runs of their kind, or else by a rule. */
final class CostModel {
  private static final double USUAL_SECONDS_PER_COORDINATE = 2e-8;
  private static final double PROGRAM_SECONDS_PER_COORDINATE = 1e-6;
  private static final double USUAL_VALUES_PER_EVALUATION = 0.12;
  private static final double BYTES_PER_VALUE = 7;
  private static final double BYTES_PER_RUN = 3_000;

  private final Catalog catalog;
  private final Map<List<String>, Rates> byAlgorithmAndSuite = new HashMap<>();

  private record Rates(double secondsPerCoordinate, double valuesPerEvaluation) {}

  CostModel(Sql sql, Catalog catalog) {
    this.catalog = catalog;
    sql.query(
            """
        select algorithm, suite, sum(cpu_seconds) / sum(evaluations::float8 * dimension) as seconds,
               sum(generations::float8 * (cardinality(series) + 1)) / sum(evaluations) as stored
        from (select * from run where status = 'finished' and origin in ('computed', 'outside') and copy_of is null
              order by id desc limit 5000) latest
        join configuration on configuration.id = configuration_id
        group by algorithm, suite
        """)
        .forEach(
            row ->
                byAlgorithmAndSuite.put(
                    List.of(row.text("algorithm"), row.text("suite")),
                    new Rates(row.real("seconds"), row.real("stored"))));
  }

  double cpuSeconds(RunDefinition run) {
    return ratesOf(run).secondsPerCoordinate() * run.budget() * run.problem().dimension();
  }

  double bytes(RunDefinition run) {
    return BYTES_PER_RUN + BYTES_PER_VALUE * ratesOf(run).valuesPerEvaluation() * run.budget();
  }

  private Rates ratesOf(RunDefinition run) {
    boolean isProgram = catalog.findProgram(run.configuration()).isPresent();
    return byAlgorithmAndSuite.getOrDefault(
        List.of(run.configuration().algorithm(), run.problem().suite()),
        new Rates(
            isProgram ? PROGRAM_SECONDS_PER_COORDINATE : USUAL_SECONDS_PER_COORDINATE,
            USUAL_VALUES_PER_EVALUATION));
  }
}
