package org.trialbook.store.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.store.TestStore;

class LoggedRunStoreTest {
  private final TestStore store = new TestStore();
  private final LoggedRunStore logged = new LoggedRunStore(store.sql, store.traces);
  private final long campaign = store.campaign("study");
  private final long id = open();

  @Test
  void onlyGenerationsThatFollowAndFitAreAppended() {
    assertThat(logged.append(id, generations("best", 10, 20), 4)).isTrue();

    assertThat(logged.append(id, generations("best", 20, 30), 4)).as("overlapping").isFalse();
    assertThat(logged.append(id, generations("mean", 30), 4)).as("other series").isFalse();
    assertThat(logged.append(id, generations("best", 30, 40, 50), 4)).as("too long").isFalse();
    assertThat(logged.append(id, generations("best", 30), 4)).isTrue();
    assertThat(store.traces.read(id).evaluations()).containsExactly(10, 20, 30);
  }

  @Test
  void aSilentRunIsLostUntilItsClientComesBack() {
    logged.markSilentAsLost(Duration.ofHours(1), "Silent");
    assertThat(store.runs.get(id).status()).isEqualTo(RunStatus.RUNNING);

    logged.markSilentAsLost(Duration.ZERO, "Silent");
    assertThat(store.runs.get(id).status()).isEqualTo(RunStatus.LOST);

    logged.markAlive(id);
    assertThat(store.runs.get(id).status()).isEqualTo(RunStatus.RUNNING);
  }

  @Test
  void aDiscardedRunCanBeOpenedAnew() {
    boolean discarded =
        store.holdings.change("study", holding -> holding.discardLogged(campaign, id));

    assertThat(discarded).isTrue();
    assertThat(open()).isNotEqualTo(id);
    assertThat(store.count("run")).isEqualTo(1);
  }

  private long open() {
    NewRun run = NewRun.logged("fingerprint", TestStore.computed(1).setup(), true, 0.0);
    return store.holdings.change("study", holding -> holding.addLogged(campaign, run, 0, "me"));
  }

  private static Trace generations(String series, long... evaluations) {
    return new Trace(evaluations, Map.of(series, new double[evaluations.length]), Curve.EMPTY);
  }
}
