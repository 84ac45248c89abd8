package org.trialbook.algorithms.history;

import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Venues;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;
import org.trialbook.core.random.RandomStream;

/**
 * SHADE 1.0 (Tanabe and Fukunaga 2013): JADE with a memory of the means that succeeded, and a p of
 * its own for each target.
 */
public final class Shade implements Generational {
  private static final Parameter<Integer> NP = Parameters.populationSize(100, 10);
  private static final Parameter<Integer> H = Memory.size(100, 1);
  private static final Parameter<Double> ARCHIVE_RATE = Parameters.archiveRate(1);

  public static final Algorithm ALGORITHM =
      Algorithm.named("shade", "SHADE")
          .summary("JADE with a history of successful F and CR.")
          .cites(
              Citation.conference(
                  "Tanabe, R.; Fukunaga, A.",
                  2013,
                  "Success-history based parameter adaptation for differential evolution",
                  Venues.CONGRESS,
                  "71-78"))
          .parameters(NP, H, ARCHIVE_RATE)
          .series("meanF", "meanCR", "NP")
          .build(Generational.factory(Shade::new));

  private final RandomStream random;
  private final ShadeCore core;

  private Shade(Configuration configuration, Search search) {
    random = search.random();
    core =
        new ShadeCore(
            search, configuration.get(NP), configuration.get(ARCHIVE_RATE), configuration.get(H));
  }

  @Override
  public void generation() {
    int size = core.population.size();
    int[] ranking = core.population.rank();
    for (int i = 0; i < size; i++) {
      core.drawSettings(i);
      core.mutate(i, ranking, random.uniform(2.0 / size, 0.2));
    }
    core.population.crossBinomially(core.CR);
    core.select();
    core.archive.trim();
    if (core.successes.count() > 0) {
      core.memoryF.write(core.successes.lehmerMean(core.F));
      core.memoryCR.write(core.successes.mean(core.CR));
    }
  }

  @Override
  public void record() {
    core.record();
  }
}
