package org.trialbook.service.intake.files;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Sha256;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.formats.read.ImportedRun;
import org.trialbook.formats.read.ResultFiles;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.StoredConfiguration;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.ForeignRuns;
import org.trialbook.store.run.TraceStore;

/**
 * Stores the runs of one import as they are read, a batch at a time, in the caller's transaction. A
 * run's fingerprint is a hash of its content, so one that the lab has is found, and not added.
 */
final class ImportedRuns implements Consumer<ImportedRun> {
  private static final int RUNS_PER_BATCH = 1_000;
  private static final int STEPS_PER_BATCH = 500_000;

  private final Sql sql;
  private final TraceStore traces;
  private final ResultFiles files;
  private final Actor actor;
  private final int mostRuns;
  private final Map<String, Long> configurationIds = new HashMap<>();
  private final Map<String, ImportedRun> batch = new LinkedHashMap<>();
  private final LongStream.Builder ids = LongStream.builder();
  private long stepsInBatch;
  private long read;
  private long added;

  ImportedRuns(Sql sql, TraceStore traces, ResultFiles files, Actor actor, int mostRuns) {
    this.mostRuns = mostRuns;
    this.sql = sql;
    this.traces = traces;
    this.files = files;
    this.actor = actor;
  }

  /** All that a file tells of an algorithm is its name. */
  static Configuration configurationOf(String label) {
    return new Configuration(label, "", Map.of());
  }

  @Override
  public void accept(ImportedRun imported) {
    if (++read > mostRuns) {
      throw new BadInputException(
          "The input has more runs than the limit of "
              + mostRuns
              + " a campaign (trialbook.limits.runs).");
    }
    batch.put(fingerprint(imported.run()), imported);
    stepsInBatch += imported.run().curve().size();
    if (batch.size() >= RUNS_PER_BATCH || stepsInBatch >= STEPS_PER_BATCH) {
      flush();
    }
  }

  /** Stores what is left, and gives the ids of all the runs, new or not. */
  long[] finish() {
    flush();
    return ids.build().toArray();
  }

  long added() {
    return added;
  }

  private void flush() {
    idsOfBatch()
        .forEach(
            (fingerprint, id) -> {
              ids.add(id);
              batch.remove(fingerprint);
            });
    insertRows();
    Map<Long, ImportedRun> inserted = new TreeMap<>();
    idsOfBatch()
        .forEach(
            (fingerprint, id) -> inserted.put(id, Objects.requireNonNull(batch.get(fingerprint))));
    traces.write(
        inserted.entrySet().stream()
            .map(entry -> recording(entry.getKey(), entry.getValue().run()))
            .toList());
    sql.batch(
        "insert into imported_run values (?, ?, ?::jsonb)",
        inserted.entrySet().stream()
            .map(
                entry ->
                    Sql.values(
                        entry.getKey(),
                        entry.getValue().file(),
                        Json.write(entry.getValue().details()))));
    inserted.keySet().forEach(ids::add);
    added += inserted.size();
    batch.clear();
    stepsInBatch = 0;
  }

  private Map<String, Long> idsOfBatch() {
    Map<String, Long> found = new HashMap<>();
    sql.forEach(
        "select fingerprint, id from run where fingerprint = any(?)",
        row -> found.put(row.text("fingerprint"), row.whole("id")),
        (Object) batch.keySet().toArray(String[]::new));
    return found;
  }

  private void insertRows() {
    List<List<?>> rows =
        batch.entrySet().stream()
            .<List<?>>map(entry -> row(entry.getKey(), entry.getValue().run()))
            .toList();
    sql.batch(
        """
        insert into run (origin, finished_at, fingerprint, configuration_id, suite, suite_version, function, instance,
          dimension, budget, target, repetition, seed, created_by, status, failure, result, is_error, optimum,
          evaluations, generations, trace_sha256, cpu_seconds)
        values ('imported', now(), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        rows.stream());
  }

  private List<?> row(String fingerprint, RunRecord run) {
    boolean finished = run.status() == RunStatus.FINISHED;
    ProblemKey problem = run.problem();
    long configurationId =
        configurationIds.computeIfAbsent(
            run.algorithm(), label -> StoredConfiguration.of(configurationOf(label)).id);
    return Sql.values(
        fingerprint,
        configurationId,
        problem.suite(),
        run.suiteVersion(),
        problem.function(),
        problem.instance(),
        problem.dimension(),
        run.budget(),
        run.target(),
        run.repetition(),
        run.seed(),
        actor.name(),
        ForeignRuns.statusHere(run.status()),
        finished ? null : "The imported file lists it as " + run.status() + ".",
        finished ? run.result() : null,
        run.isError(),
        run.optimum(),
        run.evaluations(),
        run.generations(),
        finished ? Trace.of(run.curve()).digest() : null,
        run.cpuSeconds());
  }

  private TraceStore.Recording recording(long id, RunRecord run) {
    return new TraceStore.Recording(
        id, Trace.of(run.curve()), files.summaryOf(run, null), new double[0]);
  }

  private static String fingerprint(RunRecord run) {
    ProblemKey problem = run.problem();
    return new Sha256()
        .add("imported")
        .add(run.algorithm())
        .add(problem.suite())
        .add(problem.function())
        .add(problem.instance())
        .add(problem.dimension())
        .add(run.repetition())
        .add(String.valueOf(run.seed()))
        .add(run.status().toString())
        .add(run.budget())
        .add(run.evaluations())
        .add(new double[] {run.result()})
        .add(String.valueOf(run.isError()))
        .add(run.curve().evaluations())
        .add(run.curve().values())
        .hex();
  }
}
