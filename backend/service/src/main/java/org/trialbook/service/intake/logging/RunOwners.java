package org.trialbook.service.intake.logging;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.trialbook.api.account.Role;
import org.trialbook.service.access.Actor;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.Sql;

/** Who may write to a logged run. It remembers, so that a batch needs no query of its own. */
@ApplicationScoped
class RunOwners {
  private static final int REMEMBERED_RUNS = 10_000;

  /** A campaign may change hands. */
  private static final Duration REMEMBERED_FOR = Duration.ofSeconds(5);

  private final Sql sql;
  private final Cache<Long, Owner> known =
      Caffeine.newBuilder().maximumSize(REMEMBERED_RUNS).expireAfterWrite(REMEMBERED_FOR).build();

  /** A logged run's campaign, its owner's name, and what is taken from its client's numbers. */
  record Owner(long campaignId, String name, double subtrahend) {}

  RunOwners(Sql sql) {
    this.sql = sql;
  }

  /** Refuses unless the run is a logged one that the actor may change. */
  Owner requireMayWrite(long runId, Actor actor) {
    actor.require(Role.MEMBER);
    Owner owner = known.getIfPresent(runId);
    if (owner == null) {
      owner = load(runId);
      known.put(runId, owner);
    }
    actor.requireMayChange(owner.name());
    return owner;
  }

  static NotFoundException unknown(long runId) {
    return new NotFoundException(
        "There is no logged run "
            + runId
            + ". It may have been restarted, or its campaign deleted.");
  }

  private Owner load(long runId) {
    return sql.query(
            "select campaign_id, owner, subtrahend from logged_run join campaign on id = campaign_id where run_id = :run")
        .with("run", runId)
        .first(
            row -> new Owner(row.whole("campaign_id"), row.text("owner"), row.real("subtrahend")))
        .orElseThrow(() -> unknown(runId));
  }
}
