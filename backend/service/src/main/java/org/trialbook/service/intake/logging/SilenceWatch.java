package org.trialbook.service.intake.logging;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.trialbook.api.Durations;
import org.trialbook.store.db.DatabaseException;
import org.trialbook.store.db.Sql;

/** Marks a logged run as lost when its client has sent nothing for too long. */
@Singleton
public class SilenceWatch {
  private static final Logger LOG = Logger.getLogger(SilenceWatch.class);

  private final Sql sql;
  private final Duration patience;

  SilenceWatch(
      Sql sql,
      @ConfigProperty(name = "trialbook.logging.lost-after", defaultValue = "30m")
          Duration patience) {
    this.sql = sql;
    this.patience = patience;
  }

  /** How long a client may be silent. */
  public long patienceSeconds() {
    return patience.toSeconds();
  }

  /** Marks one run as lost, whose silence was noticed elsewhere. */
  public void lose(long runId) {
    sql.update(
        "update run set status = 'lost', failure = ? where id = ? and status = 'running'",
        cause(),
        runId);
  }

  @Scheduled(
      every = "2s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void watch() {
    try {
      sql.update(
          """
          update run set status = 'lost', failure = ?
          where id in (
            select id from run join logged_run on run_id = id
            where status = 'running' and heard_at < now() - make_interval(secs => ?)
            for no key update skip locked)
          """,
          cause(),
          patienceSeconds());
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
