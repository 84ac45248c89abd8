package org.trialbook.algorithms.de;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trialbook.algorithms.operator.Crossover;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.random.RandomStream;

/**
 * EPSDE (Mallipeddi et al. 2011): each member has a triple of strategy, F and CR. It keeps the
 * triple after a win, and after a loss takes a random one or one that has won before. Unlike the
 * authors' program, we reassign only after a loss, and repair every coordinate outside the box.
 */
public final class Epsde implements Generational {
  private static final Parameter<Integer> NP = Parameters.populationSize(50, 5);

  public static final Algorithm ALGORITHM =
      Algorithm.named("epsde", "EPSDE")
          .summary("An ensemble of three strategies, six values of F and nine of CR.")
          .cites(
              Citation.article(
                  "Mallipeddi, R.; Suganthan, P. N.; Pan, Q. K.; Tasgetiren, M. F.",
                  2011,
                  "Differential evolution algorithm with ensemble of parameters and mutation"
                      + " strategies",
                  "Applied Soft Computing",
                  11,
                  "1679-1696"))
          .parameters(NP)
          .series("meanF", "meanCR")
          .build(Generational.factory(Epsde::new));

  private enum Strategy {
    BEST_2_BIN,
    RAND_1_BIN,
    CURRENT_TO_RAND_1
  }

  private record Triple(Strategy strategy, double F, double CR) {}

  private static final List<Triple> POOL = pool();

  private final Search search;
  private final RandomStream random;
  private final Population population;
  private final Mutations mutations;

  /** Each member's place in the pool. */
  private final int[] triples;

  /** The list of successes, as a count for each triple of the pool. */
  private final int[] wins = new int[POOL.size()];

  private int totalWins;

  private static List<Triple> pool() {
    List<Triple> pool = new ArrayList<>();
    for (Strategy strategy : Strategy.values()) {
      for (int tenthsF = 4; tenthsF <= 9; tenthsF++) {
        for (int tenthsCR = 1; tenthsCR <= 9; tenthsCR++) {
          pool.add(new Triple(strategy, tenthsF / 10.0, tenthsCR / 10.0));
        }
      }
    }
    return List.copyOf(pool);
  }

  private Epsde(Configuration configuration, Search search) {
    this.search = search;
    random = search.random();
    population = new Population(search, configuration.get(NP));
    mutations = new Mutations(population, random);
    triples = new int[population.size()];
    Arrays.setAll(triples, i -> random.index(POOL.size()));
  }

  @Override
  public void generation() {
    double[] best = population.member(population.best());
    for (int i = 0; i < population.size(); i++) {
      buildTrial(i, POOL.get(triples[i]), best);
    }
    int evaluated = population.evaluateTrials();
    for (int i = 0; i < evaluated; i++) {
      if (population.selectStrictly(i)) {
        wins[triples[i]]++;
        totalWins++;
      } else {
        triples[i] = totalWins > 0 && random.chance(0.5) ? pastWinner() : random.index(wins.length);
      }
    }
  }

  private void buildTrial(int i, Triple triple, double[] best) {
    double[] trial = population.trial(i);
    switch (triple.strategy()) {
      case BEST_2_BIN -> mutations.bestTwo(i, best, triple.F(), trial);
      case RAND_1_BIN -> mutations.randOne(i, triple.F(), trial);
      case CURRENT_TO_RAND_1 -> currentToRandOne(i, triple.F(), trial);
    }
    Repair.REDRAW.apply(search, population.member(i), trial);
    if (triple.strategy() != Strategy.CURRENT_TO_RAND_1) {
      Crossover.BIN.cross(random, triple.CR(), population.member(i), trial);
    }
  }

  /** With a fresh K for each coordinate. */
  private void currentToRandOne(int i, double F, double[] mutant) {
    mutations.drawDonors(i, 3);
    double[] target = population.member(i);
    double[] goal = mutations.donor(1);
    for (int j = 0; j < mutant.length; j++) {
      mutant[j] = target[j] + random.uniform() * (goal[j] - target[j]);
    }
    Points.addDifference(mutant, F, mutations.donor(2), mutations.donor(3), mutant);
  }

  private int pastWinner() {
    int entry = random.index(totalWins);
    int triple = 0;
    while (entry >= wins[triple]) {
      entry -= wins[triple++];
    }
    return triple;
  }

  @Override
  public void record() {
    double sumF = 0;
    double sumCR = 0;
    for (int triple : triples) {
      sumF += POOL.get(triple).F();
      sumCR += POOL.get(triple).CR();
    }
    population.record(sumF / triples.length, sumCR / triples.length);
  }
}
