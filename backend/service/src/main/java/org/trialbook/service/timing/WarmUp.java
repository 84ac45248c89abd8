package org.trialbook.service.timing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.trialbook.core.Catalog;
import org.trialbook.core.Decimals;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.ExternalOptimizer;
import org.trialbook.core.algorithm.Optimizer;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.run.RunDefinition;
import org.trialbook.core.run.RunOutcome;
import org.trialbook.core.run.Runner;

/**
 * Keeps the JVM's warm-up out of the runs' CPU times. Code that is not compiled yet is up to twenty
 * times slower, so a run is rehearsed until its speed is steady, and only then timed. A run is a
 * function of its definition, so rehearsing changes no result.
 *
 * <p>Rehearsals draw on a small allowance. Once that is used up, ordinary runs do the warming, and
 * are marked as not warm.
 */
public final class WarmUp {
  private static final Duration LONGEST_REHEARSAL = Duration.ofMillis(100);
  private static final Duration PAUSE = Duration.ofMillis(10);
  private static final int MOST_ATTEMPTS = 3;

  /** Shorter runs try out a set-up, and nobody should wait for their times. */
  private static final long LEAST_BUDGET = 2_000;

  private static final double LONGEST_REPEATED_SECONDS = 1;

  /** In a run this long, the compiler's first second or so hardly counts. */
  private static final double ALWAYS_WARM_SECONDS = 30;

  private final TimeAllowance allowance;
  private final BooleanSupplier compiling;
  private final LongSupplier nanoTime;
  private final Cache<List<Object>, SteadyState> states =
      Caffeine.newBuilder().maximumSize(10_000).build();

  /** Computes a run, or throws {@link CancellationException} once the argument is true. */
  interface Computation extends Function<BooleanSupplier, RunOutcome> {}

  /** An outcome, and whether its CPU time is free of the warm-up. */
  public record Timed(RunOutcome outcome, boolean warm) {}

  public WarmUp(Duration allowance) {
    this(allowance, CompileQueue::holdsCodeOfRuns, System::nanoTime);
  }

  WarmUp(Duration allowance, BooleanSupplier compiling, LongSupplier nanoTime) {
    this.allowance = new TimeAllowance(allowance, nanoTime);
    this.compiling = compiling;
    this.nanoTime = nanoTime;
  }

  /**
   * Computes a run with the catalog's algorithm and suite.
   *
   * @throws CancellationException once {@code abandoned} is true
   */
  public Timed run(Catalog catalog, RunDefinition definition, BooleanSupplier abandoned) {
    return run(
        definition,
        isSelfContained(catalog, definition),
        stop -> Runner.run(catalog, definition, stop),
        abandoned);
  }

  /** Judges a run that was computed elsewhere. Its function still ran in this JVM. */
  public Timed judge(RunDefinition definition, RunOutcome outcome) {
    return run(definition, false, stop -> outcome, () -> false);
  }

  /** Only rehearses the run, for a caller that takes times of its own. */
  public void prepare(Catalog catalog, RunDefinition definition) {
    if (isSelfContained(catalog, definition)) {
      allowance.spendOn(
          () ->
              warm(
                  stateOf(definition), stop -> Runner.run(catalog, definition, stop), () -> false));
    }
  }

  /**
   * Computes the run.
   *
   * @param selfContained false if it calls another program, which must see the run only once
   */
  Timed run(
      RunDefinition definition,
      boolean selfContained,
      Computation computation,
      BooleanSupplier abandoned) {
    boolean repeatable = selfContained && definition.budget() >= LEAST_BUDGET;
    SteadyState state = stateOf(definition);
    for (int attempt = 1; ; attempt++) {
      if (repeatable && !state.isReached()) {
        allowance.spendOn(() -> warm(state, computation, abandoned));
      }
      RunOutcome outcome = computation.apply(abandoned);
      double seconds = outcome.cpuSeconds();
      boolean mayRepeat =
          repeatable
              && attempt < MOST_ATTEMPTS
              && seconds < LONGEST_REPEATED_SECONDS
              && allowance.isLeft();
      boolean steady = state.observe(seconds, (double) outcome.evaluations(), mayRepeat);
      if (steady || !mayRepeat) {
        return new Timed(outcome, steady || seconds > ALWAYS_WARM_SECONDS);
      }
      allowance.spend(seconds);
    }
  }

  private void warm(SteadyState state, Computation computation, BooleanSupplier abandoned) {
    while (!state.isReached() && allowance.isLeft()) {
      rehearse(state, computation, abandoned);
      // Rehearsing on would only take a processor from the compiler.
      while (state.awaitsCompiler() && allowance.isLeft() && !abandoned.getAsBoolean()) {
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  private void rehearse(SteadyState state, Computation computation, BooleanSupplier abandoned) {
    long start = nanoTime.getAsLong();
    long longest = LONGEST_REHEARSAL.toNanos();
    try {
      RunOutcome outcome =
          computation.apply(
              () -> abandoned.getAsBoolean() || nanoTime.getAsLong() - start > longest);
      state.observe(outcome.cpuSeconds(), (double) outcome.evaluations(), false);
    } catch (CancellationException cutShort) {
      if (abandoned.getAsBoolean()) {
        throw cutShort;
      }
      state.observe((double) longest / 1e9, Double.NaN, false);
    }
  }

  private static boolean isSelfContained(Catalog catalog, RunDefinition definition) {
    Configuration configuration = definition.configuration();
    Optimizer optimizer = catalog.algorithm(configuration.algorithm()).optimizer(configuration);
    return catalog.suite(definition.problem().suite()).reproducible()
        && !(optimizer instanceof ExternalOptimizer);
  }

  private SteadyState stateOf(RunDefinition definition) {
    return states.get(codeOf(definition), key -> new SteadyState(compiling));
  }

  /** What decides which code a run uses. Numeric parameters do not, so a sweep warms up once. */
  private static List<Object> codeOf(RunDefinition definition) {
    Configuration configuration = definition.configuration();
    List<String> choices =
        configuration.parameters().values().stream()
            .filter(value -> Decimals.parse(value).isEmpty())
            .toList();
    ProblemKey problem = definition.problem();
    return List.of(
        configuration.algorithm(),
        configuration.version(),
        choices,
        problem.suite(),
        problem.function(),
        problem.dimension());
  }
}
