package org.trialbook.algorithms.cellular;

import java.util.Set;
import org.trialbook.core.random.RandomStream;

/** The cellular automaton that says which cells of the grid evolve. */
final class Life {
  /** A live cell stays alive, and a dead one is born, at these counts of live touching cells. */
  record Rule(Set<Integer> S, Set<Integer> B, double density) {}

  private final int[][] touching;
  private final int survivalCounts;
  private final int birthCounts;
  private final double density;
  private final RandomStream random;
  private boolean[] alive;
  private boolean[] next;

  Life(int rows, int columns, Rule rule, RandomStream random) {
    this.random = random;
    touching = Neighbourhood.C9.on(rows, columns);
    survivalCounts = bits(rule.S());
    birthCounts = bits(rule.B());
    density = rule.density();
    alive = new boolean[touching.length];
    next = new boolean[touching.length];
    seed();
  }

  private static int bits(Set<Integer> counts) {
    return counts.stream().mapToInt(count -> 1 << count).sum();
  }

  /** If the draw leaves every cell dead, one comes alive, so that the run always goes on. */
  private void seed() {
    for (int cell = 0; cell < alive.length; cell++) {
      alive[cell] = random.chance(density);
    }
    if (liveCells() == 0) {
      alive[random.index(alive.length)] = true;
    }
  }

  boolean isAlive(int cell) {
    return alive[cell];
  }

  int liveCells() {
    int count = 0;
    for (boolean cell : alive) {
      count += cell ? 1 : 0;
    }
    return count;
  }

  /** Updates all cells at once, and seeds the grid again if none is left alive. */
  void step() {
    for (int cell = 0; cell < alive.length; cell++) {
      int count = 0;
      for (int other : touching[cell]) {
        count += alive[other] ? 1 : 0;
      }
      next[cell] = ((alive[cell] ? survivalCounts : birthCounts) & (1 << count)) != 0;
    }
    boolean[] previous = alive;
    alive = next;
    next = previous;
    if (liveCells() == 0) {
      seed();
    }
  }
}
