package org.trialbook.algorithms.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trialbook.core.random.RandomStream;

/** Beaten targets, which JADE and its heirs keep as the far ends of difference vectors. */
public final class Archive {
  private final Members population;
  private final RandomStream random;
  private final double rate;

  /** The entries, then spare arrays. */
  private final List<double[]> slots = new ArrayList<>();

  private int size;

  /** An empty archive that may hold round(rate·NP) entries. */
  public Archive(Members population, RandomStream random, double rate) {
    this.population = population;
    this.random = random;
    this.rate = rate;
  }

  public int size() {
    return size;
  }

  /** Adds a copy of the point, even beyond the capacity. */
  public void add(double[] point) {
    if (size == slots.size()) {
      slots.add(new double[point.length]);
    }
    Points.copy(point, slots.get(size++));
  }

  /** Adds a copy of the point; if the archive is full, in place of a random entry. */
  public void addOrOverwrite(double[] point) {
    if (size < capacity()) {
      add(point);
    } else if (size > 0) {
      Points.copy(point, slots.get(random.index(size)));
    }
  }

  /** Removes random entries until the rest fit the present population's capacity. */
  public void trim() {
    for (long capacity = capacity(); size > capacity; size--) {
      Collections.swap(slots, random.index(size), size - 1);
    }
  }

  private long capacity() {
    return Math.round(rate * population.size());
  }

  /**
   * current-to-pbest/1: x_i + Fw(x_pbest - x_i) + F(x_r1 - x_r2), with x_r2 from the population and
   * the archive together.
   */
  public void currentToPbest(int i, double[] pbest, double Fw, double F, double[] mutant) {
    int members = population.size();
    int r1 = Draws.indexExcept(random, members, i);
    int r2 = Draws.indexExcept(random, members + size, i, r1);
    double[] far = r2 < members ? population.member(r2) : slots.get(r2 - members);
    Mutations.moveTowards(population.member(i), Fw, pbest, mutant);
    Points.addDifference(mutant, F, population.member(r1), far, mutant);
  }
}
