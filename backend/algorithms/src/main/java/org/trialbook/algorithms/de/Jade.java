package org.trialbook.algorithms.de;

import org.trialbook.algorithms.operator.Archive;
import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.algorithms.operator.Successes;
import org.trialbook.algorithms.operator.Venues;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;

/**
 * JADE (Zhang and Sanderson 2009): current-to-pbest/1 with an archive, and F and CR drawn round
 * means that follow the successful values. Unlike the authors' program, we do not check whether a
 * point is already in the archive.
 */
public final class Jade implements Generational {
  private static final Parameter<Integer> NP = Parameters.populationSize(100, 3);
  private static final Parameter<Double> P = Parameters.pbestShare(0.05);
  private static final Parameter<Double> C =
      Parameter.positive("c", 0.1, 1, "Learning rate of the means of F and CR.");
  private static final Parameter<Double> ARCHIVE_RATE = Parameters.archiveRate(1);

  public static final Algorithm ALGORITHM =
      Algorithm.named("jade", "JADE")
          .summary("current-to-pbest/1 with an archive, and F and CR that follow the successes.")
          .cites(
              Citation.article(
                  "Zhang, J.; Sanderson, A. C.",
                  2009,
                  "JADE: adaptive differential evolution with optional external archive",
                  Venues.TRANSACTIONS,
                  13,
                  "945-958"))
          .parameters(NP, P, C, ARCHIVE_RATE)
          .series("meanF", "meanCR")
          .build(Generational.factory(Jade::new));

  private final Search search;
  private final double p;
  private final double c;
  private final Population population;
  private final Mutations mutations;
  private final Archive archive;
  private final Successes successes;
  private final double[] F;
  private final double[] CR;
  private double muF = 0.5;
  private double muCR = 0.5;

  private Jade(Configuration configuration, Search search) {
    this.search = search;
    p = configuration.get(P);
    c = configuration.get(C);
    population = new Population(search, configuration.get(NP));
    mutations = new Mutations(population, search.random());
    archive = new Archive(population, search.random(), configuration.get(ARCHIVE_RATE));
    successes = new Successes(population.size());
    F = new double[population.size()];
    CR = new double[population.size()];
  }

  @Override
  public void generation() {
    buildTrials();
    select();
    archive.trim();
    if (successes.count() > 0) {
      muCR = (1 - c) * muCR + c * successes.mean(CR);
      muF = (1 - c) * muF + c * successes.lehmerMean(F);
    }
  }

  private void buildTrials() {
    int[] ranking = population.rank();
    for (int i = 0; i < population.size(); i++) {
      CR[i] = Draws.clippedNormal(search.random(), muCR, 0.1);
      F[i] = Draws.positiveCauchy(search.random(), muF);
      double[] pbest = mutations.pbest(ranking, p);
      archive.currentToPbest(i, pbest, F[i], F[i], population.trial(i));
      Repair.MIDPOINT.thenCross(search, CR[i], population.member(i), population.trial(i));
    }
  }

  private void select() {
    successes.clear();
    int evaluated = population.evaluateTrials();
    for (int i = 0; i < evaluated; i++) {
      if (population.trialIsBetter(i)) {
        archive.add(population.member(i));
        successes.add(i);
        population.select(i);
      }
    }
  }

  @Override
  public void record() {
    population.record(muF, muCR);
  }
}
