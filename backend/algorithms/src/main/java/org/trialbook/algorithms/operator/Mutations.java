package org.trialbook.algorithms.operator;

import org.trialbook.core.random.RandomStream;

/**
 * The mutations of differential evolution. Each writes the mutant of target i. The indices r1, r2,
 * ... are uniform, and distinct from each other and from i.
 */
public final class Mutations {
  private final Members members;
  private final RandomStream random;

  /** The target, then r1 to r5. */
  private final int[] places = new int[6];

  public Mutations(Members members, RandomStream random) {
    this.members = members;
    this.random = random;
  }

  /** Draws r1 to r{@code count} for target i, for a mutation that is not listed here. */
  public void drawDonors(int i, int count) {
    places[0] = i;
    for (int k = 1; k <= count; k++) {
      do {
        places[k] = random.index(members.size());
      } while (repeats(k));
    }
  }

  private boolean repeats(int k) {
    boolean repeats = false;
    for (int earlier = 0; earlier < k; earlier++) {
      repeats |= places[earlier] == places[k];
    }
    return repeats;
  }

  /** x_rk of the last draw. */
  public double[] donor(int k) {
    return members.member(places[k]);
  }

  /** x_pbest: one of the best max(2, round(p·NP)) members. */
  public double[] pbest(int[] ranking, double p) {
    return members.member(ranking[random.index(members.countOf(p))]);
  }

  /** rand/1: x_r1 + F(x_r2 - x_r3). */
  public void randOne(int i, double F, double[] mutant) {
    int NP = members.size();
    int r1 = Draws.indexExcept(random, NP, i);
    int r2 = Draws.indexExcept(random, NP, i, r1);
    int r3 = Draws.indexExcept(random, NP, i, r1, r2);
    Points.addDifference(members.member(r1), F, members.member(r2), members.member(r3), mutant);
  }

  /** rand/2: x_r1 + F1(x_r2 - x_r3) + F2(x_r4 - x_r5). */
  public void randTwo(int i, double F1, double F2, double[] mutant) {
    drawDonors(i, 5);
    Points.addDifference(donor(1), F1, donor(2), donor(3), mutant);
    Points.addDifference(mutant, F2, donor(4), donor(5), mutant);
  }

  /** best/1: x_best + F(x_r1 - x_r2). */
  public void bestOne(int i, double[] best, double F, double[] mutant) {
    drawDonors(i, 2);
    Points.addDifference(best, F, donor(1), donor(2), mutant);
  }

  /** best/2: x_best + F(x_r1 - x_r2) + F(x_r3 - x_r4). */
  public void bestTwo(int i, double[] best, double F, double[] mutant) {
    drawDonors(i, 4);
    Points.addDifference(best, F, donor(1), donor(2), mutant);
    Points.addDifference(mutant, F, donor(3), donor(4), mutant);
  }

  /** current-to-best/1 and current-to-pbest/1: x_i + F(x_best - x_i) + F(x_r1 - x_r2). */
  public void currentToBestOne(int i, double[] best, double F, double[] mutant) {
    moveTowards(members.member(i), F, best, mutant);
    bestOne(i, mutant, F, mutant);
  }

  /** current-to-best/2: x_i + F(x_best - x_i) + F(x_r1 - x_r2) + F(x_r3 - x_r4). */
  public void currentToBestTwo(int i, double[] best, double F, double[] mutant) {
    moveTowards(members.member(i), F, best, mutant);
    bestTwo(i, mutant, F, mutant);
  }

  /** rand-to-pbest/1: x_r1 + F(x_pbest - x_r1) + F(x_r2 - x_r3). */
  public void randToBestOne(int i, double[] best, double F, double[] mutant) {
    drawDonors(i, 3);
    moveTowards(donor(1), F, best, mutant);
    Points.addDifference(mutant, F, donor(2), donor(3), mutant);
  }

  /** current-to-rand/1: x_i + K(x_r1 - x_i) + F(x_r2 - x_r3). */
  public void currentToRandOne(int i, double K, double F, double[] mutant) {
    drawDonors(i, 3);
    moveTowards(members.member(i), K, donor(1), mutant);
    Points.addDifference(mutant, F, donor(2), donor(3), mutant);
  }

  /** result = start + share·(goal - start). */
  public static void moveTowards(double[] start, double share, double[] goal, double[] result) {
    Points.addDifference(start, share, goal, start, result);
  }
}
