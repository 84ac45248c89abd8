package org.trialbook.store.holding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trialbook.core.BadInputException;
import org.trialbook.store.PausedWork;
import org.trialbook.store.TestStore;
import org.trialbook.store.db.BusyException;
import org.trialbook.store.db.DatabaseException;

class HoldingsTest {
  private final TestStore store = new TestStore();
  private final long first = store.campaign("first");
  private final long second = store.campaign("second");

  @Test
  void aRunIsDeletedWithItsLastHolder() {
    store.add(first, TestStore.imported("A", 1, 1), TestStore.imported("A", 2, 2));
    store.add(second, TestStore.imported("A", 2, 2));

    assertThat(releaseAll(first, () -> {})).isEqualTo(1);
    assertThat(releaseAll(second, () -> {})).isEqualTo(1);
    assertThat(store.count("run") + store.count("run_summary") + store.count("imported_run"))
        .isZero();
  }

  @Test
  void twoHoldersThatLetGoTogetherLeaveNoRunBehind() {
    store.add(first, TestStore.computed(1));
    store.add(second, TestStore.computed(1));
    PausedWork<Integer> earlier = new PausedWork<>(pause -> releaseAll(first, pause));
    CompletableFuture<Integer> later = PausedWork.inBackground(() -> releaseAll(second, () -> {}));
    store.awaitBlocked();

    assertThat(earlier.finish()).isZero();
    assertThat(later.join()).isEqualTo(1);
  }

  @Test
  void aRunThatIsDeletedJustAsItIsTakenUpIsStoredAnew() {
    long deleted = store.add(first, TestStore.computed(1))[0];
    PausedWork<Integer> deletion = new PausedWork<>(pause -> releaseAll(first, pause));
    CompletableFuture<long[]> submission =
        PausedWork.inBackground(() -> store.add(second, TestStore.computed(1)));
    store.awaitBlocked();

    deletion.finish();

    assertThat(submission.join())
        .doesNotContain(deleted)
        .isEqualTo(store.runs.idsOf(second))
        .hasSize(1);
  }

  @Test
  void aRunThatIsJustBeingTakenUpIsNotDeleted() {
    long[] ids = store.add(first, TestStore.computed(1));
    PausedWork<long[]> submission = new PausedWork<>(pause -> addAndPause(store.holdings, pause));
    CompletableFuture<Integer> deletion =
        PausedWork.inBackground(() -> releaseAll(first, () -> {}));
    store.awaitBlocked();

    assertThat(submission.finish()).isEqualTo(ids);
    assertThat(deletion.join()).isZero();
  }

  @Test
  void waitersHoldNoConnectionAndGiveUp() {
    Holdings impatient = withPatience(Duration.ofMillis(200));
    PausedWork<long[]> slow = new PausedWork<>(pause -> addAndPause(impatient, pause));
    AtomicInteger mostConnections = new AtomicInteger();

    CompletableFuture<Object> waiter =
        PausedWork.inBackground(() -> impatient.change("second", holding -> "done"));
    while (!waiter.isDone()) {
      mostConnections.accumulateAndGet(store.transactions.connections(), Math::max);
    }

    assertThatThrownBy(waiter::join).hasCauseInstanceOf(BusyException.class);
    assertThat(mostConnections.get()).isLessThanOrEqualTo(1);
    slow.finish();
  }

  @Test
  void aWaiterInAnotherProcessGivesUpToo() {
    PausedWork<long[]> slow = new PausedWork<>(pause -> addAndPause(store.holdings, pause));

    assertThatThrownBy(
            () -> withPatience(Duration.ofMillis(50)).change("second", holding -> "done"))
        .satisfies(
            failure ->
                assertThat(DatabaseException.outage(failure).orElseThrow()).contains("Try again"));
    slow.finish();
  }

  @Test
  void anImportIsUnseenUntilItEndsAndStopsNobody() {
    PausedWork<Integer> importing = new PausedWork<>(pause -> importRuns(pause));

    assertThat(store.count("run")).isZero();
    store.add(second, TestStore.imported("A", 1, 99), TestStore.computed(1));
    assertThat(store.count("run")).isEqualTo(2);

    assertThat(importing.finish()).isEqualTo(3);
    assertThat(store.runs.idsOf(first)).hasSize(3);
  }

  @Test
  void anImportThatFailsLeavesNothing() {
    Runnable failure =
        () -> {
          throw new BadInputException("Line 9 is wrong.");
        };

    assertThatThrownBy(() -> importRuns(failure)).hasMessage("Line 9 is wrong.");
    assertThat(store.count("run")).isZero();
    assertThat(store.count("configuration")).isZero();
  }

  @Test
  void aHoldingIsUselessOnceItsLockIsGone() {
    Holding kept = store.holdings.change("first", holding -> holding);

    assertThatThrownBy(() -> kept.releaseAll(first)).isInstanceOf(IllegalStateException.class);
  }

  private Holdings withPatience(Duration longestWait) {
    return new Holdings(
        store.sql, store.transactions, store.inserts, store.configurations, longestWait);
  }

  private long[] addAndPause(Holdings holdings, Runnable pause) {
    return holdings.change(
        "second",
        holding -> {
          long[] ids = holding.add(second, List.of(TestStore.computed(1)), "me");
          pause.run();
          return ids;
        });
  }

  private int releaseAll(long campaign, Runnable beforeCommit) {
    return store.holdings.change(
        "campaign " + campaign,
        holding -> {
          int deleted = holding.releaseAll(campaign);
          beforeCommit.run();
          return deleted;
        });
  }

  private int importRuns(Runnable afterStoring) {
    return store.holdings.importRuns(
        "me",
        runs -> {
          IntStream.rangeClosed(1, 3).forEach(run -> runs.add(TestStore.imported("A", run, run)));
          long[] ids = runs.finish().ids();
          afterStoring.run();
          return store.holdings.change(
              "first",
              holding -> {
                holding.hold(first, ids);
                return ids.length;
              });
        });
  }
}
