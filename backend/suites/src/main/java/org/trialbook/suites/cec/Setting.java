package org.trialbook.suites.cec;

import java.util.ArrayList;
import java.util.List;

/**
 * Which of CEC2021's three transformations are switched on. The other years have them all.
 *
 * @param shift if off, every centre is the origin, and a composition's components have no offsets
 */
record Setting(boolean bias, boolean shift, boolean rotation) {
  static final Setting ALL = new Setting(true, true, true);
  static final List<Integer> INSTANCES = List.of(1, 2, 3, 4, 5, 6, 7, 8);

  static Setting ofInstance(int instance) {
    int bits = instance - 1;
    return new Setting((bits & 4) != 0, (bits & 2) != 0, (bits & 1) != 0);
  }

  /** One more than the digits, read as a binary number. */
  int instance() {
    return 1 + Integer.parseInt(digits(), 2);
  }

  /** As the organisers write it, such as "010" for a shift alone. */
  String digits() {
    return (bias ? "1" : "0") + (shift ? "1" : "0") + (rotation ? "1" : "0");
  }

  /** Such as "with bias + rotation". */
  String describe() {
    List<String> switchedOn = new ArrayList<>();
    if (bias) {
      switchedOn.add("bias");
    }
    if (shift) {
      switchedOn.add("shift");
    }
    if (rotation) {
      switchedOn.add("rotation");
    }
    return switchedOn.isEmpty() ? "untransformed" : "with " + String.join(" + ", switchedOn);
  }
}
