package org.trialbook.algorithms.de;

import org.trialbook.algorithms.operator.Crossover;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Optimizer;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;

/**
 * Classic differential evolution (Storn and Price 1997), with a choice of mutation, crossover and
 * bound repair. Generations are synchronous. The default repair, redraw, is our choice.
 */
public final class De implements Generational {
  private static final Parameter<Mutation> MUTATION =
      Parameter.choice("mutation", Mutation.RAND_1, "How the mutant is built.");
  private static final Parameter<Crossover> CROSSOVER =
      Parameter.choice(
          "crossover", Crossover.BIN, "Binomial or exponential; current-to-rand/1 takes none.");
  private static final Parameter<Repair> REPAIR =
      Parameter.choice("repair", Repair.REDRAW, "What happens to a coordinate outside the box.");
  private static final Parameter<Integer> NP = Parameters.populationSize(100, 3);
  private static final Parameter<Double> SCALE_FACTOR = Parameters.scaleFactor(0.5);
  private static final Parameter<Double> CROSSOVER_RATE = Parameters.crossoverRate(0.9);
  private static final Parameter<Double> P = Parameters.pbestShare(0.05);

  public static final Algorithm ALGORITHM =
      Algorithm.named("de", "DE")
          .summary("Classic differential evolution, by default DE/rand/1/bin.")
          .cites(
              Citation.article(
                  "Storn, R.; Price, K.",
                  1997,
                  "Differential evolution - a simple and efficient heuristic for global"
                      + " optimization over continuous spaces",
                  "Journal of Global Optimization",
                  11,
                  "341-359"))
          .parameters(MUTATION, CROSSOVER, REPAIR, NP, SCALE_FACTOR, CROSSOVER_RATE, P)
          .build(De::optimizer);

  private enum Mutation {
    RAND_1("rand/1", 4),
    BEST_1("best/1", 3),
    CURRENT_TO_BEST_1("current-to-best/1", 3),
    BEST_2("best/2", 5),
    RAND_2("rand/2", 6),
    RAND_TO_PBEST_1("rand-to-pbest/1", 4),
    CURRENT_TO_PBEST_1("current-to-pbest/1", 3),
    CURRENT_TO_RAND_1("current-to-rand/1", 4);

    private final String label;
    private final int leastSize;

    Mutation(String label, int leastSize) {
      this.label = label;
      this.leastSize = leastSize;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  private final Search search;
  private final Mutation mutation;
  private final Crossover crossover;
  private final Repair repair;
  private final double F;
  private final double CR;
  private final double p;
  private final Population population;
  private final Mutations mutations;

  private static Optimizer optimizer(Configuration configuration) {
    Mutation mutation = configuration.get(MUTATION);
    Parameters.requireAtLeast(
        NP.name(), configuration.get(NP), mutation.leastSize, "mutation " + mutation);
    return Generational.optimizer(search -> new De(configuration, search));
  }

  private De(Configuration configuration, Search search) {
    this.search = search;
    mutation = configuration.get(MUTATION);
    crossover = configuration.get(CROSSOVER);
    repair = configuration.get(REPAIR);
    F = configuration.get(SCALE_FACTOR);
    CR = configuration.get(CROSSOVER_RATE);
    p = configuration.get(P);
    population = new Population(search, configuration.get(NP));
    mutations = new Mutations(population, search.random());
  }

  @Override
  public void generation() {
    int[] leaders = leaders();
    for (int i = 0; i < population.size(); i++) {
      double[] trial = population.trial(i);
      mutate(i, leaders, trial);
      repair.apply(search, population.member(i), trial);
      if (mutation != Mutation.CURRENT_TO_RAND_1) {
        crossover.cross(search.random(), CR, population.member(i), trial);
      }
    }
    population.evaluateAndSelect();
  }

  /** As much of the ranking as the mutation reads. */
  private int[] leaders() {
    return switch (mutation) {
      case RAND_1, RAND_2, CURRENT_TO_RAND_1 -> new int[0];
      case BEST_1, BEST_2, CURRENT_TO_BEST_1 -> new int[] {population.best()};
      case RAND_TO_PBEST_1, CURRENT_TO_PBEST_1 -> population.rank();
    };
  }

  private void mutate(int i, int[] leaders, double[] mutant) {
    switch (mutation) {
      case RAND_1 -> mutations.randOne(i, F, mutant);
      case RAND_2 -> mutations.randTwo(i, F, F, mutant);
      case BEST_1 -> mutations.bestOne(i, population.member(leaders[0]), F, mutant);
      case BEST_2 -> mutations.bestTwo(i, population.member(leaders[0]), F, mutant);
      case CURRENT_TO_BEST_1 ->
          mutations.currentToBestOne(i, population.member(leaders[0]), F, mutant);
      case CURRENT_TO_PBEST_1 ->
          mutations.currentToBestOne(i, mutations.pbest(leaders, p), F, mutant);
      case RAND_TO_PBEST_1 -> mutations.randToBestOne(i, mutations.pbest(leaders, p), F, mutant);
      case CURRENT_TO_RAND_1 -> mutations.currentToRandOne(i, search.random().uniform(), F, mutant);
    }
  }

  @Override
  public void record() {
    population.record();
  }
}
