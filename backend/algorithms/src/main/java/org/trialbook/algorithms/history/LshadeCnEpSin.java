package org.trialbook.algorithms.history;

import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.EigenCrossover;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Ranking;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.algorithms.operator.SuccessWindow;
import org.trialbook.algorithms.operator.Venues;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.random.RandomStream;

/**
 * LSHADE-cnEpSin (Awad, Ali and Suganthan 2017): L-SHADE whose F follows one of two sine schemes in
 * the first half of the run, with an eigen crossover learnt from the best member's neighbours. We
 * follow the authors' program, but also repair the rotated trial, and compute G for any budget.
 */
public final class LshadeCnEpSin implements Generational {
  private static final Parameter<Integer> H = Memory.size(5, 1);
  private static final Parameter<Double> ARCHIVE_RATE = Parameters.archiveRate(1.4);
  private static final Parameter<Double> PB = Parameters.eigenChance(0.4);
  private static final Parameter<Double> PS =
      Parameter.probability(
          "ps", 0.5, "Share of the members nearest the best whose covariance is learnt.");
  private static final Parameter<Integer> LP =
      Parameter.integer("LP", 20, 1, "Generations over which the two sine schemes are compared.");

  public static final Algorithm ALGORITHM =
      Algorithm.named("lshade-cnepsin", "LSHADE-cnEpSin")
          .summary("L-SHADE with sinusoidal F and an eigen crossover round the best member.")
          .cites(
              Citation.conference(
                  "Awad, N. H.; Ali, M. Z.; Suganthan, P. N.",
                  2017,
                  "Ensemble sinusoidal differential covariance matrix adaptation with Euclidean"
                      + " neighborhood for solving CEC2017 benchmark problems",
                  Venues.CONGRESS,
                  "372-379"))
          .parameters(Lshade.NP0, SizeSchedule.NP_MIN, H, Lshade.P, ARCHIVE_RATE, PB, PS, LP)
          .series("meanF", "meanCR", "NP")
          .dependsOnBudget()
          .build(SizeSchedule.factory(Lshade.NP0, LshadeCnEpSin::new));

  /** Where a generation's F comes from. */
  private enum Scheme {
    /** F = ½(1 + sin(πg + π)·(G - g)/G), which is 0.5, as the sine vanishes for a whole g. */
    FIXED_FREQUENCY,
    /** F = ½(1 + sin(2πφg)·g/G), with each target's own φ. */
    LEARNT_FREQUENCY,
    /** As in L-SHADE. */
    MEMORY
  }

  private final Search search;
  private final RandomStream random;
  private final double p;
  private final double pb;
  private final double ps;
  private final int learningPeriod;
  private final SizeSchedule schedule;
  private final int lastGeneration;
  private final ShadeCore core;
  private final Population population;
  private final EigenCrossover eigenCrossover;
  private final Memory frequencyMemory;
  private final SuccessWindow fixedWindow;
  private final SuccessWindow learntWindow;
  private final double[] frequencies;
  private final double[] distances;
  private final Ranking nearness;
  private int generation;

  private LshadeCnEpSin(Configuration configuration, Search search) {
    this.search = search;
    random = search.random();
    p = configuration.get(Lshade.P);
    pb = configuration.get(PB);
    ps = configuration.get(PS);
    learningPeriod = configuration.get(LP);
    schedule = Lshade.schedule(configuration, search);
    lastGeneration = schedule.generations();
    int size = schedule.first();
    core = new ShadeCore(search, size, configuration.get(ARCHIVE_RATE), configuration.get(H));
    population = core.population;
    eigenCrossover = new EigenCrossover(search, population);
    frequencyMemory = new Memory(configuration.get(H), 0.5);
    fixedWindow = new SuccessWindow(learningPeriod);
    learntWindow = new SuccessWindow(learningPeriod);
    frequencies = new double[size];
    distances = new double[size];
    nearness = new Ranking(size);
  }

  @Override
  public void generation() {
    generation++;
    Scheme scheme = chooseScheme();
    int[] ranking = population.rank();
    for (int i = 0; i < population.size(); i++) {
      drawSettings(i, scheme);
      core.mutate(i, ranking, p);
    }
    cross(population.member(ranking[0]));
    core.select(core.archive::add, population::selectStrictly);
    credit(fixedWindow, scheme == Scheme.FIXED_FREQUENCY);
    credit(learntWindow, scheme == Scheme.LEARNT_FREQUENCY);
    if (core.successes.count() > 0) {
      core.learnLehmerMeans();
      frequencyMemory.write(core.successes.lehmerMean(frequencies));
    }
    core.shrink(schedule);
  }

  private Scheme chooseScheme() {
    if (search.progress() > 0.5) {
      return Scheme.MEMORY;
    }
    boolean fixed =
        generation <= learningPeriod
            ? random.chance(0.5)
            : fixedWindow.share() > learntWindow.share();
    return fixed ? Scheme.FIXED_FREQUENCY : Scheme.LEARNT_FREQUENCY;
  }

  private void drawSettings(int i, Scheme scheme) {
    int slot = frequencyMemory.drawSlot(random);
    core.CR[i] = Memory.drawCR(random, core.memoryCR.read(slot));
    frequencies[i] = Draws.positiveCauchy(random, frequencyMemory.read(slot));
    core.F[i] =
        switch (scheme) {
          case FIXED_FREQUENCY -> 0.5;
          case LEARNT_FREQUENCY -> growingWave(frequencies[i]);
          case MEMORY -> Draws.positiveCauchy(random, core.memoryF.read(slot));
        };
  }

  private double growingWave(double frequency) {
    double sine = StrictMath.sin(2 * Math.PI * frequency * generation);
    return (1 + sine * generation / lastGeneration) / 2;
  }

  private void cross(double[] best) {
    if (!random.chance(pb)) {
      population.crossBinomially(core.CR);
      return;
    }
    for (int i = 0; i < population.size(); i++) {
      distances[i] = Points.squaredDistance(population.member(i), best);
    }
    int[] nearest = nearness.of(distances, population.size());
    eigenCrossover.cross(nearest, population.countOf(ps), core.CR, Repair.MIDPOINT);
  }

  /** An idle scheme is credited with one success and one failure. */
  private void credit(SuccessWindow window, boolean used) {
    if (used) {
      window.add(core.successes.count(), population.size());
    } else {
      window.add(1, 2);
    }
  }

  @Override
  public void record() {
    core.record();
  }
}
