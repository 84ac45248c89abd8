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
class RunKeepers {
  private static final int REMEMBERED_RUNS = 10_000;

  /** A campaign may change hands. */
  private static final Duration REMEMBERED_FOR = Duration.ofSeconds(5);

  private final Sql sql;
  private final Cache<Long, Keeper> known =
      Caffeine.newBuilder().maximumSize(REMEMBERED_RUNS).expireAfterWrite(REMEMBERED_FOR).build();

  /** A logged run's campaign, and what is taken from its client's numbers. */
  record Keeper(long campaignId, String owner, double subtrahend) {}

  RunKeepers(Sql sql) {
    this.sql = sql;
  }

  /** Refuses unless the run is a logged one that the actor may change. */
  Keeper admit(long runId, Actor actor) {
    actor.require(Role.MEMBER);
    Keeper keeper = known.getIfPresent(runId);
    if (keeper == null) {
      keeper = load(runId);
      known.put(runId, keeper);
    }
    actor.requireMayChange(keeper.owner());
    return keeper;
  }

  static NotFoundException unknown(long runId) {
    return new NotFoundException(
        "There is no logged run "
            + runId
            + ". It may have been restarted, or its campaign deleted.");
  }

  private Keeper load(long runId) {
    return sql.first(
            "select campaign_id, owner, subtrahend from logged_run join campaign on id = campaign_id where run_id = ?",
            row -> new Keeper(row.whole("campaign_id"), row.text("owner"), row.real("subtrahend")),
            runId)
        .orElseThrow(() -> unknown(runId));
  }
}
