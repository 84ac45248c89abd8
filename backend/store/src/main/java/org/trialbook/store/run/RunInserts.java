package org.trialbook.store.run;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.store.db.Bindings;
import org.trialbook.store.db.BusyException;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;

/** The one insert of runs. Only the package {@code holding} calls it, in a transaction. */
@ApplicationScoped
public class RunInserts {
  private static final int RUNS_PER_STATEMENT = 5_000;

  private static final String INSERT =
      """
      insert into run (created_by, started_at, %1$s)
      select :createdBy, case when status = 'running' then now() end, %2$s
      from unnest(%3$s) with ordinality as given (%1$s, place) order by place
      on conflict (fingerprint) do nothing
      returning fingerprint, id
      """;

  private final Sql sql;
  private final Configurations configurations;
  private final TraceStore traces;

  public RunInserts(Sql sql, Configurations configurations, TraceStore traces) {
    this.sql = sql;
    this.configurations = configurations;
    this.traces = traces;
  }

  /**
   * Runs that the lab has now.
   *
   * @param added how many of them it did not have before
   */
  public record Stored(long[] ids, long added) {}

  /** Stores those of the runs that the lab does not have, and gives the ids of all, in order. */
  public Stored insertMissing(List<NewRun> runs, String createdBy) {
    Map<Configuration, Long> configurationIds = new HashMap<>();
    LongStream.Builder ids = LongStream.builder();
    long added = 0;
    for (int start = 0; start < runs.size(); start += RUNS_PER_STATEMENT) {
      List<NewRun> part =
          withVariants(runs.subList(start, Math.min(runs.size(), start + RUNS_PER_STATEMENT)));
      Map<String, Long> known = find(part);
      Map<String, Long> inserted = insert(without(known, part), createdBy, configurationIds);
      added += inserted.size();
      known.putAll(inserted);
      // Another transaction may have stored some of them since the first look.
      known.putAll(find(without(known, part)));
      part.forEach(run -> ids.add(idOf(run, known)));
    }
    return new Stored(ids.build().toArray(), added);
  }

  /** Gives a file's run a fingerprint of its own if another run has its usual one. */
  private List<NewRun> withVariants(List<NewRun> runs) {
    String[] ofFiles =
        runs.stream()
            .filter(RunInserts::isFromFile)
            .map(NewRun::fingerprint)
            .toArray(String[]::new);
    if (ofFiles.length == 0) {
      return runs;
    }
    Map<String, String> storedVariants = new HashMap<>();
    for (RunInfo stored :
        sql.query(RunRows.SELECT + " where run.fingerprint = any(:fingerprints)")
            .with("fingerprints", ofFiles)
            .list(new RunRows())) {
      storedVariants.put(
          stored.fingerprint(),
          Fingerprints.importedVariant(
              stored.fingerprint(),
              stored.toSetup(),
              stored.toResult(),
              stored.provenance().cpuSeconds()));
    }
    return runs.stream().map(run -> apartFrom(storedVariants.get(run.fingerprint()), run)).toList();
  }

  private static NewRun apartFrom(@Nullable String storedVariant, NewRun run) {
    if (storedVariant == null) {
      return run;
    }
    Double cpuSeconds = Objects.requireNonNull(run.imported()).cpuSeconds();
    String variant =
        Fingerprints.importedVariant(run.fingerprint(), run.setup(), run.result(), cpuSeconds);
    return variant.equals(storedVariant) ? run : run.withFingerprint(variant);
  }

  private static boolean isFromFile(NewRun run) {
    return run.imported() != null && run.copyOf() == null;
  }

  /** The ids that the lab has for the runs, by their fingerprints. */
  private Map<String, Long> find(List<NewRun> runs) {
    Map<String, Long> ids = new HashMap<>();
    if (!runs.isEmpty()) {
      sql.query("select fingerprint, id from run where fingerprint = any(:fingerprints)")
          .with("fingerprints", runs.stream().map(NewRun::fingerprint).toArray(String[]::new))
          .forEach(row -> ids.put(row.text("fingerprint"), row.whole("id")));
      findOriginals(runs).forEach(ids::putIfAbsent);
    }
    return ids;
  }

  /** Our own finished run serves as a copy that has the same facts, so it has that key here. */
  private Map<String, Long> findOriginals(List<NewRun> runs) {
    String[] originals =
        runs.stream().map(NewRun::copyOf).filter(Objects::nonNull).toArray(String[]::new);
    Map<String, Long> ids = new HashMap<>();
    if (originals.length > 0) {
      sql.query(RunRows.SELECT + " where run.fingerprint = any(:originals) and status = 'finished'")
          .with("originals", originals)
          .list(new RunRows())
          .forEach(
              own ->
                  ids.put(
                      Fingerprints.copy(
                          own.fingerprint(), own.origin(), own.toSetup(), own.toResult()),
                      own.id()));
    }
    return ids;
  }

  private Map<String, Long> insert(
      List<NewRun> runs, String createdBy, Map<Configuration, Long> configurationIds) {
    Map<String, Long> ids = new HashMap<>();
    if (!runs.isEmpty()) {
      RunColumns columns =
          new RunColumns(
              runs,
              configuration ->
                  configurationIds.computeIfAbsent(configuration, configurations::idOf));
      sql.query(INSERT.formatted(columns.names(), columns.values(), columns.placeholders()))
          .with("createdBy", createdBy)
          .with(columns.arrays())
          .forEach(row -> ids.put(row.text("fingerprint"), row.whole("id")));
      insertImportedParts(runs, ids);
    }
    return ids;
  }

  private void insertImportedParts(List<NewRun> runs, Map<String, Long> insertedIds) {
    Map<Long, ImportedPart> parts = new TreeMap<>();
    for (NewRun run : runs) {
      Long id = insertedIds.get(run.fingerprint());
      ImportedPart part = run.imported();
      if (id != null && part != null) {
        parts.putIfAbsent(id, part);
      }
    }
    Map<Long, Recording> recordings = new TreeMap<>();
    parts.forEach((id, part) -> recordings.put(id, part.recording()));
    traces.write(recordings);
    sql.query(
            "insert into imported_run (run_id, file, details) values (:run, :file, :details::jsonb)")
        .executeEach(
            parts.entrySet().stream().map(part -> importedRow(part.getKey(), part.getValue())));
  }

  private static Bindings importedRow(long runId, ImportedPart part) {
    return new Bindings()
        .with("run", runId)
        .with("file", part.file())
        .with("details", Json.write(part.details()));
  }

  private static List<NewRun> without(Map<String, Long> known, List<NewRun> runs) {
    return runs.stream().filter(run -> !known.containsKey(run.fingerprint())).toList();
  }

  /** A run has no id if others have added it and deleted it again between two statements. */
  private static long idOf(NewRun run, Map<String, Long> known) {
    Long id = known.get(run.fingerprint());
    if (id == null) {
      throw new BusyException();
    }
    return id;
  }
}
