package org.trialbook.store.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.RunStatus;
import org.trialbook.core.run.Trace;
import org.trialbook.store.TestStore;

class RunInsertsTest {
  private final TestStore store = new TestStore();
  private final long campaign = store.campaign("study");

  @Test
  void everyDoubleComesBackWithItsBits() {
    for (double result :
        new double[] {
          Double.MIN_VALUE, -0.0, 0.1, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN
        }) {
      long id = store.add(campaign, TestStore.imported("A", 1, result))[0];

      assertThat(store.runs.get(id).result()).isEqualTo(Double.valueOf(result));
    }
  }

  @Test
  void aRunIsStoredOnceAndIdsFollowTheOrderGiven() {
    long[] first =
        store.add(campaign, TestStore.computed(2), TestStore.computed(1), TestStore.computed(2));
    long[] second = store.add(campaign, TestStore.computed(1), TestStore.computed(3));

    assertThat(first[0]).isLessThan(first[1]).isEqualTo(first[2]);
    assertThat(second[0]).isEqualTo(first[1]);
    assertThat(store.count("run")).isEqualTo(3);
  }

  @Test
  void aCopyKeepsATraceOfSeveralChunksWithItsOwnSeries() {
    Trace trace = longTrace();

    long id = store.add(campaign, copyOf(TestStore.computed(1), RunStatus.FINISHED, trace))[0];

    assertThat(store.count("trace_chunk")).isEqualTo(2);
    assertThat(store.traces.read(id).digest()).isEqualTo(trace.digest());
    Runs.Details details = store.runs.details(id);
    assertThat(details.run().series()).containsExactly("best", "a \"quoted\", name");
    assertThat(details.run().provenance().copyOf()).isEqualTo(TestStore.computed(1).fingerprint());
    assertThat(details.importDetails()).containsEntry("file", "results.csv");
  }

  @Test
  void aCopyNeverStandsInForARunThatASpecAsksFor() {
    long copy =
        store.add(campaign, copyOf(TestStore.computed(1), RunStatus.FINISHED, longTrace()))[0];

    long own = store.add(campaign, TestStore.computed(1))[0];

    assertThat(own).isNotEqualTo(copy);
    assertThat(store.runs.get(own).status()).isEqualTo(RunStatus.QUEUED);
  }

  @Test
  void ourOwnFinishedRunServesAsItsCopy() {
    NewRun own = TestStore.imported("A", 1, 0.5);
    long id = store.add(campaign, own)[0];

    NewRun copy =
        NewRun.copy(own.fingerprint(), own.origin(), own.setup(), own.result(), own.imported());

    assertThat(store.add(campaign, copy)).containsExactly(id);
  }

  @Test
  void aRunThatWasUnfinishedElsewhereIsLostHere() {
    long id =
        store
            .add(campaign, copyOf(TestStore.computed(1), RunStatus.RUNNING, Trace.of(Curve.EMPTY)))[
            0];

    assertThat(store.runs.get(id).status()).isEqualTo(RunStatus.LOST);
    assertThat(store.runs.get(id).failure()).isEqualTo("It was running when the bundle was made.");
  }

  private static NewRun copyOf(NewRun original, RunStatus status, Trace trace) {
    RunResult there =
        new RunResult(status, "", 1.0, true, 0.0, 100, trace.generations(), trace.digest());
    return NewRun.copy(
        original.fingerprint(),
        original.origin(),
        original.setup(),
        there,
        TestStore.partOf(trace));
  }

  private static Trace longTrace() {
    long[] evaluations = LongStream.rangeClosed(1, TraceStore.CHUNK_LENGTH + 5).toArray();
    Map<String, double[]> series = new LinkedHashMap<>();
    series.put("best", Arrays.stream(evaluations).mapToDouble(count -> 1.0 / count).toArray());
    series.put("a \"quoted\", name", Arrays.stream(evaluations).asDoubleStream().toArray());
    return new Trace(evaluations, series, new Curve(evaluations, series.get("best")));
  }
}
