package org.trialbook.algorithms.de;

import java.util.Arrays;
import org.trialbook.algorithms.operator.Crossover;
import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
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
 * SaDE (Qin, Huang and Suganthan 2009): four strategies are shared out by their recent success, and
 * each learns its own CR. The queue of CRs, one K per generation and redrawing the trial at the
 * bounds follow the authors' program; that indices avoid the target is our choice.
 */
public final class Sade implements Generational {
  private static final Parameter<Integer> NP = Parameters.populationSize(50, 6);
  private static final Parameter<Integer> LP =
      Parameter.integer("LP", 50, 1, "Learning period, in generations.");
  private static final Parameter<Boolean> FROZEN_BEST =
      Parameter.flag(
          "frozenBest",
          false,
          "Keeps x_best as in the first population, a slip of the program behind CoBiDE's table.");

  public static final Algorithm ALGORITHM =
      Algorithm.named("sade", "SaDE")
          .summary("Four DE strategies, chosen by their recent success, each with a learnt CR.")
          .cites(
              Citation.article(
                  "Qin, A. K.; Huang, V. L.; Suganthan, P. N.",
                  2009,
                  "Differential evolution algorithm with strategy adaptation for global numerical"
                      + " optimization",
                  Venues.TRANSACTIONS,
                  13,
                  "398-417"))
          .parameters(NP, LP, FROZEN_BEST)
          .series("meanCR", "shareRand1", "shareToBest2", "shareRand2", "shareToRand1")
          .build(Generational.factory(Sade::new));

  private static final int RAND_1 = 0;
  private static final int TO_BEST_2 = 1;
  private static final int RAND_2 = 2;
  private static final int TO_RAND_1 = 3;
  private static final int STRATEGIES = 4;

  private final Search search;
  private final int learningPeriod;
  private final boolean frozenBest;
  private final Population population;
  private final Mutations mutations;
  private final double[] best;
  private final int[] strategies;
  private final double[] CR;
  private final boolean[] won;
  private final double[] winningCR;
  private final double[] shares = Points.filled(STRATEGIES, 1.0 / STRATEGIES);
  private final double[] CRm = Points.filled(STRATEGIES, 0.5);
  private final SuccessWindow[] windows = new SuccessWindow[STRATEGIES];
  private final MedianQueue[] queues = new MedianQueue[STRATEGIES];
  private int completed;

  private Sade(Configuration configuration, Search search) {
    this.search = search;
    learningPeriod = configuration.get(LP);
    frozenBest = configuration.get(FROZEN_BEST);
    population = new Population(search, configuration.get(NP));
    mutations = new Mutations(population, search.random());
    best = population.member(population.best()).clone();
    strategies = new int[population.size()];
    CR = Points.filled(population.size(), 0.5);
    won = new boolean[population.size()];
    winningCR = new double[population.size()];
    Arrays.setAll(windows, k -> new SuccessWindow(learningPeriod));
    Arrays.setAll(queues, k -> new MedianQueue());
  }

  @Override
  public void generation() {
    if (completed >= learningPeriod) {
      learn();
    }
    if (!frozenBest) {
      Points.copy(population.member(population.best()), best);
    }
    shareOut(shares, search.random(), strategies);
    double K = search.random().uniform();
    for (int i = 0; i < population.size(); i++) {
      buildTrial(i, K);
    }
    int evaluated = population.evaluateTrials();
    for (int i = 0; i < population.size(); i++) {
      won[i] = i < evaluated && population.select(i);
    }
    for (int k = 0; k < STRATEGIES; k++) {
      credit(k);
    }
    completed++;
  }

  private void learn() {
    for (int k = 0; k < STRATEGIES; k++) {
      shares[k] = windows[k].share() + 0.01;
      if (queues[k].isEmpty()) {
        CRm[k] = search.random().uniform();
      } else {
        CRm[k] = queues[k].median();
        queues[k].dropOldestBatch();
      }
    }
    Points.scale(shares, 1 / Points.sum(shares));
  }

  /** Stochastic universal sampling, then a shuffle. */
  static void shareOut(double[] shares, RandomStream random, int[] strategies) {
    double offset = random.uniform();
    int strategy = 0;
    double end = shares[0];
    for (int i = 0; i < strategies.length; i++) {
      while ((offset + i) / strategies.length >= end && strategy < shares.length - 1) {
        end += shares[++strategy];
      }
      strategies[i] = strategy;
    }
    random.shuffle(strategies);
  }

  private void buildTrial(int i, double K) {
    double F = search.random().normal(0.5, 0.3);
    CR[i] = Draws.truncatedNormal(search.random(), CRm[strategies[i]], 0.1);
    double[] trial = population.trial(i);
    switch (strategies[i]) {
      case RAND_1 -> mutations.randOne(i, F, trial);
      case TO_BEST_2 -> mutations.currentToBestTwo(i, best, F, trial);
      case RAND_2 -> mutations.randTwo(i, F, F, trial);
      default -> mutations.currentToRandOne(i, K, F, trial);
    }
    if (strategies[i] != TO_RAND_1) {
      Crossover.BIN.cross(search.random(), CR[i], population.member(i), trial);
    }
    Repair.REDRAW.apply(search, population.member(i), trial);
  }

  private void credit(int strategy) {
    int uses = 0;
    int wins = 0;
    for (int i = 0; i < strategies.length; i++) {
      if (strategies[i] == strategy) {
        uses++;
        if (won[i]) {
          winningCR[wins++] = CR[i];
        }
      }
    }
    windows[strategy].add(wins, uses);
    queues[strategy].add(winningCR, wins);
  }

  @Override
  public void record() {
    population.record(
        Points.mean(CR), shares[RAND_1], shares[TO_BEST_2], shares[RAND_2], shares[TO_RAND_1]);
  }
}
