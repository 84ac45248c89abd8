package org.trialbook.store.run;

import org.jspecify.annotations.Nullable;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;
import org.trialbook.store.db.Conditions;

/** Selects runs. A part that is null or blank selects all. */
public record RunFilter(
    @Nullable Long campaignId,
    @Nullable String algorithm,
    @Nullable String suite,
    @Nullable String function,
    @Nullable Integer dimension,
    @Nullable RunStatus status,
    @Nullable Origin origin) {

  Conditions conditions() {
    return new Conditions()
        .addIfSet(
            "run.id in (select run_id from campaign_run where campaign_id = :campaign)", campaignId)
        .addIfSet(
            "run.configuration_id in (select id from configuration where lower(algorithm) = lower(:algorithm))",
            algorithm)
        .addIfSet("run.suite = lower(:suite)", suite)
        .addIfSet(
            "run.function = :function",
            function == null ? null : ProblemKey.plainFunction(function))
        .addIfSet("run.dimension = :dimension", dimension)
        .addIfSet("run.status = :status", status)
        .addIfSet("run.origin = :origin", origin);
  }
}
