package org.trialbook.algorithms.de;

import org.trialbook.algorithms.operator.Brood;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.algorithms.operator.Venues;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.random.RandomStream;

/**
 * CoDE (Wang, Cai and Zhang 2011): three trials for each target, each with a random pair of F and
 * CR. As in the authors' program, rand/2 scales its first difference by U(0,1), and the indices of
 * current-to-rand/1 are drawn freely.
 */
public final class Code implements Generational {
  private static final Parameter<Integer> NP = Parameters.populationSize(30, 6);

  public static final Algorithm ALGORITHM =
      Algorithm.named("code", "CoDE")
          .summary("The best of three trials, with (F, CR) from (1, 0.1), (1, 0.9) and (0.8, 0.2).")
          .cites(
              Citation.article(
                  "Wang, Y.; Cai, Z.; Zhang, Q.",
                  2011,
                  "Differential evolution with composite trial vector generation strategies and"
                      + " control parameters",
                  Venues.TRANSACTIONS,
                  15,
                  "55-66"))
          .parameters(NP)
          .build(Generational.factory(Code::new));

  private record Pair(double F, double CR) {}

  private static final Pair[] POOL = {new Pair(1, 0.1), new Pair(1, 0.9), new Pair(0.8, 0.2)};

  private final Search search;
  private final RandomStream random;
  private final Population population;
  private final Mutations mutations;
  private final Brood brood;

  private Code(Configuration configuration, Search search) {
    this.search = search;
    random = search.random();
    population = new Population(search, configuration.get(NP));
    mutations = new Mutations(population, random);
    brood = new Brood(search, population, 3);
  }

  @Override
  public void generation() {
    for (int i = 0; i < population.size(); i++) {
      randOneBin(i, drawPair(), brood.next(i));
      currentToRandOne(i, drawPair(), brood.next(i));
      randTwoBin(i, drawPair(), brood.next(i));
    }
    brood.evaluateAndSelect();
  }

  private void randOneBin(int i, Pair pair, double[] trial) {
    mutations.randOne(i, pair.F(), trial);
    Repair.REFLECT.thenCross(search, pair.CR(), population.member(i), trial);
  }

  private void currentToRandOne(int i, Pair pair, double[] trial) {
    Mutations.moveTowards(population.member(i), random.uniform(), anyMember(), trial);
    Points.addDifference(trial, pair.F(), anyMember(), anyMember(), trial);
    Repair.REFLECT.apply(search, population.member(i), trial);
  }

  private void randTwoBin(int i, Pair pair, double[] trial) {
    mutations.randTwo(i, random.uniform(), pair.F(), trial);
    Repair.REFLECT.thenCross(search, pair.CR(), population.member(i), trial);
  }

  private Pair drawPair() {
    return POOL[random.index(POOL.length)];
  }

  private double[] anyMember() {
    return population.member(random.index(population.size()));
  }

  @Override
  public void record() {
    population.record();
  }
}
