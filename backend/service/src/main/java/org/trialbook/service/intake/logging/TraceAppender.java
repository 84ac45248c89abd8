package org.trialbook.service.intake.logging;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import org.trialbook.core.BadInputException;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.service.access.Actor;
import org.trialbook.store.run.LoggedRunStore;
import org.trialbook.store.run.TraceStore;

/** Appends batches to logged runs' traces, each as arrays in one statement. */
@ApplicationScoped
public class TraceAppender {
  /** A whole trace must fit in memory when its run is finished or shown. */
  private static final long MOST_VALUES = 20_000_000;

  private final LoggedRunStore store;
  private final RunOwners owners;
  private final LoggedRuns loggedRuns;
  private final TraceStore traces;

  TraceAppender(LoggedRunStore store, RunOwners owners, LoggedRuns loggedRuns, TraceStore traces) {
    this.store = store;
    this.owners = owners;
    this.loggedRuns = loggedRuns;
    this.traces = traces;
  }

  /** Stores those of the entries that are new, and says how many they are. */
  public int append(long runId, TraceBatch batch, Actor actor) {
    Trace entries = batch.toTrace(owners.requireMayWrite(runId, actor).subtrahend());
    if (entries.generations() > 0 && tryAppend(runId, entries)) {
      return entries.generations();
    }
    if (entries.generations() == 0) {
      loggedRuns.get(runId);
      store.markAlive(runId);
      return 0;
    }
    return QuarkusTransaction.joiningExisting().call(() -> appendNewPart(runId, entries));
  }

  private boolean tryAppend(long runId, Trace entries) {
    return store.append(runId, entries, mostEntries(entries));
  }

  /** For a batch that is sent again, in whole or in part, or that does not fit. */
  private int appendNewPart(long runId, Trace entries) {
    store.lock(runId);
    LoggedRun run = loggedRuns.get(runId);
    Trace fresh =
        TraceOverlap.newPart(traces.read(runId), entries, run.status() == RunStatus.FINISHED);
    if (fresh.generations() == 0) {
      store.markAlive(runId);
      return 0;
    }
    if (run.status() == RunStatus.FINISHED || run.status() == RunStatus.FAILED) {
      throw new BadInputException(
          "Run " + runId + " is " + run.status() + ", and takes no more entries.");
    }
    if (!tryAppend(runId, fresh)) {
      throw new BadInputException(
          "A trace with these series is limited to " + mostEntries(fresh) + " entries.");
    }
    return fresh.generations();
  }

  private static long mostEntries(Trace entries) {
    return MOST_VALUES / (entries.series().size() + 1);
  }
}
