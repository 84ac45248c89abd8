package org.trialbook.store.run;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunStatus;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Row;

/**
 * A stored run, without its trace.
 *
 * @param result the error if {@code isError}, else the objective value; null until it is finished
 * @param failure why it failed; else empty
 */
public record RunInfo(
    long id,
    String fingerprint,
    Origin origin,
    RunStatus status,
    Configuration configuration,
    ProblemKey problem,
    String suiteVersion,
    long budget,
    @Nullable Double target,
    int repetition,
    @Nullable Long seed,
    @Nullable Double result,
    boolean isError,
    @Nullable Double optimum,
    long evaluations,
    long generations,
    List<String> series,
    String traceSha256,
    String failure,
    Provenance provenance) {

  /** The columns that {@link #read} needs. */
  public static final String COLUMNS =
      "run.*, configuration.algorithm, configuration.version, configuration.parameters::text";

  /** The tables that have those columns. */
  public static final String TABLES =
      "run join configuration on configuration.id = run.configuration_id";

  /** Who asked for a run, and what computed it. Text that is not known is empty. */
  public record Provenance(
      String createdBy,
      Instant createdAt,
      @Nullable Instant finishedAt,
      String release,
      String jvm,
      String host,
      String worker,
      @Nullable Double cpuSeconds) {}

  public static RunInfo read(Row row) throws SQLException {
    return new RunInfo(
        row.whole("id"),
        row.text("fingerprint"),
        Origin.parse(row.text("origin")),
        RunStatus.parse(row.text("status")),
        new Configuration(
            row.text("algorithm"), row.text("version"), Json.readTexts(row.text("parameters"))),
        readProblem(row),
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
        new Provenance(
            row.text("created_by"),
            row.instant("created_at"),
            row.instantOrNull("finished_at"),
            row.text("release"),
            row.text("jvm"),
            row.text("host"),
            row.text("worker"),
            row.realOrNull("cpu_seconds")));
  }

  /** The problem of a row of the table {@code run}. */
  public static ProblemKey readProblem(Row row) throws SQLException {
    return new ProblemKey(
        row.text("suite"), row.text("function"), row.integer("instance"), row.integer("dimension"));
  }

  /** What a run that we compute is a function of. */
  public RunDefinition toDefinition() {
    return new RunDefinition(
        configuration, problem, suiteVersion, budget, target, Objects.requireNonNull(seed, "seed"));
  }
}
