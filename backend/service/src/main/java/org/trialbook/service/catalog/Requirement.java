package org.trialbook.service.catalog;

import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.trialbook.api.server.WorkerInfo;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.store.db.Row;

/**
 * What a worker must have to compute a run. db-scheduler picks work by task name, so this is the
 * name, and a worker that lacks either part never takes the job.
 *
 * @param algorithm as name@version
 * @param suite as name@version
 */
public record Requirement(String algorithm, String suite) {
  public static Requirement of(RunDefinition run) {
    return of(
        run.configuration().algorithm(),
        run.configuration().version(),
        run.problem().suite(),
        run.suiteVersion());
  }

  /** Of a row that has the columns of a run and of its configuration. */
  public static Requirement read(Row row) throws SQLException {
    return of(
        row.text("algorithm"), row.text("version"), row.text("suite"), row.text("suite_version"));
  }

  public static Requirement of(
      String algorithm, String algorithmVersion, String suite, String suiteVersion) {
    return new Requirement(algorithm + "@" + algorithmVersion, suite + "@" + suiteVersion);
  }

  /** Every pair that the catalog can compute. */
  public static Set<Requirement> allMetBy(Catalog catalog) {
    Set<Requirement> met = new LinkedHashSet<>();
    for (Suite suite : catalog.suites()) {
      if (suite.unavailable().isEmpty()) {
        Stream.concat(catalog.algorithms().stream(), catalog.programs().stream())
            .forEach(
                algorithm ->
                    met.add(
                        of(algorithm.name(), algorithm.version(), suite.name(), suite.version())));
      }
    }
    return met;
  }

  public boolean isMetBy(WorkerInfo worker) {
    return worker.offers().contains(algorithm) && worker.offers().contains(suite);
  }

  public String taskName() {
    return "run " + algorithm + " on " + suite;
  }

  /** Such as "cobide version 1 and cec2005 version 1". */
  public String describe() {
    return algorithm.replace("@", " version ") + " and " + suite.replace("@", " version ");
  }
}
