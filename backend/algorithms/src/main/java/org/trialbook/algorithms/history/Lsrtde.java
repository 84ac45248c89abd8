package org.trialbook.algorithms.history;

import java.util.OptionalInt;
import org.trialbook.algorithms.operator.Backlog;
import org.trialbook.algorithms.operator.Crossover;
import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Members;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.algorithms.operator.Successes;
import org.trialbook.algorithms.operator.Venues;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.random.RandomStream;

/**
 * L-SRTDE (Stanovov and Semenkin 2024): F and the greed of the mutation follow the success rate.
 * Successful trials go round a population called the front, and the best ever found form a second
 * one, the top. The trace describes the front.
 *
 * <p>We follow the authors' program, with three slips tidied: the gain is measured before the front
 * is overwritten, no success is overlooked when NP shrinks, and the write position wraps.
 */
public final class Lsrtde implements Generational {
  private static final Parameter<OptionalInt> NP0 = SizeSchedule.firstSize("20·D");
  private static final Parameter<Integer> H = Memory.size(5, 1);

  public static final Algorithm ALGORITHM =
      Algorithm.named("l-srtde", "L-SRTDE")
          .summary("DE on two shrinking populations, with F set by the success rate.")
          .cites(
              Citation.conference(
                  "Stanovov, V.; Semenkin, E.",
                  2024,
                  "Success rate-based adaptive differential evolution L-SRTDE for CEC 2024"
                      + " competition",
                  Venues.CONGRESS,
                  "1-8"))
          .parameters(NP0, SizeSchedule.NP_MIN, H)
          .series("meanF", "successRate", "NP")
          .dependsOnBudget()
          .build(SizeSchedule.factory(NP0, Lsrtde::new));

  /** Rank k of the front has the weight exp(-PRESSURE·k/NP). */
  private static final double PRESSURE = 3;

  private static final double WEIGHT_SPAN = StrictMath.expm1(-PRESSURE);

  private final Search search;
  private final RandomStream random;
  private final SizeSchedule schedule;
  private final Population front;

  /** The NP best, sorted, and behind them this generation's successes. */
  private final Members top;

  private final Memory memoryCR;
  private final Successes successes;
  private final Backlog backlog;

  /** For each trial, its target's value and the share of its coordinates from the mutant. */
  private final double[] targetValues;

  private final double[] shares;
  private double successRate = 0.5;
  private int writePosition;

  private Lsrtde(Configuration configuration, Search search) {
    this.search = search;
    random = search.random();
    int first = configuration.get(NP0).orElse(20 * search.dimension());
    schedule = SizeSchedule.of(first, configuration, search);
    int size = schedule.first();
    front = new Population(search, size);
    front.sortAndKeep(size);
    top = front.copyFirst(front.size(), 2 * size);
    memoryCR = new Memory(configuration.get(H), 1);
    successes = new Successes(size);
    backlog = new Backlog(search, size, this::receive);
    targetValues = new double[size];
    shares = new double[size];
  }

  @Override
  public void generation() {
    int size = front.size();
    int[] ranking = front.rank();
    int elite = Math.max(2, (int) (0.7 * size * StrictMath.exp(-7 * successRate)));
    double meanF = meanF();
    successes.clear();
    for (int n = 0; n < size; n++) {
      buildTrial(n, ranking, elite, meanF);
      backlog.add(n, front.trial(n));
    }
    backlog.settle();
    adapt();
  }

  private double meanF() {
    return 0.4 + 0.25 * StrictMath.tanh(5 * successRate);
  }

  /** v = x + F(top_pbest - x) + F(front_r1 - top_r2), crossed with x and repaired. */
  private void buildTrial(int n, int[] ranking, int elite, double meanF) {
    int target = random.index(front.size());
    int pbest = Draws.indexExcept(random, elite, target);
    int r1 = drawByRank(ranking, pbest);
    int r2 = Draws.indexExcept(random, front.size(), pbest, r1);
    if (mayBeOverwritten(target) || mayBeOverwritten(r1)) {
      backlog.settle();
    }
    double F = Draws.truncatedNormal(random, meanF, 0.02);
    double CR = Draws.clippedNormal(random, memoryCR.read(memoryCR.drawSlot(random)), 0.05);
    double[] trial = front.trial(n);
    Mutations.moveTowards(front.member(target), F, top.member(pbest), trial);
    Points.addDifference(trial, F, front.member(r1), top.member(r2), trial);
    int fromMutant = Crossover.BIN.cross(random, CR, front.member(target), trial);
    Repair.REDRAW.apply(search, front.member(target), trial);
    shares[n] = (double) fromMutant / trial.length;
    targetValues[n] = front.value(target);
  }

  private int drawByRank(int[] ranking, int taken) {
    int place;
    do {
      place = ranking[drawRank(random, front.size())];
    } while (place == taken);
    return place;
  }

  /** Rank k with a weight of exp(-3k/NP), by inverting the distribution function. */
  static int drawRank(RandomStream random, int size) {
    double position = -StrictMath.log1p(random.uniform() * WEIGHT_SPAN) / PRESSURE;
    return Math.min(size - 1, (int) (position * size));
  }

  /** Whether the trials in the backlog would reach this place if they all succeeded. */
  private boolean mayBeOverwritten(int place) {
    return Math.floorMod(place - writePosition, front.size()) < backlog.size();
  }

  private void receive(int n, double value) {
    if (Search.better(targetValues[n], value)) {
      return;
    }
    successes.add(n, Search.better(value, targetValues[n]) ? targetValues[n] - value : 0);
    top.add(front.trial(n), value);
    front.set(writePosition, front.trial(n), value);
    writePosition = (writePosition + 1) % front.size();
  }

  private void adapt() {
    successRate = (double) successes.count() / front.size();
    if (successes.count() > 0) {
      memoryCR.blend(successes.anyGain() ? successes.lehmerMean(shares) : 1);
    }
    int size = schedule.roundedDown(search.evaluations());
    front.keepBest(size);
    top.sortAndKeep(size);
    writePosition %= size;
  }

  @Override
  public void record() {
    front.record(meanF(), successRate, front.size());
  }
}
