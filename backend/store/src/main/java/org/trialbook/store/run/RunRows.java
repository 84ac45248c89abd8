package org.trialbook.store.run;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Query;
import org.trialbook.store.db.Row;

/** The one reader of a run's row. An object serves one query, and reads each configuration once. */
final class RunRows implements Query.Mapper<RunInfo> {
  static final String COLUMNS =
      "run.*, configuration.algorithm, configuration.version, configuration.parameters::text";
  static final String TABLES = "run join configuration on configuration.id = run.configuration_id";
  static final String SELECT = "select " + COLUMNS + " from " + TABLES;

  private final Map<Long, Configuration> configurations = new HashMap<>();

  @Override
  public RunInfo map(Row row) throws SQLException {
    return new RunInfo(
        row.whole("id"),
        row.text("fingerprint"),
        Origin.parse(row.text("origin")),
        RunStatus.parse(row.text("status")),
        configuration(row),
        new ProblemKey(
            row.text("suite"),
            row.text("function"),
            row.integer("instance"),
            row.integer("dimension")),
        row.text("suite_version"),
        row.whole("budget"),
        row.realOrNull("target"),
        row.integer("repetition"),
        row.wholeOrNull("seed"),
        row.realOrNull("result"),
        row.flag("is_error"),
        row.realOrNull("optimum"),
        row.whole("evaluations"),
        row.whole("generations"),
        row.texts("series"),
        row.text("trace_sha256"),
        row.text("failure"),
        provenance(row),
        RunConditions.read(row));
  }

  private Configuration configuration(Row row) throws SQLException {
    long id = row.whole("configuration_id");
    Configuration configuration = configurations.get(id);
    if (configuration == null) {
      configuration =
          new Configuration(
              row.text("algorithm"), row.text("version"), Json.readTexts(row.text("parameters")));
      configurations.put(id, configuration);
    }
    return configuration;
  }

  private static RunInfo.Provenance provenance(Row row) throws SQLException {
    return new RunInfo.Provenance(
        row.text("created_by"),
        row.instant("created_at"),
        row.instantOrNull("finished_at"),
        row.text("release"),
        row.text("jvm"),
        row.text("host"),
        row.text("worker"),
        row.realOrNull("cpu_seconds"),
        row.textOrNull("copy_of"));
  }
}
