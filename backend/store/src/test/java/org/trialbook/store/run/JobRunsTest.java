package org.trialbook.store.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.store.PausedWork;
import org.trialbook.store.TestStore;

class JobRunsTest {
  private static final String JOB = "job";

  private final TestStore store = new TestStore();
  private final QueuedRuns queue = new QueuedRuns(store.sql);
  private final JobRuns jobRuns = new JobRuns(store.sql, store.transactions, store.traces);
  private final long campaign = store.campaign("study");
  private final long[] ids = store.add(campaign, TestStore.computed(1), TestStore.computed(2));

  @BeforeEach
  void queueAJobThatAnnHasPicked() {
    queue.assign(Map.of(JOB, ids));
    store
        .sql
        .query(
            "insert into scheduled_tasks (task_name, task_instance, execution_time, picked, picked_by, version) values ('task', 'job', now(), true, 'ann', 1)")
        .execute();
  }

  @Test
  void onlyTheWorkerThatPickedAJobGetsItsRuns() {
    assertThat(jobRuns.claim(JOB, "bob")).isEmpty();
    assertThat(jobRuns.claim(JOB, "ann")).extracting(RunInfo::id).containsExactly(ids[0], ids[1]);
  }

  @Test
  void theFirstWorkerToFinishARunWins() {
    RunInfo run = jobRuns.claim(JOB, "ann").get(0);

    assertThat(jobRuns.finish(List.of(computed(run, 0.5)), "ann", ComputedOn.UNKNOWN)).isEqualTo(1);
    assertThat(jobRuns.finish(List.of(computed(run, 0.25)), "bob", ComputedOn.UNKNOWN)).isZero();
    jobRuns.fail(run.id(), "Too late", "ann", ComputedOn.UNKNOWN);

    assertThat(store.runs.get(run.id()).status()).isEqualTo(RunStatus.FINISHED);
    assertThat(store.traces.improvements(run.id()).last()).isEqualTo(0.5);
  }

  @Test
  void runsThatAreHandedBackAreClaimedTogetherAgain() {
    jobRuns.claim(JOB, "ann");
    jobRuns.handBack(JOB, "ann");

    assertThat(jobRuns.claim(JOB, "ann")).hasSize(2);
  }

  @Test
  void runsOfAVanishedWorkerComeBackOneAtATime() {
    jobRuns.claim(JOB, "ann");
    queue.requeueOfSilentWorkers(Duration.ofSeconds(10));

    assertThat(store.runs.get(ids[1]).status()).isEqualTo(RunStatus.QUEUED);
    assertThat(jobRuns.claim(JOB, "ann")).extracting(RunInfo::id).containsExactly(ids[0]);
  }

  @Test
  void aCancellationSparesARunThatAnotherCampaignIsJustTakingUp() {
    long other = store.campaign("other");
    PausedWork<Object> submission =
        new PausedWork<>(
            pause ->
                store.holdings.change(
                    "other",
                    holding -> {
                      holding.hold(other, new long[] {ids[0]});
                      queue.forEachWaiting(other, false, run -> pause.run());
                      return other;
                    }));
    store.sql.query("update campaign set state = 'cancelled' where name = 'study'").execute();
    CompletableFuture<Object> cancellation =
        PausedWork.inBackground(() -> store.transactions.joining(this::cancelAll));
    store.awaitBlocked();

    submission.finish();
    cancellation.join();

    assertThat(store.runs.get(ids[0]).status()).isEqualTo(RunStatus.QUEUED);
    assertThat(store.runs.get(ids[1]).status()).isEqualTo(RunStatus.CANCELLED);
  }

  private Object cancelAll() {
    queue.cancelUnwanted(ids);
    return ids;
  }

  private static JobRuns.Computed computed(RunInfo run, double result) {
    Trace trace = Trace.of(new Curve(new long[] {1}, new double[] {result}));
    RunOutcome outcome = new RunOutcome(trace, 100, new double[2], 0.0, 0.1);
    return new JobRuns.Computed(
        run,
        outcome,
        new Recording(trace, trace.improvements(), new double[2]),
        trace.digest(),
        RunConditions.UNKNOWN);
  }
}
