package org.trialbook.algorithms.operator;

import org.trialbook.core.Names;
import org.trialbook.core.random.RandomStream;

/** The crossovers that turn a mutant, in place, into a trial. */
public enum Crossover {
  /** One random coordinate comes from the mutant, and each other does with probability CR. */
  BIN {
    @Override
    public int cross(RandomStream random, double CR, double[] target, double[] mutant) {
      int forced = random.index(mutant.length);
      int fromMutant = mutant.length;
      for (int first = 0; first < mutant.length; first += Long.SIZE) {
        long fromTarget = losers(random, CR, Math.min(Long.SIZE, mutant.length - first));
        if (first == forced - forced % Long.SIZE) {
          fromTarget &= ~(1L << (forced - first));
        }
        fromMutant -= Long.bitCount(fromTarget);
        for (; fromTarget != 0; fromTarget &= fromTarget - 1) {
          int j = first + Long.numberOfTrailingZeros(fromTarget);
          mutant[j] = target[j];
        }
      }
      return fromMutant;
    }
  },

  /** A stretch from a random start, which wraps round and goes on with probability CR. */
  EXP {
    @Override
    public int cross(RandomStream random, double CR, double[] target, double[] mutant) {
      int dimension = mutant.length;
      int start = random.index(dimension);
      int length = 1;
      while (length < dimension && random.chance(CR)) {
        length++;
      }
      for (int step = start + length; step < start + dimension; step++) {
        int j = step < dimension ? step : step - dimension;
        mutant[j] = target[j];
      }
      return length;
    }
  };

  /** Crosses the mutant with the target, and says how many of its coordinates it kept. */
  public abstract int cross(RandomStream random, double CR, double[] target, double[] mutant);

  /**
   * Tests U(0,1) &lt; CR for up to 64 coordinates at once, and sets the bits of those that fail.
   * Each 64-bit draw gives every coordinate the next binary digit of its uniform number, and a
   * coordinate is decided at the first digit that differs from CR's. That takes about six draws for
   * 30 coordinates, and resolves CR to 2^-63.
   */
  private static long losers(RandomStream random, double CR, int count) {
    if (CR >= 1) {
      return 0;
    }
    long crDigits = CR > 0 ? (long) (CR * 0x1.0p63) << 1 : 0;
    long undecided = -1L >>> (Long.SIZE - count);
    long losers = 0;
    while (undecided != 0) {
      long crDigit = crDigits >> (Long.SIZE - 1);
      long differing = (random.nextLong() ^ crDigit) & undecided;
      losers |= differing & ~crDigit;
      undecided ^= differing;
      crDigits <<= 1;
    }
    return losers;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
