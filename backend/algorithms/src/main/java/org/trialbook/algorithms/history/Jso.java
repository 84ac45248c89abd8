package org.trialbook.algorithms.history;

import java.util.OptionalInt;
import org.trialbook.algorithms.operator.Draws;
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
 * jSO (Brest, Sepesy Maučec and Bošković 2017): L-SHADE with limits on F and CR early in the run,
 * and a weighted step towards x_pbest. We follow the authors' program, in which M_F starts at 0.3
 * and p falls.
 */
public final class Jso implements Generational {
  private static final Parameter<OptionalInt> NP0 = SizeSchedule.firstSize("round(25·√D·ln D)");
  private static final Parameter<Integer> H = Memory.size(5, 2);
  private static final Parameter<Double> P_MAX =
      Parameter.positive("pmax", 0.25, 1, "p at the start; it falls to half of that.");
  private static final Parameter<Double> ARCHIVE_RATE = Parameters.archiveRate(1);

  public static final Algorithm ALGORITHM =
      Algorithm.named("jso", "jSO")
          .summary("L-SHADE with a weighted mutation and staged limits on F and CR.")
          .cites(
              Citation.conference(
                  "Brest, J.; Sepesy Maučec, M.; Bošković, B.",
                  2017,
                  "Single objective real-parameter optimization: algorithm jSO",
                  Venues.CONGRESS,
                  "1311-1318"))
          .parameters(NP0, SizeSchedule.NP_MIN, H, P_MAX, ARCHIVE_RATE)
          .series("meanF", "meanCR", "NP")
          .dependsOnBudget()
          .build(SizeSchedule.factory(NP0, Jso::new));

  /** What the last slot of both memories always reads as. */
  private static final double LAST_SLOT = 0.9;

  private final Search search;
  private final RandomStream random;
  private final double firstPbestShare;
  private final SizeSchedule schedule;
  private final ShadeCore core;

  private Jso(Configuration configuration, Search search) {
    this.search = search;
    random = search.random();
    firstPbestShare = configuration.get(P_MAX);
    int dimension = search.dimension();
    int usualSize = (int) Math.round(25 * Math.sqrt(dimension) * StrictMath.log(dimension));
    schedule = SizeSchedule.of(configuration.get(NP0).orElse(usualSize), configuration, search);
    Memory memoryF = new Memory(configuration.get(H), 0.3);
    Memory memoryCR = new Memory(configuration.get(H), 0.8);
    double archiveRate = configuration.get(ARCHIVE_RATE);
    core = new ShadeCore(search, schedule.first(), archiveRate, memoryF, memoryCR);
  }

  @Override
  public void generation() {
    double progress = search.progress();
    int[] ranking = core.population.rank();
    for (int i = 0; i < core.population.size(); i++) {
      drawSettings(i, progress);
      core.mutate(i, pbest(i, ranking, progress), pullWeight(progress) * core.F[i]);
    }
    core.population.crossBinomially(core.CR);
    core.select(core.archive::addOrOverwrite, core.population::select);
    if (core.successes.count() > 0) {
      core.memoryF.blend(core.successes.lehmerMean(core.F));
      core.memoryCR.blend(core.successfulCR());
    }
    core.shrink(schedule);
  }

  private void drawSettings(int i, double progress) {
    int slot = core.memoryF.drawSlot(random);
    boolean last = core.memoryF.isLast(slot);
    double CR = Memory.drawCR(random, last ? LAST_SLOT : core.memoryCR.read(slot));
    double F = Draws.positiveCauchy(random, last ? LAST_SLOT : core.memoryF.read(slot));
    core.CR[i] = Math.max(CR, leastCR(progress));
    core.F[i] = progress < 0.6 ? Math.min(F, 0.7) : F;
  }

  private static double leastCR(double progress) {
    if (progress < 0.25) {
      return 0.7;
    }
    return progress < 0.5 ? 0.6 : 0;
  }

  /** F_w / F. */
  private static double pullWeight(double progress) {
    if (progress < 0.2) {
      return 0.7;
    }
    return progress < 0.4 ? 0.8 : 1.2;
  }

  private double[] pbest(int i, int[] ranking, double progress) {
    int candidates = core.population.countOf(firstPbestShare * (1 - progress / 2));
    int pbest;
    do {
      pbest = ranking[random.index(candidates)];
    } while (pbest == i && progress < 0.5);
    return core.population.member(pbest);
  }

  @Override
  public void record() {
    core.record();
  }
}
