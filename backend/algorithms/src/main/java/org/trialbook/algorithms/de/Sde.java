package org.trialbook.algorithms.de;

import java.util.Arrays;
import org.trialbook.algorithms.operator.Draws;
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
 * SDE (Omran, Salman and Engelbrecht 2005): rand/1/bin, with each trial's F made by a differential
 * mutation of other members' F. We follow the SaDE authors' program, which shares one CR per
 * generation and does not limit F.
 */
public final class Sde implements Generational {
  private static final Parameter<Integer> NP = Parameters.populationSize(50, 4);

  public static final Algorithm ALGORITHM =
      Algorithm.named("sde", "SDE")
          .summary("DE/rand/1/bin whose F evolves by a differential mutation of its own.")
          .cites(
              Citation.conference(
                  "Omran, M. G. H.; Salman, A.; Engelbrecht, A. P.",
                  2005,
                  "Self-adaptive differential evolution",
                  "Computational Intelligence and Security, LNCS 3801",
                  "192-199"))
          .parameters(NP)
          .series("meanF")
          .build(Generational.factory(Sde::new));

  private final Search search;
  private final RandomStream random;
  private final Population population;
  private final Mutations mutations;
  private final double[] F;
  private final double[] trialF;

  private Sde(Configuration configuration, Search search) {
    this.search = search;
    random = search.random();
    population = new Population(search, configuration.get(NP));
    mutations = new Mutations(population, random);
    F = new double[population.size()];
    Arrays.setAll(F, i -> random.normal(0.5, 0.15));
    trialF = new double[population.size()];
  }

  @Override
  public void generation() {
    double CR = random.normal(0.5, 0.15);
    for (int i = 0; i < population.size(); i++) {
      trialF[i] = mutatedF(i);
      mutations.randOne(i, trialF[i], population.trial(i));
      Repair.CLAMP.thenCross(search, CR, population.member(i), population.trial(i));
    }
    int evaluated = population.evaluateTrials();
    for (int i = 0; i < evaluated; i++) {
      if (population.select(i)) {
        F[i] = trialF[i];
      }
    }
  }

  private double mutatedF(int i) {
    int base = Draws.indexExcept(random, F.length, i);
    int plus = Draws.indexExcept(random, F.length, i, base);
    int minus = Draws.indexExcept(random, F.length, i, base, plus);
    return F[base] + random.normal(0, 0.5) * (F[plus] - F[minus]);
  }

  @Override
  public void record() {
    population.record(Points.mean(F));
  }
}
