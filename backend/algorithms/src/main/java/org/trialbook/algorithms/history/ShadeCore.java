package org.trialbook.algorithms.history;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.trialbook.algorithms.operator.Archive;
import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.Mutations;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.algorithms.operator.Population;
import org.trialbook.algorithms.operator.Repair;
import org.trialbook.algorithms.operator.Successes;
import org.trialbook.core.algorithm.Search;

/**
 * What SHADE and its heirs share: current-to-pbest/1 with an archive and midpoint repair, each
 * target's F and CR, the two memories, and the successes that those learn from.
 */
final class ShadeCore {
  final Population population;
  final Archive archive;
  final Successes successes;
  final Memory memoryF;
  final Memory memoryCR;

  /** Each target's F and CR in this generation. */
  final double[] F;

  final double[] CR;

  private final Search search;
  private final Mutations mutations;
  private double meanF;
  private double meanCR;

  ShadeCore(Search search, int size, double archiveRate, Memory memoryF, Memory memoryCR) {
    this.search = search;
    this.memoryF = memoryF;
    this.memoryCR = memoryCR;
    population = new Population(search, size);
    mutations = new Mutations(population, search.random());
    archive = new Archive(population, search.random(), archiveRate);
    successes = new Successes(size);
    F = new double[size];
    CR = new double[size];
    meanF = memoryF.current();
    meanCR = memoryCR.current();
  }

  /** With both memories at 0.5. */
  ShadeCore(Search search, int size, double archiveRate, int slots) {
    this(search, size, archiveRate, new Memory(slots, 0.5), new Memory(slots, 0.5));
  }

  /** Draws target i's F and CR round one random slot of the memories. */
  void drawSettings(int i) {
    int slot = memoryF.drawSlot(search.random());
    CR[i] = Memory.drawCR(search.random(), memoryCR.read(slot));
    F[i] = Draws.positiveCauchy(search.random(), memoryF.read(slot));
  }

  /** Builds and repairs target i's mutant, with x_pbest from this share of the best members. */
  void mutate(int i, int[] ranking, double p) {
    mutate(i, mutations.pbest(ranking, p), F[i]);
  }

  /** Builds and repairs target i's mutant, with its own factor on the step towards x_pbest. */
  void mutate(int i, double[] pbest, double Fw) {
    archive.currentToPbest(i, pbest, Fw, F[i], population.trial(i));
    Repair.MIDPOINT.apply(search, population.member(i), population.trial(i));
  }

  /** Evaluates and selects: a tie replaces the target, but only a gain counts as a success. */
  void select() {
    select(archive::add, population::select);
  }

  /**
   * Evaluates the trials and notes the successes.
   *
   * @param archiving receives each target that was strictly beaten
   * @param selection lets a trial replace its target, or not
   */
  void select(Consumer<double[]> archiving, IntConsumer selection) {
    meanF = Points.sum(F, population.size()) / population.size();
    meanCR = Points.sum(CR, population.size()) / population.size();
    successes.clear();
    int evaluated = population.evaluateTrials();
    for (int i = 0; i < evaluated; i++) {
      if (population.trialIsBetter(i)) {
        successes.add(i, population.gain(i));
        archiving.accept(population.member(i));
      }
      selection.accept(i);
    }
  }

  /** The weighted Lehmer mean of the successful CRs; terminal if they are all 0. */
  double successfulCR() {
    double mean = successes.lehmerMean(CR);
    return mean > 0 ? mean : Memory.TERMINAL;
  }

  /** L-SHADE's update: weighted Lehmer means, and a terminal slot of CR stays terminal. */
  void learnLehmerMeans() {
    memoryF.write(successes.lehmerMean(F));
    memoryCR.write(memoryCR.current() < 0 ? Memory.TERMINAL : successfulCR());
  }

  /** Removes the worst members down to the schedule's size, and trims the archive to match. */
  void shrink(SizeSchedule schedule) {
    population.keepBest(schedule.rounded(search.evaluations()));
    archive.trim();
  }

  /** Records the mean F and CR of the generation's trials, and the size of the next one. */
  void record() {
    population.record(meanF, meanCR, population.size());
  }
}
