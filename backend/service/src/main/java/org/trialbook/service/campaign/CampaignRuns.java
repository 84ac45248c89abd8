package org.trialbook.service.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.service.access.Actor;
import org.trialbook.store.db.Sql;

/** Which runs a campaign holds. It works in bulk, in the caller's transaction. */
@ApplicationScoped
public class CampaignRuns {
  private static final int RUNS_PER_STATEMENT = 5_000;

  private final Sql sql;

  CampaignRuns(Sql sql) {
    this.sql = sql;
  }

  Set<String> fingerprints(long campaignId) {
    return new HashSet<>(
        sql.list(
            "select fingerprint from campaign_run join run on run.id = run_id where campaign_id = ?",
            row -> row.text("fingerprint"),
            campaignId));
  }

  long[] ids(long campaignId) {
    return sql.ids("select run_id as id from campaign_run where campaign_id = ?", campaignId);
  }

  /** The fingerprints of those of the runs that the lab has finished. */
  Set<String> finishedAmong(List<PlannedRun> runs) {
    Set<String> finished = new HashSet<>();
    inParts(runs)
        .forEach(
            part ->
                sql.forEach(
                    "select fingerprint from run where fingerprint = any(?) and status = 'finished'",
                    row -> finished.add(row.text("fingerprint")),
                    (Object) texts(part, PlannedRun::fingerprint)));
    return finished;
  }

  /** Makes the campaign hold the runs, and stores those that the lab does not have. */
  void add(
      long campaignId,
      List<PlannedRun> runs,
      Map<Configuration, Long> configurationIds,
      Actor actor) {
    inParts(runs)
        .forEach(
            part -> {
              insertMissing(part, configurationIds, actor);
              sql.update(
                  "insert into campaign_run select ?, id from run where fingerprint = any(?)",
                  campaignId,
                  texts(part, PlannedRun::fingerprint));
            });
    analyzeAfter(runs.size());
  }

  /** Makes the campaign hold these stored runs too. */
  public void hold(long campaignId, long[] runIds) {
    analyzeAfter(
        sql.update(
            "insert into campaign_run select ?, unnest(?) on conflict do nothing",
            campaignId,
            runIds));
  }

  /** The next queries are about these very rows, and would be planned as if there were none. */
  private void analyzeAfter(int addedRuns) {
    if (addedRuns >= RUNS_PER_STATEMENT) {
      sql.update("analyze (skip_locked) run, campaign_run");
    }
  }

  private void insertMissing(
      List<PlannedRun> runs, Map<Configuration, Long> configurationIds, Actor actor) {
    sql.update(
        """
        insert into run (created_by, target, fingerprint, origin, configuration_id, suite, suite_version,
                         function, instance, dimension, budget, repetition, seed)
        select ?, ?::float8, planned.*
        from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) as planned (fingerprint)
        where not exists (select from run where run.fingerprint = planned.fingerprint)
        """,
        actor.name(),
        runs.get(0).definition().target(),
        texts(runs, PlannedRun::fingerprint),
        texts(runs, run -> run.origin().toString()),
        numbers(runs, run -> Objects.requireNonNull(configurationIds.get(run.configuration()))),
        texts(runs, run -> run.definition().problem().suite()),
        texts(runs, run -> run.definition().suiteVersion()),
        texts(runs, run -> run.definition().problem().function()),
        numbers(runs, run -> run.problem().instance()),
        numbers(runs, run -> run.problem().dimension()),
        numbers(runs, RunDefinition::budget),
        runs.stream().mapToLong(PlannedRun::repetition).toArray(),
        numbers(runs, RunDefinition::seed));
  }

  private static Stream<List<PlannedRun>> inParts(List<PlannedRun> runs) {
    return IntStream.iterate(0, start -> start < runs.size(), start -> start + RUNS_PER_STATEMENT)
        .mapToObj(start -> runs.subList(start, Math.min(runs.size(), start + RUNS_PER_STATEMENT)));
  }

  private static String[] texts(List<PlannedRun> runs, Function<PlannedRun, String> column) {
    return runs.stream().map(column).toArray(String[]::new);
  }

  private static long[] numbers(List<PlannedRun> runs, ToLongFunction<RunDefinition> column) {
    return runs.stream().map(PlannedRun::definition).mapToLong(column).toArray();
  }
}
