package org.trialbook.algorithms.de;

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
 * jDE (Brest et al. 2006): each member carries an F and a CR, which its trial sometimes redraws and
 * a winning trial hands on. F reaches 1, as in the published comparisons' program. Reflection at
 * the bounds, and that a tie wins, are our choices.
 */
public final class Jde implements Generational {
  static final Parameter<Integer> NP = Parameters.populationSize(100, 4);
  static final Parameter<Double> TAU1 =
      Parameter.probability("tau1", 0.1, "Probability that a trial draws a new F.");
  static final Parameter<Double> TAU2 =
      Parameter.probability("tau2", 0.1, "Probability that a trial draws a new CR.");

  public static final Algorithm ALGORITHM =
      Algorithm.named("jde", "jDE")
          .summary("DE/rand/1/bin whose members carry and inherit their own F and CR.")
          .cites(
              Citation.article(
                  "Brest, J.; Greiner, S.; Bošković, B.; Mernik, M.; Žumer, V.",
                  2006,
                  "Self-adapting control parameters in differential evolution: a comparative study"
                      + " on numerical benchmark problems",
                  Venues.TRANSACTIONS,
                  10,
                  "646-657"))
          .parameters(NP, TAU1, TAU2)
          .series("meanF", "meanCR")
          .build(
              Generational.factory(
                  (configuration, search) -> new Jde(configuration, search, Repair.REFLECT)));

  private final Search search;
  private final Repair repair;
  private final double tau1;
  private final double tau2;
  private final Population population;
  private final Mutations mutations;
  private final double[] F;
  private final double[] CR;
  private final double[] trialF;
  private final double[] trialCR;

  Jde(Configuration configuration, Search search, Repair repair) {
    this.search = search;
    this.repair = repair;
    tau1 = configuration.get(TAU1);
    tau2 = configuration.get(TAU2);
    population = new Population(search, configuration.get(NP));
    mutations = new Mutations(population, search.random());
    F = Points.filled(population.size(), 0.5);
    CR = Points.filled(population.size(), 0.9);
    trialF = new double[population.size()];
    trialCR = new double[population.size()];
  }

  @Override
  public void generation() {
    RandomStream random = search.random();
    for (int i = 0; i < population.size(); i++) {
      trialF[i] = random.chance(tau1) ? random.uniform(0.1, 1) : F[i];
      trialCR[i] = random.chance(tau2) ? random.uniform() : CR[i];
      mutations.randOne(i, trialF[i], population.trial(i));
      repair.thenCross(search, trialCR[i], population.member(i), population.trial(i));
    }
    int evaluated = population.evaluateTrials();
    for (int i = 0; i < evaluated; i++) {
      if (population.select(i)) {
        F[i] = trialF[i];
        CR[i] = trialCR[i];
      }
    }
  }

  Population population() {
    return population;
  }

  double meanF() {
    return Points.mean(F);
  }

  double meanCR() {
    return Points.mean(CR);
  }

  @Override
  public void record() {
    population.record(meanF(), meanCR());
  }
}
