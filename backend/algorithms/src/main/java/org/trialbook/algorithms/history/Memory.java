package org.trialbook.algorithms.history;

import org.trialbook.algorithms.operator.Draws;
import org.trialbook.algorithms.operator.Points;
import org.trialbook.core.algorithm.Parameter;
import org.trialbook.core.random.RandomStream;

/** A success history: H slots that are read at random and written in turn. */
final class Memory {
  /** In a memory of CR, a negative slot stands for CR = 0. */
  static final double TERMINAL = -1;

  private final double[] slots;
  private int current;

  static Parameter<Integer> size(int usual, int least) {
    return Parameter.integer("H", usual, least, "Slots of the success history.");
  }

  Memory(int size, double start) {
    slots = Points.filled(size, start);
  }

  int drawSlot(RandomStream random) {
    return random.index(slots.length);
  }

  double read(int slot) {
    return slots[slot];
  }

  boolean isLast(int slot) {
    return slot == slots.length - 1;
  }

  /** The value of the slot that is written next. */
  double current() {
    return slots[current];
  }

  /** Writes the current slot, and moves to the next, wrapping round. */
  void write(double value) {
    slots[current] = value;
    current = (current + 1) % slots.length;
  }

  /** Writes the average of the current slot and the value. */
  void blend(double value) {
    write((current() + value) / 2);
  }

  /** CR = N(mean, 0.1), clipped to [0, 1]; or 0 for a terminal mean. */
  static double drawCR(RandomStream random, double mean) {
    return mean < 0 ? 0 : Draws.clippedNormal(random, mean, 0.1);
  }
}
