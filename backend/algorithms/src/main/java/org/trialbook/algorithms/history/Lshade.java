package org.trialbook.algorithms.history;

import java.util.OptionalInt;
import org.trialbook.algorithms.operator.Generational;
import org.trialbook.algorithms.operator.Parameters;
import org.trialbook.algorithms.operator.Venues;
import org.trialbook.core.Citation;
import org.trialbook.core.algorithm.Algorithm;
import org.trialbook.core.algorithm.Configuration;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.algorithm.Search;

/**
 * L-SHADE (Tanabe and Fukunaga 2014): SHADE with a population that shrinks linearly. The defaults
 * are the competition's. As in the authors' MATLAB release, the archive takes the beaten target and
 * a terminal slot stays terminal.
 */
public final class Lshade implements Generational {
  static final Parameter<OptionalInt> NP0 = SizeSchedule.firstSize("18·D");
  static final Parameter<Double> P = Parameters.pbestShare(0.11);
  private static final Parameter<Integer> H = Memory.size(6, 1);
  private static final Parameter<Double> ARCHIVE_RATE = Parameters.archiveRate(2.6);

  public static final Algorithm ALGORITHM =
      Algorithm.named("l-shade", "L-SHADE")
          .summary("SHADE with a population that shrinks linearly.")
          .cites(
              Citation.conference(
                  "Tanabe, R.; Fukunaga, A. S.",
                  2014,
                  "Improving the search performance of SHADE using linear population size"
                      + " reduction",
                  Venues.CONGRESS,
                  "1658-1665"))
          .parameters(NP0, SizeSchedule.NP_MIN, H, P, ARCHIVE_RATE)
          .series("meanF", "meanCR", "NP")
          .dependsOnBudget()
          .build(SizeSchedule.factory(NP0, Lshade::new));

  private final double p;
  private final SizeSchedule schedule;
  private final ShadeCore core;

  static SizeSchedule schedule(Configuration configuration, Search search) {
    int first = configuration.get(NP0).orElse(18 * search.dimension());
    return SizeSchedule.of(first, configuration, search);
  }

  private Lshade(Configuration configuration, Search search) {
    p = configuration.get(P);
    schedule = schedule(configuration, search);
    core =
        new ShadeCore(
            search, schedule.first(), configuration.get(ARCHIVE_RATE), configuration.get(H));
  }

  @Override
  public void generation() {
    int[] ranking = core.population.rank();
    for (int i = 0; i < core.population.size(); i++) {
      core.drawSettings(i);
      core.mutate(i, ranking, p);
    }
    core.population.crossBinomially(core.CR);
    core.select();
    if (core.successes.count() > 0) {
      core.learnLehmerMeans();
    }
    core.shrink(schedule);
  }

  @Override
  public void record() {
    core.record();
  }
}
