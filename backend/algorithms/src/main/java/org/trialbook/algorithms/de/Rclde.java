package org.trialbook.algorithms.de;

import org.trialbook.algorithms.operator.EigenCrossover;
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

/**
 * RCLDE (Yuan and Feng 2021), reconstructed from the paper's prose: CoBiDE with a second mutation,
 * and a second eigen crossover that learns from members that correlate little. Our choices are p,
 * pc, dropping the worse of a correlated pair, the correlation's sign, and falling through to
 * CoBiDE's crossovers when one member is left. Bounds, F and CR follow CoBiDE.
 */
public final class Rclde implements Generational {
  private static final Parameter<Double> ALPHA =
      Parameter.positive("alpha", 0.8, 1, "Largest correlation between two members of the sample.");
  private static final Parameter<Double> PBEST_SHARE = Parameters.pbestShare(0.05);
  private static final Parameter<Double> PC =
      Parameter.probability("pc", 0.5, "Probability that a generation thins by correlation.");
  private static final Parameter<Double> PB =
      Parameter.probability("pb", 0.5, "Probability of CoBiDE's eigen crossover otherwise.");

  public static final Algorithm ALGORITHM =
      Algorithm.named("rclde", "RCLDE")
          .summary("CoBiDE with a covariance learnt from members that correlate little.")
          .cites(
              Citation.article(
                  "Yuan, S.; Feng, Q.",
                  2021,
                  "Covariance matrix learning differential evolution algorithm based on"
                      + " correlation",
                  "International Journal of Intelligence Science",
                  11,
                  "17-30"))
          .reconstruction(
              "The paper's pseudocode was not available, and no program. The mutation schedule, p,"
                  + " pc and the details of the thinning are our reading of its prose.")
          .parameters(Cobide.NP, ALPHA, PBEST_SHARE, PC, PB, Cobide.PS, BimodalSettings.CR_FLOOR)
          .series("meanF", "meanCR", "uncorrelated")
          .leastDimension(3)
          .dependsOnBudget()
          .build(Generational.factory(Rclde::new));

  private final Search search;
  private final double p;
  private final double pc;
  private final double pb;
  private final double ps;

  /** The number of generations that the budget allows. */
  private final double G;

  private final BimodalSettings settings;
  private final Population population;
  private final Mutations mutations;
  private final EigenCrossover eigenCrossover;
  private final CorrelationThinning thinning;

  /** The generation, counted from 1. */
  private int g;

  /** The members that this generation's thinning kept; 0 if there was none. */
  private int uncorrelated;

  private Rclde(Configuration configuration, Search search) {
    this.search = search;
    p = configuration.get(PBEST_SHARE);
    pc = configuration.get(PC);
    pb = configuration.get(PB);
    ps = configuration.get(Cobide.PS);
    int NP = configuration.get(Cobide.NP);
    G = (double) Math.max(1, (search.budget() - NP) / NP);
    settings = Cobide.bimodal(configuration, search);
    population = new Population(search, NP);
    mutations = new Mutations(population, search.random());
    eigenCrossover = new EigenCrossover(search, population);
    thinning = new CorrelationThinning(NP, search.dimension(), configuration.get(ALPHA));
  }

  @Override
  public void generation() {
    g++;
    int[] ranking = population.rank();
    mutate(ranking);
    cross(ranking);
    settings.selectAndRenew(population);
  }

  /** Takes rand/1 with probability P = 1 / (1 + exp(1 - (G/g)²)), and else rand-to-pbest/1. */
  private void mutate(int[] ranking) {
    double ratio = G / g;
    double P = 1 / (1 + StrictMath.exp(1 - ratio * ratio));
    for (int i = 0; i < population.size(); i++) {
      double[] mutant = population.trial(i);
      if (search.random().chance(P)) {
        mutations.randOne(i, settings.F[i], mutant);
      } else {
        mutations.randToBestOne(i, mutations.pbest(ranking, p), settings.F[i], mutant);
      }
      Repair.REFLECT.apply(search, population.member(i), mutant);
    }
  }

  private void cross(int[] ranking) {
    uncorrelated = search.random().chance(pc) ? thinning.thin(population, ranking) : 0;
    if (uncorrelated >= 2) {
      eigenCrossover.cross(thinning.kept(), uncorrelated, settings.CR, Repair.REFLECT);
    } else if (search.random().chance(pb)) {
      int sampleSize = population.countOf(ps);
      eigenCrossover.cross(ranking, sampleSize, settings.CR, Repair.REFLECT);
    } else {
      population.crossBinomially(settings.CR);
    }
  }

  @Override
  public void record() {
    population.record(Points.mean(settings.F), Points.mean(settings.CR), uncorrelated);
  }
}
