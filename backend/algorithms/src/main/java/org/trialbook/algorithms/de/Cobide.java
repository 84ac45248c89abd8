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
 * CoBiDE (Wang et al. 2014): rand/1 with bimodal F and CR, crossed in some generations in the
 * eigenbasis of the best members. Where the paper is silent we follow the authors' program: both
 * the mutant and the rotated trial are reflected, and a rejected F is redrawn round its centre.
 */
public final class Cobide implements Generational {
  static final Parameter<Integer> NP = Parameters.populationSize(60, 4);
  static final Parameter<Double> PS =
      Parameter.probability(
          "ps", 0.5, "Share of the best members whose covariance is learnt; at least two.");
  private static final Parameter<Double> PB = Parameters.eigenChance(0.4);
  private static final Parameter<Double> F = Parameters.scaleFactor(0.5);
  private static final Parameter<Double> CR = Parameters.crossoverRate(0.9);
  private static final Citation PAPER =
      Citation.article(
          "Wang, Y.; Li, H.-X.; Huang, T.; Li, L.",
          2014,
          "Differential evolution based on covariance matrix learning and bimodal distribution"
              + " parameter setting",
          "Applied Soft Computing",
          18,
          "232-247");

  public static final Algorithm ALGORITHM =
      declare("cobide", "CoBiDE", "DE with covariance matrix learning and bimodal F and CR.")
          .parameters(NP, PB, PS, BimodalSettings.CR_FLOOR)
          .build(Generational.factory(Cobide::complete));

  public static final Algorithm WITHOUT_BIMODAL_SETTINGS =
      declare("cobide-1", "CoBiDE-1", "CoBiDE with a fixed F and CR.")
          .parameters(NP, PB, PS, F, CR)
          .build(Generational.factory(Cobide::withoutBimodalSettings));

  public static final Algorithm WITHOUT_COVARIANCE_LEARNING =
      declare("cobide-2", "CoBiDE-2", "CoBiDE without the eigen crossover.")
          .parameters(NP, BimodalSettings.CR_FLOOR)
          .build(Generational.factory(Cobide::withoutCovarianceLearning));

  private final Search search;
  private final double pb;
  private final double ps;
  private final BimodalSettings settings;
  private final Population population;
  private final Mutations mutations;
  private final EigenCrossover eigenCrossover;

  private static Algorithm.Builder declare(String name, String title, String summary) {
    return Algorithm.named(name, title).summary(summary).cites(PAPER).series("meanF", "meanCR");
  }

  private static Cobide complete(Configuration configuration, Search search) {
    return new Cobide(
        search, bimodal(configuration, search), configuration.get(PB), configuration.get(PS));
  }

  private static Cobide withoutBimodalSettings(Configuration configuration, Search search) {
    BimodalSettings fixed =
        new BimodalSettings(configuration.get(NP), configuration.get(F), configuration.get(CR));
    return new Cobide(search, fixed, configuration.get(PB), configuration.get(PS));
  }

  private static Cobide withoutCovarianceLearning(Configuration configuration, Search search) {
    return new Cobide(search, bimodal(configuration, search), 0, 0);
  }

  static BimodalSettings bimodal(Configuration configuration, Search search) {
    return new BimodalSettings(
        configuration.get(NP), search.random(), configuration.get(BimodalSettings.CR_FLOOR));
  }

  private Cobide(Search search, BimodalSettings settings, double pb, double ps) {
    this.search = search;
    this.settings = settings;
    this.pb = pb;
    this.ps = ps;
    population = new Population(search, settings.F.length);
    mutations = new Mutations(population, search.random());
    eigenCrossover = new EigenCrossover(search, population);
  }

  @Override
  public void generation() {
    for (int i = 0; i < population.size(); i++) {
      mutations.randOne(i, settings.F[i], population.trial(i));
      Repair.REFLECT.apply(search, population.member(i), population.trial(i));
    }
    if (search.random().chance(pb)) {
      int sampleSize = population.countOf(ps);
      eigenCrossover.cross(population.rank(), sampleSize, settings.CR, Repair.REFLECT);
    } else {
      population.crossBinomially(settings.CR);
    }
    settings.selectAndRenew(population);
  }

  @Override
  public void record() {
    population.record(Points.mean(settings.F), Points.mean(settings.CR));
  }
}
