package org.trialbook.service.intake.logging;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.trialbook.api.Durations;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.run.LoggedRunStore;

/** Marks a logged run as lost when its client has sent nothing for too long. */
@Singleton
public class LostRuns {
  private static final Logger LOG = Logger.getLogger(LostRuns.class);

  private final LoggedRunStore store;
  private final Duration patience;

  LostRuns(
      LoggedRunStore store,
      @ConfigProperty(name = "trialbook.logging.lost-after", defaultValue = "30m")
          Duration patience) {
    this.store = store;
    this.patience = patience;
  }

  /** How long a client may be silent. */
  public long patienceSeconds() {
    return patience.toSeconds();
  }

  /** Marks one run as lost, whose silence was noticed elsewhere. */
  public void markLost(long runId) {
    store.markLost(runId, cause());
  }

  @Scheduled(
      every = "2s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void watch() {
    try {
      store.markSilentAsLost(patience, cause());
    } catch (DatabaseException outage) {
      LOG.debug("Silent runs are looked for once the database is back", outage);
    }
  }

  private String cause() {
    return "Its client has sent nothing for "
        + Durations.describe((double) patienceSeconds())
        + ".";
  }
}
