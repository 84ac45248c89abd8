package org.trialbook.service.intake.bundle;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.service.access.Actor;
import org.trialbook.service.campaign.StoredConfiguration;
import org.trialbook.store.db.Json;
import org.trialbook.store.db.Sql;
import org.trialbook.store.run.RunInfo;
import org.trialbook.store.run.TraceStore;

/** Stores the runs of one bundle, in the caller's transaction, unless the lab has them already. */
final class RunCopies {
  private final Sql sql;
  private final TraceStore traces;
  private final String fileName;
  private final Actor actor;
  private final Set<Long> ids = new LinkedHashSet<>();
  private final Map<Configuration, Long> configurationIds = new HashMap<>();
  private long added;

  RunCopies(Sql sql, TraceStore traces, String fileName, Actor actor) {
    this.sql = sql;
    this.traces = traces;
    this.fileName = fileName;
    this.actor = actor;
  }

  void add(BundledRun bundled, Configuration configuration) {
    ids.add(find(bundled.run()).orElseGet(() -> insert(bundled, configuration)));
  }

  /** The ids of all the runs, new or not. */
  long[] ids() {
    return ids.stream().mapToLong(Long::longValue).toArray();
  }

  long added() {
    return added;
  }

  /** An earlier copy; else our own run, if that can no longer change and has the same facts. */
  private Optional<Long> find(RunFacts facts) {
    String ofCopy = facts.fingerprintOfCopy();
    List<RunInfo> candidates =
        sql.list(
            "select %s from %s where run.fingerprint in (?, ?) order by run.fingerprint <> ?"
                .formatted(RunInfo.COLUMNS, RunInfo.TABLES),
            RunInfo::read,
            ofCopy,
            facts.fingerprint(),
            ofCopy);
    return candidates.stream()
        .filter(run -> run.fingerprint().equals(ofCopy) || isFinishedAs(run, ofCopy))
        .map(RunInfo::id)
        .findFirst();
  }

  private static boolean isFinishedAs(RunInfo own, String fingerprintOfCopy) {
    RunFacts facts = RunFacts.of(own, own.fingerprint());
    return facts.finished() && facts.fingerprintOfCopy().equals(fingerprintOfCopy);
  }

  private long insert(BundledRun bundled, Configuration configuration) {
    long configurationId =
        configurationIds.computeIfAbsent(configuration, key -> StoredConfiguration.of(key).id);
    long id = insertRow(bundled, configurationId);
    traces.write(
        List.of(
            new TraceStore.Recording(
                id, bundled.trace(), bundled.summary().toCurve(), bundled.bestPoint())));
    Map<String, String> details = new TreeMap<>(bundled.provenance().details());
    String file = Objects.requireNonNullElse(details.remove("file"), fileName);
    details.put(BundledRun.ORIGINAL_FINGERPRINT, bundled.run().fingerprint());
    sql.update("insert into imported_run values (?, ?, ?::jsonb)", id, file, Json.write(details));
    added++;
    return id;
  }

  private long insertRow(BundledRun bundled, long configurationId) {
    RunFacts run = bundled.run();
    BundledRun.Provenance made = bundled.provenance();
    return sql.first(
            """
            insert into run (fingerprint, origin, configuration_id, suite, suite_version, function, instance, dimension,
              budget, target, repetition, seed, created_by, status, failure, finished_at, result, is_error, optimum,
              evaluations, generations, series, trace_sha256, cpu_seconds, release, jvm, host)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, nullif(?, ''), ?, ?, ?, ?, ?, ?, ?, nullif(?, ''), ?, ?, ?, ?)
            returning id
            """,
            row -> row.whole("id"),
            run.fingerprintOfCopy(),
            Origin.parse(run.origin()),
            configurationId,
            run.suite(),
            run.suiteVersion(),
            run.function(),
            run.instance(),
            run.dimension(),
            run.budget(),
            run.target(),
            run.repetition(),
            run.seed(),
            actor.name(),
            run.statusOfCopy(),
            failureOf(bundled),
            made.finishedAt(),
            run.result(),
            run.isError(),
            run.optimum(),
            run.evaluations(),
            run.generations(),
            bundled.series().keySet().toArray(String[]::new),
            run.traceSha256(),
            made.cpuSeconds(),
            made.release(),
            made.jvm(),
            made.host())
        .orElseThrow();
  }

  private static String failureOf(BundledRun bundled) {
    RunFacts run = bundled.run();
    return run.statusOfCopy() == RunStatus.parse(run.status())
        ? bundled.provenance().failure()
        : "It was " + run.status() + " when the bundle was made.";
  }
}
