package org.trialbook.service.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.Curve;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.core.run.Trace;

/** The clock, the compiler and the runs' times are all simulated. */
class WarmUpTest {
  private static final double COLD = 0.104;
  private static final double WARM = 0.006;

  private final List<Double> computed = new ArrayList<>();
  private long now;
  private int compileStepsLeft = 5;
  private double warmSeconds = WARM;
  private boolean compilerIsStuck;

  @Test
  void theFirstRunGetsTheWarmTimeAndTheNextIsNotRehearsed() {
    WarmUp warmUp = allowing(10);
    assertThat(List.of(run(warmUp, true), run(warmUp, true)))
        .allSatisfy(timed -> assertWarm(timed));
    computed.clear();
    run(warmUp, true);
    assertThat(computed).hasSize(1);
  }

  @Test
  void aRunThatLostItsCompiledCodeIsTimedAgain() {
    WarmUp warmUp = allowing(10);
    run(warmUp, true);
    compileStepsLeft = 2;
    assertWarm(run(warmUp, true));
  }

  @Test
  void aRunThatCallsAnotherProgramIsComputedOnce() {
    assertThat(run(allowing(10), false).warm()).isFalse();
    assertThat(computed).containsExactly(COLD);
  }

  @Test
  void withoutAnAllowanceOrdinaryRunsDoTheWarmingAndSaySo() {
    WarmUp warmUp = allowing(0);
    List<WarmUp.Timed> runs = Stream.generate(() -> run(warmUp, true)).limit(40).toList();
    assertThat(computed).hasSize(40);
    assertThat(runs)
        .filteredOn(WarmUp.Timed::warm)
        .isNotEmpty()
        .allSatisfy(timed -> assertWarm(timed));
  }

  @Test
  void aMuchSlowerRunIsNotCalledWarmEvenIfTheCompilerIsIdle() {
    WarmUp warmUp = allowing(0);
    assertWarm(Stream.generate(() -> run(warmUp, true)).limit(40).toList().get(39));
    warmSeconds = 6 * WARM;
    assertThat(run(warmUp, true).warm()).isFalse();
  }

  @Test
  void aCompilerThatNeverFinishesCostsNoMoreThanTheAllowance() {
    compilerIsStuck = true;
    assertThat(run(allowing(2), true).warm()).isFalse();
    assertThat(Duration.ofNanos(now)).isBetween(Duration.ofSeconds(2), Duration.ofSeconds(3));
  }

  @Test
  void theRehearsalsOfALongRunAreCutShort() {
    compileStepsLeft = 0;
    warmSeconds = 20;
    assertThat(run(allowing(10), true).warm()).isTrue();
    assertThat(Duration.ofNanos(now)).isLessThan(Duration.ofSeconds(21));
  }

  @Test
  void aRunThatIsGivenUpEndsItsRehearsal() {
    assertThatThrownBy(() -> allowing(10).run(definition(), true, this::compute, () -> true))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void onlyCodeOfRunsOrABacklogKeepsTheCompilerBusy() {
    String server = " 3171  4  io.vertx.core.impl.ContextImpl::emit (18 bytes)\n";
    String kernel = " 3172  4  org.trialbook.core.kernel.VectorRows::sum (96 bytes)\n";
    assertThat(CompileQueue.holdsCodeOfRuns("C2 compile queue:\n" + server)).isFalse();
    assertThat(CompileQueue.holdsCodeOfRuns("C2 compile queue:\n" + server + kernel)).isTrue();
    assertThat(CompileQueue.holdsCodeOfRuns("C2 compile queue:\n" + server.repeat(6))).isTrue();
  }

  private static void assertWarm(WarmUp.Timed timed) {
    assertThat(timed.warm()).isTrue();
    assertThat(timed.outcome().cpuSeconds()).isEqualTo(WARM);
  }

  private WarmUp allowing(int seconds) {
    return new WarmUp(Duration.ofSeconds(seconds), this::isCompiling, () -> now);
  }

  private boolean isCompiling() {
    now += compilerIsStuck ? Duration.ofMillis(200).toNanos() : 0;
    return compilerIsStuck || compileStepsLeft-- > 0;
  }

  private WarmUp.Timed run(WarmUp warmUp, boolean selfContained) {
    return warmUp.run(definition(), selfContained, this::compute, () -> false);
  }

  private RunOutcome compute(BooleanSupplier abandoned) {
    double seconds = compileStepsLeft > 0 ? COLD : warmSeconds;
    long end = now + (long) (seconds * 1e9);
    while (now < end) {
      if (abandoned.getAsBoolean()) {
        throw new CancellationException();
      }
      now += Duration.ofMillis(2).toNanos();
    }
    computed.add(seconds);
    return new RunOutcome(Trace.of(Curve.EMPTY), 10_000, new double[0], null, seconds);
  }

  private static RunDefinition definition() {
    return new RunDefinition(
        new Configuration("de", "1", Map.of()),
        new ProblemKey("yao", "1", 1, 10),
        "1",
        10_000,
        null,
        1);
  }
}
